import { same, sum, unique } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { text } from '../../events/domain/text.js';
import type { Grid } from '../../school/domain/grid.js';
import { sharePupils, weeksMeet } from '../../timetable/domain/plan.js';
import { kindNamed } from '../../timetable/domain/rules/catalogue.js';
import { fileName, type WrittenFile } from '../domain/table-file.js';
import { UNLIMITED_SEATS } from '../fet/master-data.js';
import { guessGrid } from '../guess-grid.js';
import { xmlBytes } from '../output/markup.js';
import { distinct } from '../domain/distinct.js';
import { LOST, numbered, type Export } from '../output/writer.js';
import { Constraints, type FetNames } from './constraints.js';
import { counting, each, markupOf, type Element } from './elements.js';
import { studentsOf } from './students.js';

/** Any school as a file of FET 6, which FET 7 reads too. Placed lessons are locked where they are. */
export function writeFet(out: Export): WrittenFile[] {
  const { state } = out;
  const lessons = out.courses.flatMap((course) => out.lessonsOf(course));
  const numbers = numbered(lessons.map(({ ref }) => (/^\d{1,9}$/.test(ref ?? '') ? Number(ref) : null)));
  const names: FetNames = {
    days: distinct(state.grid.days.map(({ name }) => name)),
    hours: distinct(hourNames(state.grid)),
    activities: new Map(lessons.map(({ id }, at) => [id, numbers[at]!])),
  };
  const constraints = new Constraints(out, names);
  constraints.add('Time', 'BasicCompulsoryTime', []);
  constraints.add('Space', 'BasicCompulsorySpace', []);
  // Before the rules, because of two rooms demanded for a lesson, reading takes the first for its placement.
  addPlacements(out, constraints, names);
  addCouplings(out, constraints, names);
  for (const rule of state.rules.values()) constraints.rule(rule);

  const named = (tag: string, all: string[]): Element[] =>
    each(
      tag,
      all.map((name): Element[] => [['Name', name]]),
    );
  const codes = (table: 'subjects' | 'buildings'): string[] =>
    [...state[table].keys()].map((id) => out.code(table, id));
  const body: Element[] = [
    ['Mode', 'Official'],
    ['Institution_Name', state.name],
    ['Comments', ''],
    ['Days_List', counting('Number_of_Days', named('Day', names.days))],
    ['Hours_List', counting('Number_of_Hours', named('Hour', names.hours))],
    ['Subjects_List', named('Subject', codes('subjects'))],
    ['Activity_Tags_List', named('Activity_Tag', tagsOf(out))],
    ['Teachers_List', teachersOf(out)],
    ['Students_List', studentsOf(out)],
    ['Activities_List', activitiesOf(out, names)],
    ['Buildings_List', named('Building', codes('buildings'))],
    ['Rooms_List', roomsOf(out)],
    ['Time_Constraints_List', constraints.lists.Time],
    ['Space_Constraints_List', constraints.lists.Space],
  ];
  noteLosses(out);
  const bytes = xmlBytes(
    `<fet version="6.0.0">\n${body.map((element) => markupOf(element)).join('\n')}</fet>`,
  );
  return [{ name: fileName(state.name, 'fet'), type: 'application/xml', bytes }];
}

/** FET has no bells, so the names carry them unless they would be guessed rightly anyway. */
function hourNames({ periods }: Grid): string[] {
  const names = periods.map(({ name }) => name);
  const bells = (all: Grid['periods']): string[] => all.map(({ start, end }) => `${start}-${end}`);
  if (names.length === 0 || same(bells(guessGrid([], names).grid.periods), bells(periods))) return names;
  return bells(periods).map((times, at) =>
    /\d[:.h]\d\d/.test(names[at]!) ? times : `${names[at]} ${times}`,
  );
}

const tagsOf = ({ state, courses }: Export): string[] =>
  unique([
    ...courses.flatMap(({ tags }) => tags),
    ...[...state.rules.values()].flatMap(({ kind, lessons, params }) => [
      ...(lessons.tag ? [lessons.tag] : []),
      ...Object.entries(kindNamed(kind).params).flatMap(([name, type]) =>
        type === 'tag' ? [params[name] as string] : [],
      ),
    ]),
  ]);

const teachersOf = (out: Export): Element[] =>
  [...out.state.teachers.values()].map(({ id, subjectIds }) => [
    'Teacher',
    [
      ['Name', out.code('teachers', id)],
      [
        'Qualified_Subjects',
        each(
          'Qualified_Subject',
          subjectIds.map((subject) => out.code('subjects', subject)),
        ),
      ],
    ],
  ]);

/** By virtual room, the sets of real rooms from each of which it takes one. */
const virtualRooms = ({ state }: Export): Map<Id, Id[][]> =>
  new Map(
    [...state.rules.values()]
      .filter(({ kind, enabled }) => kind === 'virtual-room' && enabled)
      .flatMap(({ whom, params }) => (whom?.ids ?? []).map((id) => [id, params['sets'] as Id[][]] as const)),
  );

const realRooms = (out: Export, ids: Id[]): Element[] =>
  counting(
    'Number_of_Real_Rooms',
    each(
      'Real_Room',
      ids.map((id) => out.code('rooms', id)),
    ),
  );

function roomsOf(out: Export): Element[] {
  const virtual = virtualRooms(out);
  return [...out.state.rooms.values()].map(({ id, capacity, buildingId }) => {
    const sets = virtual.get(id)?.map((set) => realRooms(out, set));
    return [
      'Room',
      [
        ['Name', out.code('rooms', id)],
        ['Building', buildingId ? out.code('buildings', buildingId) : ''],
        ['Capacity', capacity ?? UNLIMITED_SEATS],
        ['Virtual', Boolean(sets)],
        ...(sets ? counting('Number_of_Sets_of_Real_Rooms', each('Set_of_Real_Rooms', sets)) : []),
      ],
    ];
  });
}

