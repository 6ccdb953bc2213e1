import { naturally, same, sum } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf } from '../../school/domain/atoms.js';
import { slotKey, slotsOf } from '../../school/domain/grid.js';
import { teacherCode } from '../../school/domain/names.js';
import { attendanceBalance } from './attendance.js';
import type { Layout } from './layout.js';
import type { PlannedLesson } from './plan.js';
import { periodsByWeek } from './rotation-periods.js';
import type { Fault, Verdict } from './rules/check.js';
import { weekOf } from './rules/findings.js';
import { peopleIn } from './rules/people.js';
import type { Person } from './rules/rule-kind.js';
import { spotOf, type Spot } from './timetable.js';

export const LIGHTS = ['red', 'yellow', 'green'] as const;
export type Light = (typeof LIGHTS)[number];

/** A soft rule with a lower weight is a mere preference. */
const SERIOUS_WEIGHT = 0.5;

export const severityOf = ({ hard, rule }: Fault): Light =>
  hard ? 'red' : rule.weight! >= SERIOUS_WEIGHT ? 'yellow' : 'green';

/** The worst severity. A timetable with unplaced lessons is red. */
export const lightOf = ({ unplaced, hard, soft }: Verdict): Light =>
  unplaced.length + hard.length > 0
    ? 'red'
    : soft.some((fault) => severityOf(fault) === 'yellow')
      ? 'yellow'
      : 'green';

/** One teacher's or class's week. Where pupils or kinds of week differ, each figure is the worst among them. */
export interface Figures {
  type: 'teachers' | 'groups';
  id: Id;
  code: string;
  periods: number;
  /** The periods of all weeks of the school's rotation together. */
  total: number;
  /** Placed periods less those owed: 0 when all is placed. */
  balance: number;
  /** Open slots less the periods owed. Below 0, no timetable can exist. */
  spare: number;
  days: number;
  gaps: number;
  /** Open periods before the first lesson of each day. */
  late: number;
  /** See `attendanceBalance`. */
  attendance: number | null;
}

export function figuresOf(layout: Layout): Figures[] {
  const { state, plan } = layout;
  const [personOf, slots] = [peopleIn(state), slotsOf(state.grid)];
  const weeksOf = (
    person: Person,
    all: PlannedLesson[] = [],
  ): Omit<Figures, 'type' | 'id' | 'code' | 'attendance'>[] => {
    const open = slots.filter(({ day, period }) => !person.closed.has(slotKey(day, period))).length;
    const total = sum(periodsByWeek(state.rotation.length, all), Number);
    return Array.from({ length: Math.max(1, plan.layerCount) }, (_, layer) => {
      const lessons = all.filter(({ layers }) => layers.includes(layer));
      const { days, spare: unplaced } = weekOf({ lessons, person }, layout);
      const periods = sum(lessons, ({ length }) => length);
      return {
        periods,
        total,
        balance: 0 - unplaced,
        spare: open - periods,
        days: days.filter((day) => day.periods > 0).length,
        gaps: sum(days, (day) => day.gaps),
        late: sum(days, (day) => day.late),
      };
    });
  };
  const worst = (weeks: ReturnType<typeof weeksOf>): (typeof weeks)[number] =>
    weeks.reduce((a, b) => ({
      periods: Math.max(a.periods, b.periods),
      total: Math.max(a.total, b.total),
      balance: Math.min(a.balance, b.balance),
      spare: Math.min(a.spare, b.spare),
      days: Math.max(a.days, b.days),
      gaps: Math.max(a.gaps, b.gaps),
      late: Math.max(a.late, b.late),
    }));
  const byCode = (a: Figures, b: Figures): number => naturally(a.code, b.code);
  const classes = [...state.groups.values()]
    .filter(({ kind }) => kind === 'class')
    .map(({ id, code }): Figures => {
      const weeks = atomsOf(state)
        .get(id)!
        .flatMap((atom) => weeksOf(personOf('groups', atom), plan.byAtom.get(atom)));
      return { type: 'groups', id, code, ...worst(weeks), attendance: attendanceBalance(state, id) };
    });
  const teachers = [...state.teachers.keys()].map((id): Figures => {
    const weeks = weeksOf(personOf('teachers', id), plan.byTeacher.get(id));
    return { type: 'teachers', id, code: teacherCode(state, id), ...worst(weeks), attendance: null };
  });
  return [...classes.sort(byCode), ...teachers.sort(byCode)];
}

/** The lessons whose slot or rooms differ between two timetables. */
export const differencesBetween = (own: Layout, other: Layout): { lessonId: Id; own: Spot; other: Spot }[] =>
  own.plan.all
    .map(({ id }) => ({
      lessonId: id,
      own: spotOf(own.placementOf(id)),
      other: spotOf(other.placementOf(id)),
    }))
    .filter((each) => !same(each.own, each.other));
