import type { Id } from '../../events/domain/event.js';
import { conflict, type Refusal } from '../../events/domain/refusal.js';
import { asIs, text, type Text } from '../../events/domain/text.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { placementKey } from '../../timetable/domain/timetable.js';
import { bringerOf, dayOf, isHeld, type Day, type Edit, type Entry, type Misfit } from './day.js';
import {
  datesOf,
  occurrenceKey,
  roomsBroughtBy,
  teachersBroughtBy,
  vacancyKey,
  type Decision,
  type Step,
  type Vacancy,
} from './decision.js';
import { absenceTopic } from './displacements.js';
import type { SubstitutionState } from './substitution.js';
import { contentName, decisionText, userName } from './wording.js';

type Clash = 'substitute-teaching' | 'substitute-covering' | 'room-taken' | 'class-busy';

/** Something that speaks against a decision. A clash can be forced; nothing else can. */
export interface Obstacle {
  code: Misfit | Clash | 'substitute-absent' | 'room-absent';
  step: Step;
  whoId: Id | null;
  /** What it clashes with. */
  other?: Entry;
}

export const obstacleKey = ({ code, step, whoId, other }: Obstacle): string =>
  `${code} ${occurrenceKey(step)} ${whoId} ${other?.key}`;

function minds(entry: Entry, teacherId: Id): boolean {
  const step = bringerOf(entry, teacherId)?.step;
  return step?.action === 'fill' && step.shared === true;
}

/** Whom and what an edit has put in two places at once. Minding a second group is no clash, but a third is. */
export function clashesIn(day: Day, entry: Entry, { step }: Edit): Obstacle[] {
  if (!isHeld(entry)) return [];
  const rivals = (id: Id): Entry[] => {
    const all = day.occupying(id, entry.period);
    if (!all.includes(entry) || (all.length === 2 && all.some((each) => minds(each, id)))) return [];
    return all.filter((each) => each !== entry);
  };
  const clash = (code: Clash, whoId: Id | null, other: Entry): Obstacle => ({ code, step, whoId, other });
  const parallel = step.action === 'add' && step.content.kind !== 'gap' ? day.heldFor(entry.atoms) : [];
  return [
    ...teachersBroughtBy(step).flatMap((id) =>
      rivals(id).map((other) => {
        const covering = bringerOf(other, id)?.step.action === 'fill';
        return clash(covering ? 'substitute-covering' : 'substitute-teaching', id, other);
      }),
    ),
    ...roomsBroughtBy(step).flatMap((id) => rivals(id).map((other) => clash('room-taken', id, other))),
    ...parallel
      .filter(
        (other) =>
          other.period === entry.period &&
          other !== entry &&
          !movedTogether(entry, other) &&
          !isInLesson(other),
      )
      .map((other) => clash('class-busy', null, other)),
  ];
}

/** A test that is written in whatever lesson its pupils have. */
const isInLesson = ({ booking }: Entry): boolean =>
  booking?.kind === 'exam' && booking.roomIds.length === 0 && booking.displaces?.groupIds.length === 0;

/** Parallel lessons of one class that come from the same period are as parallel as they were. */
function movedTogether(...entries: [Entry, Entry]): boolean {
  const [a, b] = entries.map(
    ({ edits }) => edits.map(({ step }) => step).find((step) => step.action === 'add')?.from,
  );
  return a !== undefined && a.date === b?.date && a.period === b.period;
}

/** All that speaks against a decision that the state holds, gravest first. */
export function obstaclesTo(state: SubstitutionState, decision: Decision): Obstacle[] {
  const obstacles = datesOf(decision).flatMap((date): Obstacle[] => {
    const code = dayOf(state, date).misfits.get(decision.id);
    return code ? [{ code, step: decision.steps.find((step) => step.date === date)!, whoId: null }] : [];
  });
  const clashes = decision.steps.flatMap((step) => {
    const day = dayOf(state, step.date);
    const away = (code: Obstacle['code'], ids: Id[]): Obstacle[] =>
      ids.filter((id) => day.awayBy(id, step.period)).map((whoId) => ({ code, step, whoId }));
    const isGap = step.content.kind === 'gap' && step.action === 'add';
    obstacles.push(...away('substitute-absent', teachersBroughtBy(step)));
    if (!isGap) obstacles.push(...away('room-absent', roomsBroughtBy(step)));
    return clashesIn(day, day.entry(step)!, { step, decision });
  });
  return [...obstacles, ...clashes];
}

