import type { Id } from '../../events/domain/event.js';
import { isBreak } from '../../school/domain/grid.js';
import type { LocalTime } from '../../school/domain/local-time.js';
import { planOf } from '../../timetable/domain/plan.js';
import { scoreOf, staffOf, type Traits } from './criteria.js';
import { isHeld, type Entry } from './day.js';
import { isTeaching, refOf, vacancyKey, type Vacancy } from './decision.js';
import { mayLapse } from './edges.js';
import { coversByExchange, movesInto } from './indirect.js';
import { noVacancy } from './obstacles.js';
import { best, byRank, capacityOf, measureFor, optionOf, type Option, type Situation } from './option.js';
import { headcountOf, roomOptions } from './room-options.js';
import { claimOf, paidEdit } from './sketch.js';
import type { SubstitutionState } from './substitution.js';

/** Of the teachers who are busy, a vacancy keeps this many for each way to use them. */
const MOST_BUSY = 4;

/** The ways to settle a vacancy, best first. Those that no proposal would take come last. */
export function optionsFor(state: SubstitutionState, vacancy: Vacancy, now: LocalTime): Option[] {
  const staff = staffOf(state, vacancy.date);
  const open = staff.day.vacancy(vacancy);
  if (!open) throw noVacancy(state, vacancy);
  const situation = { state, staff, vacancy: open, now, keys: [vacancyKey(open)] };
  const options =
    open.need === 'room' ? [...roomOptions(situation), ...cancelling(situation)] : teacherOptions(situation);
  return options.sort(byRank);
}

const presentIn = ({ staff }: Situation, entry: Entry): Id[] =>
  entry.content.teacherIds.filter((id) => !staff.day.missing(entry, id));

function teacherOptions(situation: Situation): Option[] {
  const { staff, vacancy } = situation;
  const { entry } = vacancy;
  if (!isTeaching(entry.content)) return supervisorOptions(situation);
  const [partner] = presentIn(situation, entry);
  const covers = [...directCovers(situation), ...coversByExchange(situation), ...busyTeachers(situation)];
  const noAction = measureFor(situation, 'no-action');
  if (partner)
    return [optionOf(situation, noAction, { 'team-partner': 1 }, { teacherId: partner }), ...covers];

  // Of a team that is wholly absent, one place is enough to fill.
  const [first] = staff.day.vacanciesIn(entry);
  const staffed = `staffed:${entry.key}`;
  if (first!.absentId !== vacancy.absentId) {
    const manual = [...covers, ...cancelling(situation)].map((option) => ({ ...option, automatic: false }));
    return [optionOf(situation, noAction, {}, { needs: [staffed] }), ...manual];
  }
  return [
    ...covers,
    ...(paidEdit(entry) ? [] : [...movesInto(situation), ...merges(situation), ...cancelling(situation)]),
    optionOf(situation, measureFor(situation, 'independent'), { independent: 1 }, { gives: staffed }),
  ];
}

/** A duty or an exam stays where it is, and needs each of its people. In a break, one may watch two places. */
function supervisorOptions(situation: Situation): Option[] {
  const busy = isBreak(situation.vacancy.period)
    ? busyTeachers(situation).filter(({ measure }) => measure.kind === 'mind')
    : busyTeachers(situation).filter(({ measure }) => measure.kind === 'reassign');
  const noAction = optionOf(situation, measureFor(situation, 'no-action'), {}, { automatic: false });
  return [...directCovers(situation), ...busy, noAction];
}

function directCovers(situation: Situation): Option[] {
  const { state, staff, vacancy } = situation;
  const { entry, period, absentId } = vacancy;
  const [gives, isTeam] = [`staffed:${entry.key}`, presentIn(situation, entry).length > 0];
  return [...state.teachers.keys()]
    .filter(
      (id) =>
        id !== absentId &&
        staff.day.isFree(id, period) &&
        !entry.content.teacherIds.includes(id) &&
        !entry.vacated.includes(id),
    )
    .map((substituteId) => {
      const subjectId =
        isTeam || !isTeaching(entry.content) ? undefined : staff.ownSubject(substituteId, entry);
      const measure = measureFor(situation, 'cover', { substituteId, ...(subjectId && { subjectId }) });
      return optionOf(situation, measure, staff.asSubstitute(substituteId, entry), {
        automatic: capacityOf(state, staff, substituteId) > 0,
        claims: [claimOf(substituteId, vacancy)],
        gives,
      });
    });
}

