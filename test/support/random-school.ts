import fc from 'fast-check';
import { buildings } from '../../src/school/domain/events.js';
import { slotsOf } from '../../src/school/domain/grid.js';
import { lessons as lessonRecords } from '../../src/timetable/domain/events.js';
import { TOPICS } from '../../src/timetable/domain/rules/catalogue.js';
import { whomOf } from '../../src/timetable/domain/rules/labels.js';
import { PLACES } from '../../src/timetable/domain/rules/rule.js';
import { TestSchool, WEEK_A, WEEK_B } from './school.js';

const GRID = { days: 3, periods: 5 };
const [TEACHERS, ROOMS] = [
  ['T1', 'T2', 'T3', 'T4'],
  ['R1', 'R2', 'R3'],
];
const GROUPS = ['5a', '5b', 'half1', 'half2'];

const SLOTS = fc.subarray(slotsOf(new TestSchool(GRID).state.grid));

const PARAMS = {
  count: fc.nat(3),
  flag: fc.boolean(),
  slots: SLOTS,
  rooms: fc.subarray(ROOMS, { minLength: 1 }),
  roomSets: fc.constantFrom([['R1'], ['R2']], [['R1', 'R2'], ['R1']], [['R1', 'R2']]),
  period: fc.nat(4),
  percent: fc.constantFrom(0, 50, 70, 100),
  place: fc.constantFrom(...PLACES),
  ranks: fc.array(SLOTS, { minLength: 1, maxLength: 3 }),
  tag: fc.constantFrom('x', 'y'),
};

const lesson = fc.record({
  subject: fc.constantFrom('S', 'S', 'U'),
  /** It is a further lesson of the course before. */
  again: fc.constantFrom(false, false, false, true),
  teachers: fc.subarray(TEACHERS, { maxLength: 2 }),
  group: fc.constantFrom(...GROUPS),
  length: fc.constantFrom(1, 1, 1, 2),
  weeks: fc.constantFrom({ kind: 'every' }, { kind: 'every' }, WEEK_A, WEEK_B),
  tags: fc.subarray(['x', 'y']),
  roomWishes: fc.oneof(fc.constant([]), PARAMS.rooms),
});

function whomFor(kind) {
  const people = [
    { type: 'teachers', ids: null },
    { type: 'teachers', ids: ['T1'] },
    { type: 'groups', ids: null },
    { type: 'groups', ids: ['5a'] },
    { type: 'rooms', ids: null },
    { type: 'rooms', ids: ['R1'] },
  ];
  const { types, required } = whomOf(kind);
  if (kind.name === 'room-unavailable') return fc.constant({ type: 'rooms', ids: ['R1'] });
  if (kind.name === 'virtual-room') return fc.constant({ type: 'rooms', ids: ['R3'] });
  return fc.constantFrom(...people.filter(({ type }) => types.includes(type)), ...(required ? [] : [null]));
}

/** Made from the catalogue, so that a new kind is tested without a line here. */
const rule = fc.constantFrom(...TOPICS.flatMap(({ kinds }) => kinds)).chain((kind) =>
  fc.record({
    kind: fc.constant(kind),
    params: fc.record(
      Object.fromEntries(Object.entries(kind.params).map(([name, type]) => [name, PARAMS[type]])),
    ),
    whom: whomFor(kind),
    weight: fc.constantFrom(null, 0.5, 1, 3),
    division: fc.constantFrom({}, {}, {}, { perCourse: true }, { perSubject: true }, { perPerson: true }),
    picked: fc.option(fc.uniqueArray(fc.nat(5), { minLength: 2, maxLength: 4 }), { freq: 2 }),
  }),
);

/** A small school with split groups, A/B weeks, rooms in two buildings, perhaps a coupling, and rules of any kind. */
export const randomSchool = fc
  .record({
    lessons: fc.array(lesson, { minLength: 6, maxLength: 14 }),
    rules: fc.array(rule, { minLength: 1, maxLength: 5 }),
    coupled: fc.boolean(),
  })
  .map(({ lessons, rules, coupled }) => {
    const school = new TestSchool(GRID).group('5a', { size: 30 }).teacher('T1');
    for (const id of ['half1', 'half2'])
      school.group(id, { size: 15, partOf: { classId: '5a', division: 'halves' } });
    for (const id of ['North', 'South'])
      school.save(buildings, { id, code: id, name: id, travel: [{ buildingId: 'South', minutes: 20 }] }, {});
    for (const id of ROOMS)
      school.room(id, { capacity: id === 'R3' ? 20 : null, buildingId: id === 'R1' ? 'North' : 'South' });
    lessons.forEach(({ subject, again, teachers, group, ...more }, index) => {
      const [id, before] = [`l${index}`, school.state.lessons.get(`l${index - 1}`)];
      if (again && before)
        school.given(
          lessonRecords.Added.of({
            ...before,
            id,
            ref: id,
            length: more.length,
            position: before.position + 1,
          }),
        );
      else school.lesson(id, `${subject} ${group} ${teachers.join() || '-'}`, more);
    });
    if (coupled) school.couple('l0', 'l1');
    for (const { kind, params, picked, division, ...more } of rules) {
      school.rule(kind, params, {
        ...more,
        lessons: { ...(picked && { ids: picked.map((index) => `l${index}`) }), ...division },
      });
    }
    return school;
  });