/** `other` names what it clashes with. */
export function obstacleText(code: string, who: string, other: Text): Text {
  const sentences: Record<Obstacle['code'], Text> = {
    'no-vacancy': text('That lesson needs no cover then.', 'Diese Stunde muss dann nicht vertreten werden.'),
    'lesson-changed': text(
      'A lesson that it concerns has been changed.',
      'Eine Stunde, um die es geht, wurde geändert.',
    ),
    'class-absent': text('The class is absent then.', 'Die Klasse ist dann abwesend.'),
    'no-school': text('There is no school then.', 'Dann ist kein Unterricht.'),
    'substitute-absent': text(`${who} is absent then.`, `${who} ist dann abwesend.`),
    'room-absent': text(`Room ${who} is closed then.`, `Raum ${who} ist dann gesperrt.`),
    'substitute-teaching': text(
      `${who} already teaches ${other.en} then.`,
      `${who} unterrichtet dann schon ${other.de}.`,
    ),
    'substitute-covering': text(
      `${who} already covers ${other.en} then.`,
      `${who} vertritt dann schon ${other.de}.`,
    ),
    'room-taken': text(
      `Room ${who} is taken by ${other.en} then.`,
      `Raum ${who} ist dann belegt durch ${other.de}.`,
    ),
    'class-busy': text(`The class already has ${other.en} then.`, `Die Klasse hat dann schon ${other.de}.`),
  };
  return sentences[code as Obstacle['code']];
}

function topicOf(state: SubstitutionState, entry: Entry): string[] {
  const [edit, timetable] = [entry.edits.at(-1), timetableOn(state, entry.date)];
  if (edit) return [`decision:${edit.decision.id}`];
  if (entry.booking) return [`booking:${entry.booking.id}`];
  return timetable ? [placementKey(timetable.id, entry.lessonId)] : [];
}

export function refusalOf(state: SubstitutionState, { code, step, whoId, other }: Obstacle): Refusal {
  const what = other ? contentName(state, other.content) : '';
  const said = obstacleText(code, whoId ? userName(state, whoId) : '', asIs(what));
  if (other) return conflict(code, said, { forceable: true, about: topicOf(state, other) });
  const absence = whoId && dayOf(state, step.date).awayBy(whoId, step.period);
  return conflict(code, said, { about: absence ? [absenceTopic(absence)] : [] });
}

/** A colleague's decision that is in the way. */
export function alreadyDecided(state: SubstitutionState, { step, decision }: Edit): Refusal {
  const [substitute] = step.action === 'fill' ? teachersBroughtBy(step) : [];
  const [who, what] = [substitute && userName(state, substitute), contentName(state, step.content)];
  const done = decisionText(state, decision);
  const said = who
    ? text(`${who} already covers ${what} then.`, `${who} vertritt dann schon ${what}.`)
    : text(`That has been decided already. ${done.en}.`, `Das ist schon entschieden. ${done.de}.`);
  return conflict('vacancy-filled', said, { about: [`decision:${decision.id}`] });
}

/** Why something is not an open vacancy. */
export function noVacancy(state: SubstitutionState, vacancy: Vacancy): Refusal {
  const day = dayOf(state, vacancy.date);
  const rival = day.entry(vacancy)?.edits.findLast(({ step, decision }) => {
    const answered = decision.vacancy && vacancyKey(decision.vacancy) === vacancyKey(vacancy);
    return answered || step.action === 'drop';
  });
  if (rival) return alreadyDecided(state, rival);
  const timetable = timetableOn(state, vacancy.date);
  const stillAbsent = timetable && day.absenceOf(vacancy.absentId, vacancy.period);
  return conflict('no-vacancy', obstacleText('no-vacancy', '', text('', '')), {
    about: [stillAbsent ? placementKey(timetable.id, vacancy.lessonId) : `teacher:${vacancy.absentId}`],
  });
}
