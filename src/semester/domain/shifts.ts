import { same } from '../../events/domain/collections.js';
import type { Command } from '../../events/domain/command.js';
import type { Id } from '../../events/domain/event.js';
import { conflict, found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { changedMeanwhile } from '../../school/domain/record-edits.js';
import { modules, shifting, type Shift } from './events.js';
import { frameOf, settled, shifted, type Frame } from './queue.js';
import { queueOf, type Module, type Queue, type SemesterState } from './semester.js';

/** An activity, and the week in which the sender saw it. */
export type Seen = Omit<Shift, 'to'>;

/** The module with its queue, and where in it the activities stand, provided that they are as the sender saw them. */
function asSeen(
  state: SemesterState,
  moduleId: Id,
  seen: Seen[],
): { module: Module; queue: Queue; frame: Frame; places: number[] } {
  const module = found(state.modules, moduleId, 'moduleId');
  const queue = queueOf(state, module);
  const places = seen.map(({ key, from }) => {
    const place = module.activities.findIndex((activity) => activity.key === key);
    if (queue[place] !== from) throw changedMeanwhile(modules.label(module, state), `module:${moduleId}`);
    return place;
  });
  return { module, queue, frame: frameOf(state.semesters.get(module.semesterId)!, module), places };
}

/** Moves a run of activities so that its first is in week `to`, or with null takes it off the board. */
export const shiftActivities: Command<
  SemesterState,
  { moduleId: Id; activities: Seen[]; to: number | null }
> = {
  name: 'ShiftActivities',
  decide(state, { moduleId, activities, to }) {
    const { module, queue, frame, places } = asSeen(state, moduleId, activities);
    const [first, last] = [Math.min(...places), Math.max(...places)];
    if (places.length === 0 || new Set(places).size !== last - first + 1) {
      throw invalid(
        'activities',
        text(
          'Choose activities that follow each other.',
          'Bitte aufeinander folgende Veranstaltungen wählen.',
        ),
      );
    }
    const after =
      to === null
        ? queue.map((week, place) => (places.includes(place) ? null : week))
        : shifted(queue, frame, [first, last], to);
    if (after) return shifting(module, queue, after);
    throw conflict(
      'no-week-left',
      text(
        `${module.code} has no active week left for the activities that would have to give way.`,
        `${module.code} hat keine aktive Woche mehr für die Veranstaltungen, die ausweichen müssten.`,
      ),
    );
  },
};

export interface Placing {
  moduleId: Id;
  shifts: Shift[];
}

/** Gives activities exactly these weeks, as a spreading has proposed them. Nothing else gives way. */
export const placeActivities: Command<SemesterState, { modules: Placing[] }> = {
  name: 'PlaceActivities',
  decide(state, { modules: placings }) {
    if (new Set(placings.map(({ moduleId }) => moduleId)).size < placings.length)
      throw invalid('modules', text('A module is named twice.', 'Ein Modul ist doppelt genannt.'));
    return placings.flatMap(({ moduleId, shifts }) => {
      const { module, queue, frame, places } = asSeen(state, moduleId, shifts);
      const after = [...queue];
      places.forEach((place, index) => (after[place] = shifts[index]!.to));
      if (same(after, settled(after, frame))) return shifting(module, queue, after);
      throw conflict(
        'breaks-order',
        text(
          `These weeks do not keep the order, the active weeks or the weekly limit of ${module.code}.`,
          `Diese Wochen verletzen Reihenfolge, aktive Wochen oder Wochenhöchstzahl von ${module.code}.`,
        ),
        { about: [`module:${moduleId}`] },
      );
    });
  },
};
