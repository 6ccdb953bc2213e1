import { groupBy, same, unique } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import { text, type Text } from '../../events/domain/text.js';
import { perDate } from '../../school/domain/per-date.js';
import { lessonName } from '../../timetable/domain/names.js';
import { sharePupils, type PlannedLesson } from '../../timetable/domain/plan.js';
import type { Fault } from '../../timetable/domain/rules/check.js';
import { UNPLACED, type Spot } from '../../timetable/domain/timetable.js';
import { dayOf, isHeld, type Day, type Entry } from './day.js';
import { occurrenceKey, type Step } from './decision.js';
import { originOf } from './origin.js';
import type { Criterion } from './settings.js';
import type { SubstitutionState } from './substitution.js';
import { judgeMoves, TaughtWeek } from './taught-week.js';

/** Something that the timetable has against a move. */
export interface Breach {
  criterion: Extract<Criterion, 'pinned' | 'breaks-rule'>;
  say: () => Text;
}

const weekOf = perDate(
  (state: SubstitutionState) => [state],
  (state, date) => new TaughtWeek(state, date),
);

const isLost = (entry: Entry): boolean => !isHeld(entry) && entry.ending !== 'moved';

const lostOn = derived(
  (day: Day) => [day],
  (day) => day.entries.filter(isLost),
);

const breach = (
  criterion: Breach['criterion'],
  state: SubstitutionState,
  lessonId: Id,
  why: Text,
): Breach => ({
  criterion,
  say() {
    const name = lessonName(state, lessonId);
    return text(`${name} ${why.en}.`, `${name} ${why.de}.`);
  },
});

const PINNED = text('is pinned', 'ist fixiert');
const ROOM_PINNED = text('has its room pinned', 'hat einen fixierten Raum');
const SPLIT = text('is one block, and would be split', 'ist ein Block und würde geteilt');

/**
 * What the timetable's pins and hard rules have against the moves among some steps, which the state does not hold yet.
 * The rules know only one week, so each week that the moves touch judges them as if they were all its own.
 */
export function breachesOf(state: SubstitutionState, steps: Step[]): Breach[] {
  const left = new Set(steps.filter(({ action }) => action === 'drop').map(occurrenceKey));
  const arrivals = steps.flatMap((step) =>
    step.action === 'add' && step.from && !left.has(occurrenceKey(step))
      ? [{ step, origin: originOf(state, step.from, steps) }]
      : [],
  );
  const breaches: Breach[] = [];
  const moves = new Map<Id, Spot>();
  for (const own of groupBy(arrivals, ({ origin }) => [`${origin.date} ${origin.lessonId}`]).values()) {
    const { date, lessonId } = own[0]!.origin;
    const week = weekOf(state, date);
    const lesson = week.layout().plan.lessons.get(lessonId);
    if (!lesson) continue;
    const { timePinned, roomsPinned, roomIds } = week.layout().placementOf(lessonId);
    const added = own.map(({ step }) => step);
    if (timePinned) breaches.push(breach('pinned', state, lessonId, PINNED));
    else if (roomsPinned && added.some(({ content }) => !same(content.roomIds, roomIds)))
      breaches.push(breach('pinned', state, lessonId, ROOM_PINNED));
    const spot = week.spotOfWhole(lesson.length, added);
    if (!spot) breaches.push(breach('breaks-rule', state, lessonId, SPLIT));
    // The rules have nothing to say about a day without school.
    else if (week.day(added[0]!).gridDay !== null) moves.set(lessonId, spot);
  }
  if (moves.size === 0) return breaches;

  const dates = unique(arrivals.flatMap(({ step, origin }) => [step.date, origin.date]));
  const weeks = new Map(dates.map((date) => weekOf(state, date)).map((week) => [week.dates[0], week]));
  const lost = [
    ...dates.flatMap((date) => lostOn(dayOf(state, date))),
    ...steps.filter((step) => step.action === 'drop' && step.as !== 'moved'),
  ].map((ref) => originOf(state, ref, steps).lessonId);
  const faults = [...weeks.values()].flatMap((week) => faultsIn(week, moves, lost));
  for (const { say } of new Map(faults.map((fault) => [fault.key, fault])).values())
    breaches.push({ criterion: 'breaks-rule', say });
  return breaches;
}

const meet = (a: PlannedLesson, b: PlannedLesson): boolean =>
  a.busyIds.some((id) => b.busyIds.includes(id)) || sharePupils(a, b);

/** What the same teachers and pupils lose counts as unplaced: the rules then neither add it to a day nor miss it there. */
function faultsIn(week: TaughtWeek, moves: Map<Id, Spot>, lostIds: Id[]): Fault[] {
  const layout = week.layout();
  const lessonsOf = (ids: Iterable<Id>): PlannedLesson[] =>
    [...ids].flatMap((id) => layout.plan.lessons.get(id) ?? []);
  const moved = lessonsOf(moves.keys());
  const lost = lessonsOf(lostIds).filter(
    (each) => !moves.has(each.id) && moved.some((own) => meet(own, each)),
  );
  return judgeMoves(
    layout.with(lost.map(({ id }) => [id, UNPLACED])),
    moved.map(({ id }) => [id, moves.get(id)!]),
  ).faults;
}

/** Those whose criterion the school has made binding. */
export const bindingBreachesOf = (state: SubstitutionState, steps: Step[]): Breach[] =>
  breachesOf(state, steps).filter(({ criterion }) => state.coverSettings.binding.includes(criterion));
