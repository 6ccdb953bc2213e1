import { same } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Event, Id } from '../../events/domain/event.js';
import { found, invalid } from '../../events/domain/refusal.js';
import { asIs, text } from '../../events/domain/text.js';
import { fitsGrid, slotName, type Slot } from '../../school/domain/grid.js';
import { changedMeanwhile } from '../../school/domain/record-edits.js';
import { rules } from './events.js';
import type { Rule, Whom } from './rules/rule.js';
import type { TimetableState } from './timetable.js';

/** Strongest first. */
export const MARKS = ['blocked', 'reluctant', 'preferred'] as const;
export type Mark = (typeof MARKS)[number];

export interface Owner {
  type: Whom['type'];
  id: Id;
}

/** What a period costs in a reluctant slot, and outside the preferred ones. */
const WEIGHTS: Record<Mark, number | null> = { blocked: null, reluctant: 1, preferred: 0.25 };

const kindOf = (type: Whom['type'], mark: Mark): string =>
  mark === 'preferred' ? 'allowed-slots' : type === 'rooms' ? 'room-unavailable' : 'unavailable';

export const slotsIn = (rule: Rule): Slot[] => rule.params['slots'] as Slot[];

/** Marks are ordinary rules: those that bind all lessons of just this teacher, group or room. */
const rulesFor = <R extends Rule>(all: readonly R[], { type, id }: Owner, mark: Mark): R[] =>
  all.filter(
    ({ kind, whom, lessons, weight, enabled }) =>
      enabled &&
      kind === kindOf(type, mark) &&
      (weight === null) === (mark === 'blocked') &&
      whom?.type === type &&
      same(whom.ids, [id]) &&
      Object.keys(lessons).length === 0,
  );

/** Reads someone's painted availability from the school's rules. */
export function marksOf(all: readonly Rule[], owner: Owner): (slot: Slot) => Mark | null {
  const marked = MARKS.map((mark) => ({ mark, slots: rulesFor(all, owner, mark).flatMap(slotsIn) }));
  return (slot) => marked.find(({ slots }) => slots.some((each) => same(each, slot)))?.mark ?? null;
}

export interface Stroke {
  slot: Slot;
  /** The mark that the sender saw. */
  from: Mark | null;
  to: Mark | null;
}

export const paintAvailability: Command<TimetableState, Owner & { strokes: Stroke[] }> = {
  name: 'PaintAvailability',
  decide(state, { type, id, strokes }, context) {
    found<unknown>(state[type], id, 'id');
    const all = [...state.rules.values()];
    const markAt = marksOf(all, { type, id });
    strokes.forEach(({ slot, from, to }, index) => {
      if (!fitsGrid(state.grid, slot))
        throw invalid(
          `strokes.${index}.slot`,
          text('That lies outside the grid.', 'Das liegt außerhalb des Rasters.'),
        );
      if (type === 'rooms' && to === 'preferred')
        throw invalid(
          `strokes.${index}.to`,
          text('A room has no preferred times.', 'Ein Raum hat keine Wunschzeiten.'),
        );
      const [mark, name] = [markAt(slot), slotName(state.grid, slot)];
      if (mark === from || mark === to) return;
      throw changedMeanwhile(asIs(name), `rule:${mark && rulesFor(all, { type, id }, mark)[0]!.id}`);
    });

    const last = [...new Map(strokes.map((each) => [`${each.slot.day}.${each.slot.period}`, each])).values()];
    const changed = last.filter(({ slot, to }) => markAt(slot) !== to);
    return MARKS.flatMap((mark): Event[] => {
      const own = rulesFor(all, { type, id }, mark);
      const added = changed.filter(({ to }) => to === mark).map(({ slot }) => slot);
      if (own.length === 0 && added.length > 0) {
        const rule = {
          kind: kindOf(type, mark),
          whom: { type, ids: [id] },
          lessons: {},
          weight: WEIGHTS[mark],
        };
        return [rules.Added.of({ id: context.newId(), ...rule, params: { slots: added }, enabled: true })];
      }
      return own.flatMap((rule, index) => {
        const kept = slotsIn(rule).filter((slot) => !changed.some((each) => same(each.slot, slot)));
        const slots = index === 0 ? [...kept, ...added] : kept;
        return slots.length > 0
          ? rules.save(state, { ...rule, params: { ...rule.params, slots } })
          : [rules.Removed.of(rule)];
      });
    });
  },
};
