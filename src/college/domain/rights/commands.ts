import { unique } from '../../../events/domain/collections.js';
import type { Command } from '../../../events/domain/command.js';
import type { Id } from '../../../events/domain/event.js';
import { conflict, found } from '../../../events/domain/refusal.js';
import { text } from '../../../events/domain/text.js';
import type { CollegeState, Department } from '../college.js';
import { BookersNamed, departments, PlannersNamed } from '../events.js';
import { requireKnown } from '../references.js';

export type DepartmentInput = Omit<Department, 'id'> & { id?: Id; plannerIds: Id[] };

export const saveDepartment: Command<CollegeState, DepartmentInput> = {
  name: 'SaveDepartment',
  decide(state, input, context) {
    const { name } = input;
    const id = input.id ? found(state.departments, input.id, 'id').id : context.newId();
    requireKnown(state, input);
    if ([...state.departments.values()].some((each) => each.id !== id && each.name === name)) {
      throw conflict(
        'name-taken',
        text(`There is already a department ${name}.`, `Einen Fachbereich ${name} gibt es schon.`),
        { field: 'name' },
      );
    }
    const department = {
      id,
      name,
      teacherIds: unique(input.teacherIds),
      groupIds: unique(input.groupIds),
      roomIds: unique(input.roomIds),
      subjectIds: unique(input.subjectIds),
    };
    return [...departments.save(state, department), ...PlannersNamed.set(state, id, input.plannerIds)];
  },
};

export const removeDepartment: Command<CollegeState, Id> = {
  name: 'RemoveDepartment',
  decide: (state, id) => [
    ...PlannersNamed.set(state, id, []),
    departments.Removed.of(found(state.departments, id, 'id')),
  ],
};

export const nameBookers: Command<CollegeState, { roomId: Id; bookerIds: Id[] }> = {
  name: 'NameBookers',
  decide: (state, { roomId, bookerIds }) =>
    BookersNamed.set(state, found(state.rooms, roomId, 'roomId').id, bookerIds),
};
