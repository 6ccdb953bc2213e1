import { naturally, sum } from '../../events/domain/collections.js';
import { derived } from '../../events/domain/derived.js';
import type { Id } from '../../events/domain/event.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { slotKey } from '../../school/domain/grid.js';
import { teacherCode } from '../../school/domain/names.js';
import { breaksOf, peopleIn } from '../../timetable/domain/rules/people.js';
import type { Board } from './board.js';
import { matches, profileOf, type Assignment, type DutiesState } from './duties.js';
import type { SchoolDay, Taught } from './outlook.js';
import { BARS, NOTES, pointsFor, type Bar, type Note } from './reasons.js';

/** How a teacher suits a duty. The picker, the proposal and the flags on a roster all go by it. */
export interface Fit {
  /** Those that hold on all of its days. */
  notes: Note[];
  /** Those that hold on any, each with its first date if that is not the duty's first. */
  bars: { bar: Bar; from: IsoDate | null }[];
  points: number;
}

type Findings = Partial<Record<Note | Bar, boolean>>;

const personsOf = derived((state: DutiesState) => [state.rules, state.teachers, state.groups], peopleIn);

/** Whether a hard rule closes a period to a teacher. One that the whole school keeps free of lessons does not count. */
export const isUnavailable = (state: DutiesState, teacherId: Id, day: number, period: number): boolean =>
  personsOf(state)('teachers', teacherId).closed.has(slotKey(day, period)) &&
  !breaksOf(state).has(slotKey(day, period));

const NO_LESSONS = new Map<number, Taught>();

function byLessons(
  { state, kind }: Board,
  { teacherId, placeId, day, period }: Assignment,
  on: SchoolDay,
): Findings {
  const lessons = on.lessons.get(teacherId) ?? NO_LESSONS;
  const [before, after] = [lessons.get(Math.ceil(period - 1)), lessons.get(Math.floor(period + 1))];
  const inside = Math.min(...lessons.keys()) < period && period < Math.max(...lessons.keys());
  const edge = !inside && !!(before ?? after);
  if (kind === 'stand-by') {
    if (lessons.has(period)) return { teaching: true };
    const blocked = isUnavailable(state, teacherId, day, period);
    return {
      before: !!before,
      after: !!after,
      'in-gap': inside,
      edge,
      'no-lesson': !inside && !edge,
      blocked,
    };
  }
  if (!before && !after) return { 'no-lesson': true };
  const { roomIds } = state.dutyPlaces.get(placeId)!;
  const { nearbyOnly, excludedSubjectIds } = state.dutySettings;
  const isNear = (taught?: Taught): boolean => !!taught?.roomIds.some((id) => roomIds.includes(id));
  return {
    [isNear(before) ? 'near-before' : 'before']: !!before,
    [isNear(after) ? 'near-after' : 'after']: !!after,
    edge,
    subject: [before, after].some((taught) => taught && excludedSubjectIds.includes(taught.subjectId)),
    far: nearbyOnly && roomIds.length > 0 && !isNear(before) && !isNear(after),
  };
}

/** The duty may be one of the board's own, which then does not stand in its own way. */
export function fitOf(board: Board, duty: Assignment): Fit {
  const { weight, wishes } = profileOf(board.state, duty.teacherId);
  const levels = wishes.filter((wish) => matches(wish, duty)).map(({ level }) => level);
  const days = board.daysOf(duty);
  const findings = days.map((day): Findings => {
    const found = byLessons(board, duty, day);
    const spare = board.spareOf(duty.teacherId, day, duty, duty);
    found.exempt = weight === 0;
    found.blocked ||= levels.includes('blocked');
    found.wished = levels.includes('required') || levels.includes('preferred');
    found.avoided = levels.includes('avoided');
    found['same-time'] = spare.time <= 0;
    found['day-limit'] = spare.day <= 0;
    found['week-limit'] = spare.week <= 0;
    found['not-needed'] = board.lacking(duty, day, duty) <= 0;
    return found;
  });
  const notes = NOTES.filter((note) => days.length > 0 && findings.every((found) => found[note]));
  return {
    notes,
    bars: BARS.filter((bar) => findings.some((found) => found[bar])).map((bar) => {
      const first = findings.findIndex((found) => found[bar]);
      return { bar, from: first > 0 ? days[first]!.date : null };
    }),
    points: sum(notes, (note) => pointsFor(note, board.state.dutySettings)),
  };
}

export interface DutyCandidate extends Fit {
  teacherId: Id;
  /** Its points, less what it adds to the teacher's distance from their target. */
  score: number;
}

/** All teachers who are not on a post yet, best first. Those who are ruled out come last. */
export function candidatesAt(board: Board, post: Omit<Assignment, 'teacherId'>): DutyCandidate[] {
  const days = board.daysOf(post);
  const there = board.at(post).filter((duty) => board.daysOf(duty).some((day) => days.includes(day)));
  const code = ({ teacherId }: DutyCandidate): string => teacherCode(board.state, teacherId);
  return [...board.state.teachers.keys()]
    .filter((id) => !there.some(({ teacherId }) => teacherId === id))
    .map((teacherId): DutyCandidate => {
      const [duty, load] = [{ ...post, teacherId }, board.loadOf(teacherId)];
      const fit = fitOf(board, duty);
      const strain =
        board.strainOf(teacherId, load + board.minutesOf(duty)) - board.strainOf(teacherId, load);
      return { ...fit, teacherId, score: fit.points * board.outlook.shareOf(post.weeks) - strain };
    })
    .sort(
      (a, b) =>
        a.bars.length - b.bars.length ||
        b.score - a.score ||
        board.excessOf(a.teacherId) - board.excessOf(b.teacherId) ||
        naturally(code(a), code(b)),
    );
}