/** FET has one week. Of lessons that take turns in one place, only the first stays active. */
function takingTurns(out: Export): Set<Id> {
  const { layout } = out;
  const [active, inactive] = [new Set<Id>(), new Set<Id>()];
  const partTime = layout
    .placed(layout.plan.all)
    .filter(({ lesson }) => lesson.course.weeks.kind !== 'every');
  for (const own of partTime.sort((a, b) => (a.lesson.layers[0] ?? 0) - (b.lesson.layers[0] ?? 0))) {
    const rival = layout.during(own).some(({ lesson, roomIds }) => {
      if (!active.has(lesson.id) || weeksMeet(own.lesson, lesson)) return false;
      const used = [...own.lesson.course.teacherIds, ...own.roomIds];
      return (
        sharePupils(own.lesson, lesson) ||
        [...lesson.course.teacherIds, ...roomIds].some((id) => used.includes(id))
      );
    });
    (rival ? inactive : active).add(own.lesson.id);
  }
  const all = layout.plan.all.filter(({ course }) => course.weeks.kind !== 'every');
  out.lose(
    all.length - inactive.size,
    text('the weeks of lessons, written as weekly', 'die Wochen von Stunden, als wöchentlich geschrieben'),
  );
  out.lose(
    inactive.size,
    text(
      'lessons that take turns with others, written as inactive',
      'Stunden im Wechsel mit anderen, als inaktiv geschrieben',
    ),
  );
  return inactive;
}

function activitiesOf(out: Export, { activities }: FetNames): Element[] {
  const inactive = takingTurns(out);
  return out.courses.flatMap((course) => {
    const lessons = out.lessonsOf(course);
    const teaching: Element[] = [
      ...each(
        'Teacher',
        course.teacherIds.map((id) => out.code('teachers', id)),
      ),
      ['Subject', out.code('subjects', course.subjectId)],
      ...each('Activity_Tag', course.tags),
      ...each(
        'Students',
        course.groupIds.map((id) => out.code('groups', id)),
      ),
    ];
    return lessons.map(({ id, length }): Element => [
      'Activity',
      [
        ...teaching,
        ['Duration', length],
        ['Total_Duration', sum(lessons, (lesson) => lesson.length)],
        ['Id', activities.get(id)!],
        ['Activity_Group_Id', lessons.length > 1 ? activities.get(lessons[0]!.id)! : 0],
        ...each('Number_Of_Students', course.size === null ? [] : [course.size]),
        ['Active', !inactive.has(id)],
      ],
    ]);
  });
}

function addCouplings(out: Export, constraints: Constraints, { activities }: FetNames): void {
  const { couplings, lessons } = out.state;
  for (const { parts } of couplings.values()) {
    for (const offset of unique(parts.map((part) => part.offset))) {
      const ids = parts.filter((part) => part.offset === offset).map(({ lessonId }) => lessonId);
      if (ids.length > 1) constraints.add('Time', 'ActivitiesSameStartingTime', constraints.activities(ids));
      if (parts.every((part) => part.offset >= offset)) continue;
      const before = parts.find((part) => part.offset + lessons.get(part.lessonId)!.length === offset);
      if (!before) out.lose(1, text('offsets within couplings', 'Versätze in Kopplungen'));
      else {
        constraints.add('Time', 'TwoActivitiesConsecutive', [
          ['First_Activity_Id', activities.get(before.lessonId)!],
          ['Second_Activity_Id', activities.get(ids[0]!)!],
        ]);
      }
    }
  }
}

function addPlacements(out: Export, constraints: Constraints, { days, hours, activities }: FetNames): void {
  const virtual = virtualRooms(out);
  for (const { id, course } of out.layout.plan.all) {
    const { slot, roomIds, timePinned, roomsPinned } = out.layout.placementOf(id);
    const [room, ...more] = roomIds;
    const activity: Element = ['Activity_Id', activities.get(id)!];
    if (slot) {
      const time: Element[] = [
        ['Preferred_Day', days[slot.day]!],
        ['Preferred_Hour', hours[slot.period]!],
      ];
      constraints.add('Time', 'ActivityPreferredStartingTime', [
        activity,
        ...time,
        ['Permanently_Locked', timePinned],
      ]);
    }
    if (room) {
      const real = virtual.has(room) ? realRooms(out, more) : [];
      constraints.add('Space', 'ActivityPreferredRoom', [
        activity,
        ['Room', out.code('rooms', room)],
        ...real,
        ['Permanently_Locked', roomsPinned],
      ]);
      if (!virtual.has(room))
        out.lose(more.length, text('further rooms of a lesson', 'weitere Räume einer Stunde'));
    }
    if (course.roomWishes.length > 0 && !same(course.roomWishes, [room])) {
      const params = { rooms: course.roomWishes };
      constraints.rule({
        id,
        kind: 'allowed-rooms',
        whom: null,
        lessons: { ids: [id] },
        params,
        weight: null,
        enabled: true,
      });
    }
  }
}

function noteLosses(out: Export): void {
  const { state } = out;
  const coded = [...state.subjects.values(), ...state.rooms.values(), ...state.groups.values()];
  const named = [...coded, ...[...state.teachers.values()].flatMap(({ personal }) => personal.details ?? [])];
  out.lose(named.filter(({ code, name }) => code !== name).length, text('long names', 'Langnamen'));
  out.lose(out.courses.filter(({ value }) => value !== '1').length, LOST.values);
  out.lose(state.grid.days.filter(({ bells }) => bells).length, LOST.dayBells);
  out.lose(state.holidays.size, LOST.holidays);
  out.lose(state.absences.size, LOST.dated);
}
