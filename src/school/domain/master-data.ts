import type { Id } from '../../events/domain/event.js';
import { personal } from '../../events/domain/personal.js';
import type { Records } from '../../events/domain/records.js';
import { conflict, found, invalid } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { atomsOf } from './atoms.js';
import { buildings, groups, rooms, subjects, teachers } from './events.js';
import { detailsOf } from './names.js';
import { editRecords, requireAll, type Editor, type Entry } from './record-edits.js';
import type { Building, Group, Room, RoomWishes, SchoolState, Subject, Teacher } from './school.js';

export type Fields<R> = Required<Omit<R, 'id' | 'combinations'>>;
export type TeacherFields = Omit<Fields<Teacher>, 'personal'> & { code: string; name: string; email: string };

const NAMES = { code: '', name: '' };
const NO_WISHES: Required<RoomWishes> = { roomWishes: [], roomType: null };

export const BLANK_SUBJECT: Fields<Subject> = { ...NAMES, ...NO_WISHES };
export const BLANK_BUILDING: Fields<Building> = { ...NAMES, travel: [] };
export const BLANK_ROOM: Fields<Room> = { ...NAMES, capacity: null, buildingId: null, type: null };
export const BLANK_GROUP: Fields<Group> = {
  ...NAMES,
  ...NO_WISHES,
  kind: 'class',
  size: null,
  includes: [],
  partOf: null,
};

export function requireFreeCode<R extends { id: Id }>(
  { id, written: { code }, path }: Entry<{ code: string }>,
  table: Map<Id, R>,
  codeOf: (record: R) => string,
): void {
  if (code === undefined) return;
  if (code === '')
    throw invalid(`${path}.code`, text('The code must not be empty.', 'Das Kürzel darf nicht leer sein.'));
  for (const other of table.values()) {
    if (other.id === id || codeOf(other) !== code) continue;
    throw conflict(
      'code-taken',
      text(`The code ${code} is taken.`, `Das Kürzel ${code} ist schon vergeben.`),
      {
        field: `${path}.code`,
      },
    );
  }
}

type Check<R> = Editor<SchoolState, R, Fields<R> & { code: string }>['check'];

const coded = <R extends { id: Id; code: string }>(
  records: Records<SchoolState, R>,
  blank: Fields<R> & { code: string },
  check: Check<R>,
): Editor<SchoolState, R, Fields<R> & { code: string }> => ({
  records,
  blank: () => blank,
  required: ['code'],
  fieldsOf: (record) => ({ ...blank, ...record }),
  recordOf: (id, fields) => ({ ...fields, id }) as unknown as R,
  check(entry, table, school) {
    requireFreeCode(entry, table, ({ code }) => code);
    check(entry, table, school);
  },
});

export const editSubjects = editRecords(
  coded(subjects, BLANK_SUBJECT, ({ written, path }, _, school) =>
    requireAll(school.rooms, written.roomWishes, `${path}.roomWishes`),
  ),
);

export const editRooms = editRecords(
  coded(rooms, BLANK_ROOM, ({ written: { buildingId }, path }, _, school) => {
    if (buildingId) found(school.buildings, buildingId, `${path}.buildingId`);
  }),
);

export const editBuildings = editRecords(
  coded(buildings, BLANK_BUILDING, ({ id, written, path }, table) => {
    const others = written.travel?.map(({ buildingId }) => buildingId);
    requireAll(table, others, `${path}.travel`);
    if (!others?.includes(id)) return;
    throw invalid(
      `${path}.travel`,
      text('A building has no way to itself.', 'Ein Gebäude hat keinen Weg zu sich selbst.'),
    );
  }),
);

export const editGroups = editRecords(
  coded(groups, BLANK_GROUP, ({ id, fields, written, path }, table, school) => {
    requireAll(school.rooms, written.roomWishes, `${path}.roomWishes`);
    requireAll(table, written.includes, `${path}.includes`);
    if (written.includes === undefined && written.partOf === undefined) return;
    const { code, includes, partOf } = fields;
    const divided = partOf && found(table, partOf.classId, `${path}.partOf.classId`);
    if (divided && (divided.partOf || divided.includes.length > 0)) {
      throw invalid(
        `${path}.partOf`,
        text(
          `${divided.code} cannot be divided, because it is a part or is made of other groups.`,
          `${divided.code} lässt sich nicht teilen: Es ist ein Teil oder besteht aus anderen Gruppen.`,
        ),
      );
    }
    if (includes.length > 0 && (partOf || [...table.values()].some((each) => each.partOf?.classId === id))) {
      throw invalid(
        `${path}.includes`,
        text(
          `${code} is a part or is divided, so it cannot be made of other groups too.`,
          `${code} ist ein Teil oder geteilt und kann nicht zugleich aus anderen Gruppen bestehen.`,
        ),
      );
    }
    const within = new Set(includes);
    for (const each of within) for (const inner of table.get(each)?.includes ?? []) within.add(inner);
    if (within.has(id))
      throw invalid(
        `${path}.includes`,
        text(`${code} would contain itself.`, `${code} enthielte sich selbst.`),
      );
    atomsOf({ groups: table });
  }),
);

export function teacherFields(teacher: Teacher): TeacherFields {
  const { code, name } = detailsOf(teacher);
  const { subjectIds, roomWishes = [], roomType = null } = teacher;
  return { code, name, email: teacher.personal.details?.email ?? '', subjectIds, roomWishes, roomType };
}

export const editTeachers = editRecords<SchoolState, Teacher, TeacherFields>({
  records: teachers,
  blank: () => ({ ...NAMES, ...NO_WISHES, email: '', subjectIds: [] }),
  required: ['code'],
  fieldsOf: teacherFields,
  recordOf: (id, { code, name, email, ...rest }, stored) => ({
    id,
    personal:
      stored?.personal.details === null
        ? stored.personal
        : personal(id, { code, name, ...(email && { email }) }),
    ...rest,
  }),
  check(entry, table, school) {
    const { id, written, path } = entry;
    if (!table.get(id)!.personal.details && (written.code ?? written.name ?? written.email) !== undefined) {
      throw conflict(
        'erased',
        text("This teacher's details have been erased.", 'Die Daten dieser Lehrkraft wurden gelöscht.'),
      );
    }
    requireFreeCode(entry, table, (teacher) => detailsOf(teacher).code);
    requireAll(school.subjects, written.subjectIds, `${path}.subjectIds`);
    requireAll(school.rooms, written.roomWishes, `${path}.roomWishes`);
  },
});
