import { same, unique } from '../../events/domain/collections.js';
import { defineEvent, type Event, type EventKind, type Id } from '../../events/domain/event.js';
import { defineRecords } from '../../events/domain/records.js';
import { counted, text, type Text } from '../../events/domain/text.js';
import { dateText, spanText } from '../../school/domain/dates.js';
import { monthText, type Month } from '../../school/domain/months.js';
import { captionLine, codeOf, NAMELESS, teacherCode } from '../../school/domain/names.js';
import type {
  CollegeState,
  Department,
  LecturerTerms,
  PayStatement,
  Presence,
  SavedReport,
  SubjectTarget,
} from './college.js';

export const presenceOwner = (state: CollegeState, { kind, whoId }: Presence): string =>
  kind === 'group' ? codeOf(state.groups, whoId) : teacherCode(state, whoId);

export const presences = defineRecords<CollegeState, Presence>({
  name: 'Presence',
  table: (state) => state.presences,
  about: ({ kind, whoId }) => [`${kind}:${whoId}`],
  label(presence, state) {
    const [who, when] = [presenceOwner(state, presence), spanText(presence.from, presence.to)];
    return presence.status === 'present'
      ? text(`the presence of ${who} (${when.en})`, `Anwesenheit von ${who} (${when.de})`)
      : text(`a blocked time of ${who} (${when.en})`, `Sperrzeit von ${who} (${when.de})`);
  },
});

export const departments = defineRecords<CollegeState, Department>({
  name: 'Department',
  table: (state) => state.departments,
  label: ({ name }) => text(`the department ${name}`, `Fachbereich ${name}`),
});

export const lecturerTerms = defineRecords<CollegeState, LecturerTerms>({
  name: 'LecturerTerms',
  table: (state) => state.lecturerTerms,
  about: ({ teacherId }) => [`teacher:${teacherId}`],
  label({ teacherId, from, rate }, state) {
    const [who, date] = [teacherCode(state, teacherId), dateText(from)];
    return text(
      `the terms of ${who} from ${date.en} (rate ${rate ?? '–'})`,
      `Konditionen von ${who} ab ${date.de} (Satz ${rate ?? '–'})`,
    );
  },
});

export const subjectTargets = defineRecords<CollegeState, SubjectTarget>({
  name: 'SubjectTarget',
  table: (state) => state.subjectTargets,
  label({ subjectId, groupId, hours }, state) {
    const name = captionLine(codeOf(state.subjects, subjectId), groupId ? codeOf(state.groups, groupId) : '');
    return text(`the target of ${name} (${hours})`, `Soll von ${name} (${hours})`);
  },
});

export const savedReports = defineRecords<CollegeState, SavedReport>({
  name: 'SavedReport',
  table: (state) => state.savedReports,
  label: ({ name }) => text(`the report ${name}`, `Bericht ${name}`),
});

/** It holds the statements themselves, so that no later change of lessons, rates or code can alter a payment. */
export const LecturersPaid = defineEvent<CollegeState, { month: Month; statements: PayStatement[] }>({
  type: 'LecturersPaid',
  evolve: (state, { month, statements }) => void state.payStatements.set(month, statements),
  opposite: () => null,
  stands: () => true,
  topics: ({ month }) => [`closing:${month}`],
  describe: ({ month, statements: { length } }) =>
    text(
      `Fixed the pay of ${counted(length, 'teacher')} for ${monthText(month).en}`,
      `Honorar von ${counted(length, 'Lehrkraft', 'Lehrkräften')} für ${monthText(month).de} festgeschrieben`,
    ),
});

interface Naming extends EventKind<CollegeState, { id: Id; from: Id[]; to: Id[] }> {
  /** The event, if any, after which exactly these accounts and tokens are named. */
  set(state: CollegeState, id: Id, people: readonly Id[]): Event[];
}

/** The log has no names of accounts, so its sentences only count them. */
function defineNaming(
  type: string,
  table: 'departmentPlanners' | 'roomBookers',
  topic: string,
  describe: (state: CollegeState, id: Id, count: number) => Text,
): Naming {
  const named = (state: CollegeState, id: Id): Id[] => state[table].get(id) ?? [];
  const Named: EventKind<CollegeState, { id: Id; from: Id[]; to: Id[] }> = defineEvent({
    type,
    evolve: (state, { id, to }) => void (to.length > 0 ? state[table].set(id, to) : state[table].delete(id)),
    opposite: ({ id, from, to }) => Named.of({ id, from: to, to: from }),
    stands: (state, { id, to }) => same(named(state, id), to),
    topics: ({ id }) => [`${table.toLowerCase()}:${id}`, `${topic}:${id}`],
    describe: ({ id, to }, state) => describe(state, id, to.length),
  });
  return {
    ...Named,
    set(state, id, people) {
      const [from, to] = [named(state, id), unique(people).sort()];
      return same(from, to) ? [] : [Named.of({ id, from, to })];
    },
  };
}

export const PlannersNamed = defineNaming(
  'DepartmentPlannersNamed',
  'departmentPlanners',
  'department',
  (state, id, count) => {
    const name = state.departments.get(id)?.name ?? NAMELESS;
    return text(
      `Limited ${counted(count, 'planner')} to the department ${name}`,
      `${counted(count, 'Person', 'Personen')} auf den Fachbereich ${name} beschränkt`,
    );
  },
);

export const BookersNamed = defineNaming('RoomBookersNamed', 'roomBookers', 'room', (state, id, count) => {
  const room = codeOf(state.rooms, id);
  return count === 0
    ? text(`Opened room ${room} to all planners`, `Raum ${room} für alle Planenden freigegeben`)
    : text(
        `Named ${counted(count, 'person', 'people')} who may book room ${room}`,
        `${counted(count, 'Person', 'Personen')} zum Buchen von Raum ${room} berechtigt`,
      );
});

export const collegeEvents: EventKind<CollegeState>[] = [
  ...[presences, departments, lecturerTerms, subjectTargets, savedReports].flatMap(({ events }) => events),
  LecturersPaid,
  PlannersNamed,
  BookersNamed,
];
