import type { Id } from '../../events/domain/event.js';
import { personal } from '../../events/domain/personal.js';
import { text } from '../../events/domain/text.js';
import type { Group } from '../../school/domain/school.js';
import { virtualRoom } from '../../timetable/domain/rules/kinds/virtual-room.js';
import { LONGEST_NAME, requireGridWithinLimits } from '../domain/limits.js';
import { add, localId } from '../domain/school-file.js';
import { guessGrid } from '../guess-grid.js';
import type { Xml } from '../xml.js';
import type { Names, Reading } from './reading.js';

/** FET's stand-in for a room without a limit. */
export const UNLIMITED_SEATS = 30_000;

export function readMasterData(root: Xml, reading: Reading): void {
  const { school } = reading;
  const listed = (list: string, item: string): Xml[] => root.optional(list)?.all(item) ?? [];
  school.name = root.filled('Institution_Name')?.text.trim().slice(0, LONGEST_NAME) ?? '';
  readGrid(root, reading);

  for (const each of listed('Subjects_List', 'Subject')) add(school.subjects, named(each, reading.subjects));
  for (const each of listed('Buildings_List', 'Building'))
    add(school.buildings, named(each, reading.buildings));
  for (const tag of listed('Activity_Tags_List', 'Activity_Tag'))
    reading.tags.define(tag.required('Name'), tag.required('Name').text);

  for (const teacher of listed('Teachers_List', 'Teacher')) {
    const { id, code, name } = named(teacher, reading.teachers);
    const qualified = teacher.optional('Qualified_Subjects')?.all('Qualified_Subject') ?? [];
    const subjectIds = qualified.map((subject) => reading.subjects.get(subject));
    add(school.teachers, { id, personal: personal(id, { code, name }), subjectIds });
  }

  for (const room of listed('Rooms_List', 'Room')) {
    const seats = room.filled('Capacity')?.integer() ?? UNLIMITED_SEATS;
    add(school.rooms, {
      ...named(room, reading.rooms),
      capacity: seats < UNLIMITED_SEATS ? seats : null,
      buildingId: reading.buildings.optional(room.optional('Building')) ?? null,
    });
  }

  for (const room of listed('Rooms_List', 'Room'))
    if (room.filled('Virtual')?.flag()) readVirtualRoom(room, reading);

  for (const year of listed('Students_List', 'Year')) readStudents(year, reading);
}

function readVirtualRoom(room: Xml, { school, rooms, virtual }: Reading): void {
  const id = rooms.get(room.required('Name'));
  const sets = room
    .all('Set_of_Real_Rooms')
    .map((set) => set.all('Real_Room').map((name) => rooms.get(name)));
  virtual.add(id);
  add(school.rules, {
    id: localId('rule', school.rules.size),
    kind: virtualRoom.name,
    whom: { type: 'rooms', ids: [id] },
    lessons: {},
    params: { sets },
    weight: null,
    enabled: true,
  });
}

/** FET refers to things by `Name`, so that is the code. */
function named(element: Xml, names: Names<Id>): { id: Id; code: string; name: string } {
  const name = element.required('Name');
  const id = names.define(name, localId(element.name, name.text));
  const code = name.text.trim();
  return { id, code, name: element.filled('Long_Name')?.text.trim().slice(0, LONGEST_NAME) ?? code };
}

/** The names of a FET file's days or hours. Files before 5.27 list them without a wrapping element. */
export function gridNames(root: Xml, what: 'Day' | 'Hour'): Xml[] {
  const list = root.required(`${what}s_List`);
  const names = list.all(what, 'Name').map((each) => (each.name === 'Name' ? each : each.required('Name')));
  if (names.length > 0) return names;
  throw list.fault(text(`<${list.name}> is empty.`, `<${list.name}> ist leer.`));
}

function readGrid(root: Xml, reading: Reading): void {
  const [days, hours] = [gridNames(root, 'Day'), gridNames(root, 'Hour')];
  requireGridWithinLimits(days.length, hours.length);
  days.forEach((name, index) => reading.days.define(name, index));
  hours.forEach((name, index) => reading.hours.define(name, index));

  const labels = (what: 'Day' | 'Hour', names: Xml[]): string[] => {
    const elements = root.required(`${what}s_List`).all(what);
    return names.map((name, index) =>
      (elements[index]?.filled('Long_Name') ?? name).text.trim().slice(0, LONGEST_NAME),
    );
  };
  const { grid, warnings } = guessGrid(labels('Day', days), labels('Hour', hours));
  reading.school.grid = grid;
  reading.file.warnings.push(...warnings);
}

/** Years hold groups, which hold subgroups. One that stands under several parents is the same pupils. */
function readStudents(element: Xml, reading: Reading): Id {
  const { groups } = reading.school;
  const name = element.required('Name');
  const children =
    element.name === 'Subgroup' ? [] : element.all(element.name === 'Year' ? 'Group' : 'Subgroup');
  const kind =
    element.name === 'Subgroup' ? 'part' : element.name === 'Year' && children.length > 0 ? 'year' : 'class';
  const group: Group = reading.groups.has(name)
    ? groups.get(reading.groups.get(name))!
    : add(groups, {
        ...named(element, reading.groups),
        kind,
        size: element.filled('Number_of_Students')?.integer() || null,
        includes: [],
        partOf: null,
      });
  group.includes = [
    ...new Set([...group.includes, ...children.map((child) => readStudents(child, reading))]),
  ];
  return group.id;
}
