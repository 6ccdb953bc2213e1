import type { Event } from '../../events/domain/event.js';
import { Model } from '../../events/domain/model.js';
import { schoolEvents } from '../../school/domain/events.js';
import { timetableEvents } from '../../timetable/domain/events.js';
import { optionsEvents } from './events.js';
import { emptyOptionsState, type OptionsState } from './options.js';

const model = new Model<OptionsState>({
  stateVersion: 0,
  initial: emptyOptionsState,
  events: [...schoolEvents, ...timetableEvents, ...optionsEvents],
  reviews: [],
});

export const after = (state: OptionsState, events: Event[]): OptionsState => model.evolve(state, events);

/** Decides in steps, each of which sees the state that those before it leave. */
export function inSteps(start: OptionsState, ...steps: ((state: OptionsState) => Event[])[]): Event[] {
  let state = start;
  return steps.flatMap((step) => {
    const events = step(state);
    state = after(state, events);
    return events;
  });
}
