import { bookingsOn } from '../../bookings/domain/bookings.js';
import { groupBy, pairs, range, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { inEachLanguage, listed, text, type Text } from '../../events/domain/text.js';
import { gridDayOn, weekStartOf } from '../../school/domain/calendar.js';
import { addDays, dateText, type IsoDate } from '../../school/domain/dates.js';
import { codeOf, teacherCode } from '../../school/domain/names.js';
import { perDate } from '../../school/domain/per-date.js';
import { touchesPeriod } from '../../substitution/domain/absence.js';
import { heldPeriodsOf } from '../../substitution/domain/as-held.js';
import type { When } from '../../substitution/domain/decision.js';
import { absencesOn } from '../../substitution/domain/substitution.js';
import { whenText } from '../../substitution/domain/wording.js';
import { candidatesOf, extraTimeOf, sitsWith, type Sitter } from './candidates.js';
import { isExamBooking } from './exam-bookings.js';
import { companionsOf, examName, examsOn, limitsOf, seasonOf } from './exams.js';
import type { Exam, ExamBan, ExamsState, PlacedExam } from './exams.js';
import { needsLesson, ownLessonsOf } from './own-lessons.js';
import { bookedFor, invigilatorsOf, postsOn, type Post } from './posts.js';
import type { Limits } from './rules.js';
import { capacityOf, durationOf, seatsTaken } from './sittings.js';

export const FAULT_KINDS = [
  'clash',
  'day-limit',
  'week-limit',
  'banned',
  'no-school',
  'no-lesson',
  'pupils-away',
  'outside-season',
  'apart',
  'early-resit',
  'room-taken',
  'room-full',
  'room-shared',
  'invigilator-twice',
] as const;

export interface Fault {
  kind: (typeof FAULT_KINDS)[number];
  date: IsoDate;
  exams: Exam[];
  /** The listed pupils whom it concerns. The sentence names none. */
  pupilIds: Id[];
  say(): Text;
}

export const namesOf = (state: ExamsState, exams: Exam[]): string =>
  listed(
    exams.map((exam) => examName(state, exam)),
    6,
  );

function faultOf(state: ExamsState, kind: Fault['kind'], exams: PlacedExam[], problem: () => Text): Fault {
  const say = (): Text => inEachLanguage((language) => `${namesOf(state, exams)}: ${problem()[language]}.`);
  return { kind, date: exams[0]!.start.date, exams, pupilIds: [], say };
}

/** All that is wrong with the exams in the weeks of these dates. */
export function faultsAround(state: ExamsState, dates: readonly IsoDate[]): Fault[] {
  return unique(dates.map((date) => weekStartOf(state, date))).flatMap((weekStart) => {
    const days = range(7).map((day) => addDays(weekStart, day));
    const exams = days.flatMap((date) => examsOn(state, date));
    return [
      ...pupilFaults(state, exams),
      ...exams.flatMap((exam) => [...timeFaults(state, exam)]),
      ...merged(days.flatMap((date) => [...postFaults(state, postsOn(state, date))])),
    ];
  });
}

/** What would be wrong for the pupils of an exam that is not set yet. */
export function faultsOfNew(state: ExamsState, exam: PlacedExam): Fault[] {
  const [weekStart, sitters] = [weekStartOf(state, exam.start.date), [...candidatesOf(state, exam).sitters]];
  const others = range(7)
    .flatMap((day) => examsOn(state, addDays(weekStart, day)))
    .filter((other) => sitters.some((sitter) => candidatesOf(state, other).sitters.has(sitter)));
  const week = [...others, exam].sort((a, b) => a.start.period - b.start.period);
  return [
    ...timeFaults(state, exam),
    ...pupilFaults(state, week).filter(({ exams }) => exams.includes(exam)),
  ];
}

/** One for each kind and set of exams. */
const merged = (faults: Fault[]): Fault[] =>
  [...groupBy(faults, ({ kind, exams }) => [`${kind} ${exams.map(({ id }) => id).join()}`]).values()].map(
    (alike) => ({
      ...alike[0]!,
      pupilIds: alike.flatMap(({ pupilIds }) => pupilIds),
    }),
  );

/** Where exams with different limits meet, the strictest holds. */
export const limitFor = (state: ExamsState, exams: readonly Exam[], limit: keyof Limits): number =>
  Math.min(...exams.map((exam) => limitsOf(state, exam)[limit] ?? Infinity));

export const examsBySitter = <E extends Exam>(state: ExamsState, exams: readonly E[]): Map<Sitter, E[]> =>
  groupBy(exams, (exam) => candidatesOf(state, exam).sitters);

function pupilFaults(state: ExamsState, week: PlacedExam[]): Fault[] {
  const cohorts = groupBy(examsBySitter(state, week), ([sitter, own]) =>
    own.length > 1 ? [`${extraTimeOf(state, sitter)} ${own.map(({ id }) => id).join()}`] : [],
  );
  return merged(
    [...cohorts.values()].flatMap((cohort) => {
      const [sitter, own] = cohort[0]!;
      const pupilIds = cohort.map(([id]) => id).filter((id) => state.pupils.has(id));
      return [...overloads(state, own, extraTimeOf(state, sitter))].map((fault) => ({ ...fault, pupilIds }));
    }),
  );
}

/** Of one pupil's exams in a week, which are in the order of their starts. */
function* overloads(state: ExamsState, own: PlacedExam[], percent: number): Generator<Fault> {
  for (const [date, exams] of groupBy(own, ({ start }) => [start.date])) {
    const clashes = [...pairs(exams)].filter(([a, b]) =>
      durationOf(state, a, percent).periods.includes(b.start.period),
    );
    for (const pair of clashes) {
      yield faultOf(state, 'clash', pair, () => {
        const { en, de } = whenText(state, pair[1].start);
        return text(
          `the same pupils would sit both at once (${en})`,
          `dieselben Prüflinge schreiben beide zugleich (${de})`,
        );
      });
    }
    const most = limitFor(state, exams, 'mostPerDay');
    if (exams.length <= most || (exams.length === 2 && clashes.length > 0)) continue;
    yield faultOf(state, 'day-limit', exams, () =>
      text(
        `the same pupils have ${exams.length} exams on ${dateText(date).en}, and the limit is ${most}`,
        `dieselben Prüflinge haben am ${dateText(date).de} ${exams.length} Prüfungen, erlaubt: ${most}`,
      ),
    );
  }
  const most = limitFor(state, own, 'mostPerWeek');
  if (own.length <= most) return;
  yield faultOf(state, 'week-limit', own, () =>
    text(
      `the same pupils have ${own.length} exams in one week, and the limit is ${most}`,
      `dieselben Prüflinge haben ${own.length} Prüfungen in einer Woche, erlaubt: ${most}`,
    ),
  );
}

export const bansFor = (state: ExamsState, exam: Exam): ExamBan[] =>
  [...state.examBans.values()].filter(
    ({ groupIds }) => groupIds.length === 0 || groupIds.some((id) => sitsWith(state, exam, id)),
  );

/** Without working out the whole day, since a school's exams spread over most days of a year. */
export const enteredOn = perDate((state: ExamsState) => [state.absences], absencesOn);

/** Whether a closure or an absence, such as a trip, keeps any of an exam's pupils from it. */
export const lacksPupils = (state: ExamsState, exam: Exam, { date, period }: When): boolean =>
  enteredOn(state, date).some(
    (absence) =>
      (absence.kind === 'school' || (absence.kind === 'group' && sitsWith(state, exam, absence.whoId!))) &&
      range(exam.length, period).some((each) => touchesPeriod(absence, date, each)),
  );

function* timeFaults(state: ExamsState, exam: PlacedExam): Generator<Fault> {
  const { date, period } = exam.start;
  const fault = (kind: Fault['kind'], problem: Text): Fault => faultOf(state, kind, [exam], () => problem);
  const ban = bansFor(state, exam).find(({ from, to }) => from <= date && date <= to);
  if (ban)
    yield fault(
      'banned',
      text(`that date is free of exams (${ban.name})`, `der Tag ist prüfungsfrei (${ban.name})`),
    );
  if (gridDayOn(state, date) === null || period + exam.length > state.grid.periods.length)
    yield fault('no-school', text('there is no school then', 'zu dieser Zeit ist keine Schule'));
  else if (needsLesson(state, exam, exam.start) && !ownLessonsOf(state, exam)(exam.start))
    yield fault(
      'no-lesson',
      text(
        'it is to be written in the lesson, but its pupils have no such lesson then',
        'sie soll im Unterricht geschrieben werden, doch die Prüflinge haben ihn dann nicht',
      ),
    );
  if (lacksPupils(state, exam, exam.start))
    yield fault('pupils-away', text('its pupils are away then', 'die Prüflinge sind dann abwesend'));
  const season = seasonOf(state, exam);
  if (season && (date < season.from || date > season.to))
    yield fault(
      'outside-season',
      text(`that date is outside ${season.name}`, `der Tag liegt außerhalb von ${season.name}`),
    );
  const parted = companionsOf(state, exam).filter(
    ({ start }) => start?.date !== date || start.period !== period,
  );
  if (parted.length > 0) {
    const names = namesOf(state, parted);
    yield fault(
      'apart',
      text(`it should start together with ${names}`, `sie soll zugleich mit ${names} beginnen`),
    );
  }
  const original = state.exams.get(exam.resitOf ?? '');
  if (original?.start && original.start.date >= date)
    yield fault(
      'early-resit',
      text('a resit must be on a later day than its exam', 'ein Nachtermin muss nach dem Haupttermin liegen'),
    );
}

/** Whether a room is closed, or booked for something that does not give way to an exam. */
export function isRoomTaken(state: ExamsState, roomId: Id, { date, period }: When): boolean {
  return (
    enteredOn(state, date).some(
      (each) => each.whoId === roomId && !each.released && touchesPeriod(each, date, period),
    ) ||
    bookingsOn(state, date).some(
      (each) =>
        each.roomIds.includes(roomId) &&
        range(each.length, each.period).includes(period) &&
        !isExamBooking(each.id) &&
        (each.kind !== 'lesson' || each.displaces !== null),
    )
  );
}

function* postFaults(state: ExamsState, posts: Post[]): Generator<Fault> {
  for (const post of posts) {
    const { roomId, period, exams, sittings } = post;
    if (roomId === null) continue;
    const room = codeOf(state.rooms, roomId);
    const fault = (kind: Fault['kind'], en: string, de: string): Fault =>
      faultOf(state, kind, exams, () => text(en, de));
    const seasons = exams.map((exam) => seasonOf(state, exam));
    if (
      isRoomTaken(state, roomId, post) &&
      heldPeriodsOf(state, bookedFor(post), false)[0]?.roomIds.includes(roomId)
    )
      yield fault('room-taken', `${room} is closed or booked`, `${room} ist gesperrt oder gebucht`);
    const [taken, seats] = [
      seatsTaken(sittings, roomId, period),
      Math.min(...seasons.map((each) => capacityOf(state, each, roomId))),
    ];
    if (taken > seats)
      yield fault(
        'room-full',
        `${room} has ${seats} seats for ${taken} pupils`,
        `${room} hat ${seats} Plätze für ${taken} Prüflinge`,
      );
    if (seasons.some((season) => season && exams.length > season.examsPerRoom))
      yield fault('room-shared', `too many exams share ${room}`, `zu viele Prüfungen teilen sich ${room}`);
  }
  const staffed = groupBy(posts, (post) => invigilatorsOf(post).map((id) => `${post.period} ${id}`));
  for (const [key, own] of staffed) {
    if (own.length < 2) continue;
    const code = teacherCode(state, key.slice(key.indexOf(' ') + 1));
    yield faultOf(state, 'invigilator-twice', unique(own.flatMap(({ exams }) => exams)), () =>
      text(`${code} invigilates in two rooms at once`, `${code} führt in zwei Räumen zugleich Aufsicht`),
    );
  }
}
