import { sum, unique } from '../../../../events/domain/collections.js';
import { counted, listed, text, type Text } from '../../../../events/domain/text.js';
import { slotKey, type Slot } from '../../../../school/domain/grid.js';
import type { PlannedLesson } from '../../plan.js';
import { weekOf, type PersonDay } from '../findings.js';
import { defineRuleKind, type Finding } from '../rule-kind.js';
import { occupancy } from './simultaneous.js';

const teachersText = (count: number): Text =>
  text(counted(count, 'teacher'), counted(count, 'Lehrkraft', 'Lehrkräfte'));

/** The one finding for all slots with too few teachers, less those that unplaced lessons could still bring. */
function shortage(
  slots: { when: string; teachers: number; on: PlannedLesson[] }[],
  least: number,
  toCome: number,
  ready: Text,
): Finding[] {
  const short = slots.filter(({ teachers }) => teachers < least);
  const amount = sum(short, ({ teachers }) => least - teachers) - toCome;
  if (amount <= 0) return [];
  const say = (times = listed(short.map(({ when, teachers }) => `${when} (${teachers})`))): Text =>
    text(
      `Too few teachers ${ready.en} at ${times}; there should be ${least}.`,
      `Zu wenige Lehrkräfte ${ready.de}: ${times}; verlangt: ${least}.`,
    );
  return [{ lessons: unique(short.flatMap(({ on }) => on)), amount, say }];
}

/** Beyond the first or last period of the day, nobody need teach. */
export const minCoverOptions = defineRuleKind({
  name: 'min-cover-options',
  title: text('Teachers in a gap, ready to cover', 'Lehrkräfte mit Hohlstunde für Vertretungen'),
  scope: 'staff',
  binds: ['teachers'],
  params: { teachers: 'count', reach: 'count', mostTaught: 'count', slots: 'slots' },
  usual: { teachers: 2, reach: 2, mostTaught: 6 },
  breach: 'teacher',
  describe: ({ teachers, reach, mostTaught }) =>
    text(
      `At least ${teachersText(teachers).en} in a gap, with lessons within ${counted(reach, 'period')} on both sides and at most ${mostTaught} that day, at certain times`,
      `Mindestens ${teachersText(teachers).de} mit Hohlstunde, Unterricht höchstens ${counted(reach, 'Stunde', 'Stunden')} davor und danach ` +
        `und höchstens ${mostTaught} am Tag, zu bestimmten Zeiten`,
    ),
  check({ lessons, members, params: { teachers: least, reach, mostTaught, slots } }, layout) {
    const weeks = members!.map((member) => ({ ...weekOf(member, layout), closed: member.person.closed }));
    const inGap = ({ placed, periods }: PersonDay, period: number): boolean => {
      const teaches = (from: number, through: number): boolean =>
        placed.some(({ start, end }) => start <= through && end > from);
      return (
        periods > 0 &&
        periods <= mostTaught &&
        !teaches(period, period) &&
        (period < reach || teaches(period - reach, period)) &&
        (period + reach >= layout.state.grid.periods.length || teaches(period, period + reach))
      );
    };
    const ready = ({ day, period }: Slot): number =>
      weeks.filter(({ days, closed }) => !closed.has(slotKey(day, period)) && inGap(days[day]!, period))
        .length;
    return shortage(
      occupancy(layout, lessons, slots).map(({ slot, when, on }) => ({ when, on, teachers: ready(slot) })),
      least,
      // A period can make a gap of each slot within reach of it.
      2 * reach * sum(weeks, ({ spare }) => spare),
      text('are in a gap', 'haben eine Hohlstunde'),
    );
  },
});

export const releasableFrom = ({ course }: PlannedLesson, staying: number): number =>
  Math.max(0, course.teacherIds.length - staying);

export const minReserves = defineRuleKind({
  name: 'min-reserves',
  title: text('Teachers releasable from team teaching', 'Aus Doppelbesetzung abziehbare Lehrkräfte'),
  scope: 'week',
  params: { teachers: 'count', staying: 'count', slots: 'slots' },
  breach: 'teacher',
  describe: ({ teachers, staying }) =>
    text(
      `At least ${teachersText(teachers).en} could leave a lesson${staying ? ` in which ${staying} would stay` : ''}, at certain times`,
      `Mindestens ${teachersText(teachers).de} aus dem Unterricht abziehbar${staying ? ` (je Stunde ${staying === 1 ? 'bleibt' : 'bleiben'} ${staying})` : ''}, zu bestimmten Zeiten`,
    ),
  check({ lessons, params: { teachers: least, staying, slots } }, layout) {
    const releasable = (lesson: PlannedLesson): number => releasableFrom(lesson, staying);
    const shared = lessons.filter((lesson) => releasable(lesson) > 0);
    return shortage(
      // Any of them could move to a slot that is short.
      occupancy(layout, shared, slots).map(({ when, on }) => ({
        when,
        on: shared,
        teachers: sum(on, releasable),
      })),
      least,
      sum(layout.unplaced(shared), (lesson) => lesson.length * releasable(lesson)),
      text('could leave their lesson', 'sind abziehbar'),
    );
  },
});
