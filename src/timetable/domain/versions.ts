import { same } from '../../events/domain/collections.js';
import type { Command, Context } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { conflict, found } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { requireOrder } from '../../school/domain/commands.js';
import { fitsGrid } from '../../school/domain/grid.js';
import { changedMeanwhile } from '../../school/domain/record-edits.js';
import { choosing, recutBy, stillOpen, withChoices, type Choice } from './choices.js';
import { placing, TimetablePublished, timetables } from './events.js';
import { Layout } from './layout.js';
import { newestFirst, pinsOf, placementOf, placementsOf, spotOf, UNPLACED } from './timetable.js';
import type { Spot, Timetable, TimetableState, Validity } from './timetable.js';

export function newDraft(state: TimetableState, context: Context, name?: string): Timetable {
  const number = (newestFirst(state)[0]?.number ?? 0) + 1;
  return { id: context.newId(), name: name ?? `Plan ${number}`, number, published: null };
}

export const createDraft: Command<TimetableState, { name: string; copyOf?: Id }> = {
  name: 'CreateDraft',
  // A copy of a timetable with faults has the same faults.
  alwaysForced: true,
  decide(state, { name, copyOf }, context) {
    const original =
      copyOf === undefined ? [] : [...placementsOf(state, found(state.timetables, copyOf, 'copyOf').id)];
    const draft = newDraft(state, context, name);
    const place = placing(state, draft.id, context.now);
    return [
      timetables.Added.of(draft),
      ...original.flatMap(([lessonId, placement]) => place(lessonId, placement)),
    ];
  },
};

export const renameTimetable: Command<TimetableState, { timetableId: Id; from: string; to: string }> = {
  name: 'RenameTimetable',
  decide(state, { timetableId, from, to }) {
    const timetable = found(state.timetables, timetableId, 'timetableId');
    if (timetable.name !== from && timetable.name !== to)
      throw changedMeanwhile(timetables.label(timetable, state), `timetable:${timetableId}`);
    return timetables.save(state, { ...timetable, name: to });
  },
};

export const removeDraft: Command<TimetableState, { timetableId: Id }> = {
  name: 'RemoveDraft',
  decide(state, { timetableId }, { now }) {
    const draft = found(state.timetables, timetableId, 'timetableId');
    if (draft.published) {
      throw conflict(
        'published',
        text(
          `${draft.name} is published, and only drafts can be removed.`,
          `${draft.name} ist veröffentlicht; nur Entwürfe lassen sich entfernen.`,
        ),
        { about: [`publication:${timetableId}`] },
      );
    }
    const place = placing(state, timetableId, now);
    return [
      ...[...placementsOf(state, timetableId).keys()].flatMap((id) => place(id, UNPLACED)),
      timetables.Removed.of(draft),
    ];
  },
};

/** Publishes a timetable for a range of dates, or with null makes it a draft again. */
export const publishTimetable: Command<TimetableState, { timetableId: Id; validity: Validity | null }> = {
  name: 'PublishTimetable',
  decide(state, { timetableId, validity }) {
    const { published } = found(state.timetables, timetableId, 'timetableId');
    if (validity?.until) requireOrder(validity.from, validity.until, 'until');
    return same(published, validity)
      ? []
      : [TimetablePublished.of({ timetableId, from: published, to: validity })];
  },
};

/** A solver's result. */
export interface Proposed {
  timetableId: Id;
  spots: readonly (readonly [Id, Spot])[];
  choices?: readonly Choice[];
}

/**
 * What becomes of a solver's result today: what has been pinned or edited since stays, and what no longer fits
 * is passed over. `spots` has an entry for each lesson that may move or go.
 */
export function acceptable(
  state: TimetableState,
  { timetableId, spots, choices: all = [] }: Proposed,
): { choices: Choice[]; spots: Map<Id, Spot>; layout: Layout } {
  const pinned = (id: Id): boolean =>
    Object.values(pinsOf(placementOf(state, timetableId, id))).includes(true);
  const choices = all.filter((choice) => stillOpen(state, choice) && !recutBy([choice]).some(pinned));
  const lapsed = new Set(recutBy(all.filter((choice) => !choices.includes(choice))));
  const chosen = withChoices(state, choices);
  const accepted = new Map(recutBy(choices).map((id) => [id, spotOf(UNPLACED)]));
  for (const [lessonId, { slot, roomIds }] of spots) {
    const lesson = chosen.lessons.get(lessonId);
    if (!lesson || lapsed.has(lessonId) || (slot && !fitsGrid(state.grid, slot, lesson.length))) continue;
    const current = placementOf(state, timetableId, lessonId);
    accepted.set(lessonId, {
      slot: current.timePinned ? current.slot : slot,
      roomIds: current.roomsPinned ? current.roomIds : roomIds,
    });
  }
  return {
    choices,
    spots: accepted,
    layout: new Layout(chosen, placementsOf(state, timetableId)).with(accepted),
  };
}

export const acceptProposal: Command<TimetableState, Proposed> = {
  name: 'AcceptProposal',
  decide(state, proposed, { now }) {
    found(state.timetables, proposed.timetableId, 'timetableId');
    const { choices, spots } = acceptable(state, proposed);
    const recut = recutBy(choices);
    const moves = [...state.timetables.keys()].flatMap((timetableId) => {
      const place = placing(state, timetableId, now);
      return timetableId === proposed.timetableId
        ? [...spots].flatMap(([lessonId, spot]) => place(lessonId, spot))
        : recut.flatMap((lessonId) => place(lessonId, UNPLACED));
    });
    return [...choosing(state, choices), ...moves];
  },
};
