import { naturally } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { found } from '../../events/domain/refusal.js';
import { queueOf, type Module, type Queue, type Semester, type SemesterState } from './semester.js';

export interface Row extends Module {
  weeks: Queue;
}

/** One semester's modules × weeks, as plain data. */
export interface Board {
  semester: Semester;
  /** By programme and code. */
  modules: Row[];
}

export const boardOf = (state: SemesterState, semesterId: Id): Board => ({
  semester: found(state.semesters, semesterId, 'semesterId'),
  modules: [...state.modules.values()]
    .filter((module) => module.semesterId === semesterId)
    .sort((a, b) => naturally(a.programme, b.programme) || naturally(a.code, b.code))
    .map((module) => ({ ...module, weeks: queueOf(state, module) })),
});