/** The lessons of the same period that go ahead undisturbed. */
const parallelTo = ({ staff, vacancy }: Situation): Entry[] =>
  staff.day.entries.filter(
    (other) =>
      other.period === vacancy.period &&
      isHeld(other) &&
      (isTeaching(other.content) || other.content.kind === 'duty') &&
      other.content.teacherIds.length > 0 &&
      staff.day.vacanciesIn(other).length === 0,
  );

/** A teacher who is teaching minds both groups, or leaves their own. Leaving opens a vacancy, so it is never proposed. */
function busyTeachers(situation: Situation): Option[] {
  const { state, staff, vacancy } = situation;
  const site = staff.buildingOf(vacancy.entry.content.roomIds);
  const busy = parallelTo(situation).flatMap((own) =>
    own.content.teacherIds.map((substituteId) => {
      const traits = Object.assign(staff.affinity(substituteId, vacancy.entry), staff.load(substituteId));
      if (site && (staff.buildingOf(own.content.roomIds) ?? site) !== site) traits['other-site'] = 1;
      return { own, substituteId, traits, score: scoreOf(state.coverSettings, traits) };
    }),
  );
  const single = busy.filter(
    ({ substituteId }) => staff.day.occupying(substituteId, vacancy.period).length === 1,
  );
  return best(single, MOST_BUSY).flatMap(({ own, substituteId, traits }) => [
    optionOf(
      situation,
      measureFor(situation, 'mind', { substituteId }),
      { mind: 1, ...traits },
      {
        claims: [claimOf(substituteId, vacancy), own.key],
        gives: `staffed:${vacancy.entry.key}`,
      },
    ),
    optionOf(
      situation,
      measureFor(situation, 'reassign', { substituteId }),
      { reassign: 1, ...traits },
      { automatic: false },
    ),
  ]);
}

/** With a lesson of the same block or class, or with one in the same subject and year that has room. */
function merges(situation: Situation): Option[] {
  const { state, vacancy } = situation;
  const { entry } = vacancy;
  const classesOf = ({ content }: Entry): Id[] =>
    content.groupIds.map((id) => state.groups.get(id)?.partOf?.classId ?? id);
  const couplingOf = ({ lessonId }: Entry): Id | undefined =>
    planOf(state).lessons.get(lessonId)?.coupling?.id;
  const [classes, coupling] = [classesOf(entry), couplingOf(entry)];
  const isPart = entry.content.groupIds.some((id) => !classes.includes(id));
  const year = [...state.groups.values()]
    .filter(({ includes }) => includes.some((id) => classes.includes(id)))
    .flatMap(({ includes }) => includes);
  return (entry.atoms.size > 0 ? parallelTo(situation) : []).flatMap((host) => {
    if (host.content.subjectId !== entry.content.subjectId && !coupling && !isPart) return [];
    const inBlock =
      (coupling && couplingOf(host) === coupling) || classesOf(host).some((id) => classes.includes(id));
    const sameSubject = host.content.subjectId === entry.content.subjectId;
    if (!inBlock && !(sameSubject && classesOf(host).some((id) => year.includes(id)))) return [];
    const pupils = headcountOf(state, entry) + headcountOf(state, host);
    const seats = state.rooms.get(host.content.roomIds[0] ?? '')?.capacity ?? Infinity;
    const traits: Traits = inBlock && sameSubject ? { 'same-block': 1 } : { merge: 1 };
    if (pupils > seats) traits['too-small'] = 1;
    return optionOf(situation, measureFor(situation, 'merge', { others: [refOf(host)] }), traits, {
      teacherId: host.content.teacherIds[0],
      automatic: pupils <= state.coverSettings.mostPupilsMerged && (inBlock || pupils > 0),
      claims: [host.key],
    });
  });
}

/** A period that is no edge yet becomes one if the open periods beyond it lapse too. */
function cancelling(situation: Situation): Option[] {
  const { state, staff, vacancy } = situation;
  const { entry, period } = vacancy;
  const { day } = staff;
  if (paidEdit(entry) || !isTeaching(entry.content)) return [];
  const open = day.heldFor(entry.atoms).filter((other) => day.vacanciesIn(other).length > 0);
  const gone = [
    [],
    open.filter((other) => other.period === period + 1),
    open.filter((other) => other.period < period),
  ].find((lapsing) => mayLapse(state, day, entry, lapsing));
  const needs = gone?.map(({ key }) => `lapsed:${key}`);
  return [
    optionOf(
      situation,
      measureFor(situation, 'cancel'),
      { cancel: 1 },
      { automatic: gone !== undefined, gives: `lapsed:${entry.key}`, needs },
    ),
  ];
}
