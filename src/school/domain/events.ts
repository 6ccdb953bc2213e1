import { defineEvent, type EventKind } from '../../events/domain/event.js';
import { defineRecords } from '../../events/domain/records.js';
import { defineSetting } from '../../events/domain/setting.js';
import { text } from '../../events/domain/text.js';
import { dateText, spanText, type IsoDate } from './dates.js';
import { detailsOf } from './names.js';
import type { Building, Group, Holiday, Pupil, Room, SchoolState, Subject, Teacher } from './school.js';

export const SchoolFounded = defineEvent<SchoolState, { name: string; timeZone: string; anchor: IsoDate }>({
  type: 'SchoolFounded',
  evolve(school, { name, timeZone, anchor }) {
    Object.assign(school, { name, timeZone, rotation: { ...school.rotation, anchor } });
  },
  opposite: () => null,
  stands: () => true,
  topics: () => ['setting:name'],
  describe: ({ name }) => text(`Created the school ${name}`, `Schule ${name} angelegt`),
});

export const SchoolRenamed = defineSetting<SchoolState, 'name'>('SchoolRenamed', 'name', (name) =>
  text(`Renamed the school to ${name}`, `Schule in ${name} umbenannt`),
);

export const TimeZoneChanged = defineSetting<SchoolState, 'timeZone'>('TimeZoneChanged', 'timeZone', (zone) =>
  text(`Set the time zone to ${zone}`, `Zeitzone auf ${zone} gesetzt`),
);

export const GridChanged = defineSetting<SchoolState, 'grid'>('GridChanged', 'grid', ({ days, periods }) =>
  text(
    `Set the grid to ${days.length} days of ${periods.length} periods`,
    `Zeitraster auf ${days.length} Tage mit ${periods.length} Stunden gesetzt`,
  ),
);

export const RotationChanged = defineSetting<SchoolState, 'rotation'>(
  'RotationChanged',
  'rotation',
  ({ length, anchor }) =>
    text(
      `Set the week rotation: length ${length}, counted from ${dateText(anchor).en}`,
      `Wochenrhythmus gesetzt: Länge ${length}, gezählt ab ${dateText(anchor).de}`,
    ),
);

export const YearChanged = defineSetting<SchoolState, 'year'>('YearChanged', 'year', (year) => {
  if (!year) return text('Cleared the school year', 'Schuljahr entfernt');
  const { en, de } = spanText(year.from, year.to);
  return text(`Set the school year to ${en}`, `Schuljahr auf ${de} gesetzt`);
});

export const holidays = defineRecords<SchoolState, Holiday>({
  name: 'Holiday',
  table: (school) => school.holidays,
  label: ({ name, from, to }) =>
    text(`the holiday ${name} (${spanText(from, to).en})`, `Ferien ${name} (${spanText(from, to).de})`),
});

export const teachers = defineRecords<SchoolState, Teacher>({
  name: 'Teacher',
  table: (school) => school.teachers,
  label: (teacher) => text(`teacher ${detailsOf(teacher).code}`, `Lehrkraft ${detailsOf(teacher).code}`),
});

export const groups = defineRecords<SchoolState, Group>({
  name: 'Group',
  table: (school) => school.groups,
  label: ({ code }) => text(`group ${code}`, `Gruppe ${code}`),
});

export const pupils = defineRecords<SchoolState, Pupil>({
  name: 'Pupil',
  table: (school) => school.pupils,
  label: (pupil) => text(`pupil ${detailsOf(pupil).name}`, `Schüler/in ${detailsOf(pupil).name}`),
});

export const subjects = defineRecords<SchoolState, Subject>({
  name: 'Subject',
  table: (school) => school.subjects,
  label: ({ code }) => text(`subject ${code}`, `Fach ${code}`),
});

export const buildings = defineRecords<SchoolState, Building>({
  name: 'Building',
  table: (school) => school.buildings,
  label: ({ code }) => text(`building ${code}`, `Gebäude ${code}`),
});

export const rooms = defineRecords<SchoolState, Room>({
  name: 'Room',
  table: (school) => school.rooms,
  label: ({ code }) => text(`room ${code}`, `Raum ${code}`),
});

export const schoolEvents: EventKind<SchoolState>[] = [
  SchoolFounded,
  SchoolRenamed,
  TimeZoneChanged,
  GridChanged,
  RotationChanged,
  YearChanged,
  ...[holidays, teachers, groups, pupils, subjects, buildings, rooms].flatMap((records) => records.events),
];
