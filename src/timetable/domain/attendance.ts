import { once, range, same, sum } from '../../events/domain/collections.js';
import type { Command, Review } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { atomsOf } from '../../school/domain/atoms.js';
import { slotKey, slotsOf, type Slot } from '../../school/domain/grid.js';
import { requireAll } from '../../school/domain/record-edits.js';
import { slotsIn } from './availability.js';
import { rules } from './events.js';
import { planOf } from './plan.js';
import { allowedSlots } from './rules/kinds/allowed-slots.js';
import { peopleIn } from './rules/people.js';
import type { Rule } from './rules/rule.js';
import type { TimetableState } from './timetable.js';

// A class's attendance slots are the only ones in which it is taught. They are an ordinary rule, known by its id.

export const attendanceRuleId = (classId: Id): Id => `attendance:${classId}`;

function attendanceRuleOf(state: TimetableState, classId: Id): Rule | undefined {
  const rule = state.rules.get(attendanceRuleId(classId));
  return rule?.enabled && rule.kind === allowedSlots.name ? rule : undefined;
}

/** The fewest slots that a class can do with: the periods of its busiest pupils in their fullest week. */
function slotsNeeded(state: TimetableState, classId: Id): number {
  const { byAtom, layerCount } = planOf(state);
  const weeks = atomsOf(state)
    .get(classId)!
    .flatMap((atom) =>
      range(layerCount).map((layer) =>
        sum(byAtom.get(atom) ?? [], ({ layers, length }) => (layers.includes(layer) ? length : 0)),
      ),
    );
  return Math.max(0, ...weeks);
}

/** Gives the slots, in order, in which all of a class can come. */
function openSlotsIn(state: TimetableState): (classId: Id) => Slot[] {
  const personOf = peopleIn(state);
  return (classId) => {
    const pupils = (atomsOf(state).get(classId) ?? []).map((atom) => personOf('groups', atom));
    return slotsOf(state.grid).filter(
      ({ day, period }) => !pupils.some(({ closed }) => closed.has(slotKey(day, period))),
    );
  };
}

/** A class's attendance slots less those that it needs; null if it has none. Below 0 no timetable exists, and above it gaps may. */
export function attendanceBalance(state: TimetableState, classId: Id): number | null {
  const rule = attendanceRuleOf(state, classId);
  return rule ? slotsIn(rule).length - slotsNeeded(state, classId) : null;
}

/** Adds, for each wish, the first spare slot of that day, or else of the lightest day that has one. */
function extended(slots: Slot[], open: Slot[], wishedDays: (number | null)[]): Slot[] {
  const all = [...slots];
  for (const wished of wishedDays) {
    const spare = open.filter((slot) => !all.some((each) => same(each, slot)));
    const load = ({ day }: Slot): number =>
      day === wished ? -1 : all.filter((each) => each.day === day).length;
    if (spare.length > 0) all.push(spare.reduce((best, slot) => (load(slot) < load(best) ? slot : best)));
  }
  return all.sort((a, b) => a.day - b.day || a.period - b.period);
}

/** Gives classes just the slots that they need, evenly over the days and as early as can be; or takes theirs away. */
export const setAttendance: Command<TimetableState, { classIds: Id[]; fixed: boolean }> = {
  name: 'SetAttendance',
  decide(state, { classIds, fixed }) {
    requireAll(state.groups, classIds, 'classIds');
    const openTo = openSlotsIn(state);
    return classIds.flatMap((classId) => {
      const id = attendanceRuleId(classId);
      const needed = slotsNeeded(state, classId);
      if (!fixed || needed === 0) return state.rules.has(id) ? [rules.Removed.of(state.rules.get(id)!)] : [];
      return rules.save(state, {
        id,
        kind: allowedSlots.name,
        whom: { type: 'groups', ids: [classId] },
        lessons: {},
        params: { slots: extended([], openTo(classId), Array<null>(needed).fill(null)) },
        weight: null,
        enabled: true,
      });
    });
  },
};

/** An attendance slot that becomes blocked moves to that day's first spare period, or else to the lightest day. */
export const pushAttendance: Review<TimetableState> = ({ before, after }) => {
  if (before.rules === after.rules) return [];
  const openIn = once(() => [openSlotsIn(before), openSlotsIn(after)]);
  return [...after.groups.keys()].flatMap((classId) => {
    const rule = attendanceRuleOf(after, classId);
    if (!rule || rule !== before.rules.get(rule.id)) return [];
    const [was, is] = openIn().map((openTo) => openTo(classId)) as [Slot[], Slot[]];
    const has = (slots: Slot[], slot: Slot): boolean => slots.some((each) => same(each, slot));
    const blocked = slotsIn(rule).filter((slot) => has(was, slot) && !has(is, slot));
    if (blocked.length === 0) return [];
    const kept = slotsIn(rule).filter((slot) => !blocked.includes(slot));
    return rules.save(after, {
      ...rule,
      params: {
        slots: extended(
          kept,
          is,
          blocked.map(({ day }) => day),
        ),
      },
    });
  });
};
