import { found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { weekStartOf } from '../../school/domain/calendar.js';
import { requireFreeCode, type Fields } from '../../school/domain/master-data.js';
import { editRecords, requireAll } from '../../school/domain/record-edits.js';
import { modules, semesters } from './events.js';
import { ACTIVITY_KINDS, MOST_MODULES, type Module, type Semester, type SemesterState } from './semester.js';

export const editSemesters = editRecords<SemesterState, Semester, Fields<Semester>>({
  records: semesters,
  blank: () => ({ name: '', from: '', limits: [], teacherLimit: null }),
  required: ['name', 'from', 'limits'],
  fieldsOf: ({ id: _, ...fields }) => fields,
  recordOf: (id, fields) => ({ id, ...fields }),
  check({ written: { name, from, limits }, path }, _, state) {
    if (name === '')
      throw invalid(`${path}.name`, text('The name must not be empty.', 'Der Name darf nicht leer sein.'));
    if (limits?.length === 0)
      throw invalid(`${path}.limits`, text('A semester needs a week.', 'Ein Semester braucht eine Woche.'));
    const start = from && weekStartOf(state, from);
    if (from === start) return;
    throw invalid(
      `${path}.from`,
      text(
        `A semester starts on the first day of a week, such as ${start}.`,
        `Ein Semester beginnt am ersten Tag einer Woche, etwa ${start}.`,
      ),
    );
  },
  consequences: (state, _, removed) =>
    [...state.modules.values()]
      .filter(({ semesterId }) => removed.some(({ id }) => id === semesterId))
      .map((module) => modules.Removed.of(module)),
});

export const BLANK_MODULE: Fields<Module> = {
  semesterId: '',
  code: '',
  name: '',
  programme: '',
  groupIds: [],
  teachers: { lecture: [], tutorial: [], practical: [], test: [] },
  closedWeeks: [],
  mostPerWeek: null,
  activities: [],
};

export const editModules = editRecords<SemesterState, Module, Fields<Module>>({
  records: modules,
  blank: () => BLANK_MODULE,
  required: ['semesterId', 'code'],
  fieldsOf: ({ id: _, ...fields }) => fields,
  recordOf: (id, fields) => ({ id, ...fields }),
  check(entry, table, state) {
    const { fields, written, path } = entry;
    found(state.semesters, fields.semesterId, `${path}.semesterId`);
    const fellows = new Map([...table].filter(([, { semesterId }]) => semesterId === fields.semesterId));
    if (fellows.size > MOST_MODULES) {
      throw invalid(
        `${path}.semesterId`,
        text(
          `A semester has at most ${MOST_MODULES} modules.`,
          `Ein Semester hat höchstens ${MOST_MODULES} Module.`,
        ),
      );
    }
    requireFreeCode({ ...entry, written: fields }, fellows, ({ code }) => code);
    requireAll(state.groups, written.groupIds, `${path}.groupIds`);
    for (const kind of ACTIVITY_KINDS)
      requireAll(state.teachers, written.teachers?.[kind], `${path}.teachers.${kind}`);
    written.activities?.forEach(({ key, teacherIds }, index, all) => {
      const field = `${path}.activities.${index}`;
      requireAll(state.teachers, teacherIds, `${field}.teacherIds`);
      if (all.findIndex((each) => each.key === key) === index) return;
      throw invalid(
        `${field}.key`,
        text(`Two activities have the key ${key}.`, `Zwei Veranstaltungen haben den Schlüssel ${key}.`),
      );
    });
  },
});
