import { defineEvent, type Event, type EventKind, type Id } from '../../events/domain/event.js';
import { defineRecords } from '../../events/domain/records.js';
import { counted, text } from '../../events/domain/text.js';
import { codeOf } from '../../school/domain/names.js';
import {
  weekKey,
  weekOfActivity,
  type Module,
  type Queue,
  type Semester,
  type SemesterState,
} from './semester.js';

export const semesters = defineRecords<SemesterState, Semester>({
  name: 'Semester',
  table: (state) => state.semesters,
  label: ({ name }) => text(`the semester ${name}`, `Semester ${name}`),
});

export const modules = defineRecords<SemesterState, Module>({
  name: 'Module',
  table: (state) => state.modules,
  label: ({ code }) => text(`the module ${code}`, `Modul ${code}`),
});

export interface Shift {
  key: number;
  from: number | null;
  to: number | null;
}

export const ActivitiesShifted: EventKind<SemesterState, { moduleId: Id; shifts: Shift[] }> = defineEvent({
  type: 'ActivitiesShifted',
  evolve({ activityWeeks }, { moduleId, shifts }) {
    for (const { key, to } of shifts) {
      if (to === null) activityWeeks.delete(weekKey(moduleId, key));
      else activityWeeks.set(weekKey(moduleId, key), to);
    }
  },
  opposite: ({ moduleId, shifts }) =>
    ActivitiesShifted.of({
      moduleId,
      shifts: shifts.map(({ key, from, to }) => ({ key, from: to, to: from })),
    }),
  stands: (state, { moduleId, shifts }) =>
    shifts.every(({ key, to }) => weekOfActivity(state, moduleId, key) === to),
  topics: ({ moduleId }) => [`queue:${moduleId}`, `module:${moduleId}`],
  describe({ moduleId, shifts }, state) {
    const code = codeOf(state.modules, moduleId);
    const en = `${counted(shifts.length, 'activity', 'activities')} of ${code}`;
    const de = `${counted(shifts.length, 'Veranstaltung', 'Veranstaltungen')} von ${code}`;
    const first = shifts.find(({ to }) => to !== null)?.to ?? null;
    return first === null
      ? text(`Took ${en} off the board`, `${de} zurückgestellt`)
      : text(`Moved ${en}, starting in week ${first + 1}`, `${de} verschoben, ab Woche ${first + 1}`);
  },
});

export const shiftsBetween = ({ activities }: Module, before: Queue, after: Queue): Shift[] =>
  activities
    .map(({ key }, index) => ({ key, from: before[index]!, to: after[index]! }))
    .filter(({ from, to }) => from !== to);

/** The event, if any, that takes a module's activities from one queue to another. */
export function shifting(module: Module, before: Queue, after: Queue): Event[] {
  const shifts = shiftsBetween(module, before, after);
  return shifts.length > 0 ? [ActivitiesShifted.of({ moduleId: module.id, shifts })] : [];
}
