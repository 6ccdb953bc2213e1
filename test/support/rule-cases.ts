import { buildings, GridChanged } from '../../src/school/domain/events.js';
import { lessons, placing } from '../../src/timetable/domain/events.js';
import { kindNamed } from '../../src/timetable/domain/rules/catalogue.js';
import { at, PLAN, TestSchool } from './school.js';

export const slots = (...names) => ({ slots: names.map(at) });
export const MAY = { whom: { type: 'teachers', ids: ['MAY'] } };
export const EVERYONE = { whom: { type: 'teachers', ids: null } };
export const CLASS = { whom: { type: 'groups', ids: ['5a'] } };
export const ABC = { lessons: { ids: ['a', 'b', 'c'] } };

/** Lessons a, b and c of MAY with 5a at these times, and an innocent one of someone else. */
export const week = (a, b, c, more = {}) =>
  new TestSchool({ days: 3 })
    .lesson('a', 'Ma 5a MAY', { at: a, ...more })
    .lesson('b', 'Ma 5a MAY', { at: b })
    .lesson('c', 'Ma 5a MAY', { at: c })
    .lesson('other', 'En 6b ENG', { at: 'Wed 4' });

/** Lessons a and c in the north building, and b ten minutes away. Periods are five minutes apart. */
function campus(a, b, c) {
  const school = new TestSchool({ days: 3 });
  for (const id of ['North', 'South']) {
    school.save(buildings, { id, code: id, name: id, travel: [{ buildingId: 'South', minutes: 10 }] }, {});
    school.room(id, { buildingId: id });
  }
  return school
    .lesson('a', 'Ma 5a MAY', { at: a, rooms: ['North'], tags: ['sport'] })
    .lesson('b', 'Ma 5a MAY', { at: b, rooms: ['South'], tags: ['test'] })
    .lesson('c', 'Ma 5a MAY', { at: c, rooms: ['North'], tags: ['sport'] })
    .lesson('other', 'En 6b ENG', { at: 'Wed 4', rooms: ['South'] });
}

/** Lessons a, b and c of 5a in three subjects, with the innocent one. */
const subjects = (a, b, c, more = {}) =>
  new TestSchool({ days: 3 })
    .lesson('a', 'Ma 5a MAY', { at: a, ...more })
    .lesson('b', 'En 5a MAY', { at: b })
    .lesson('c', 'Bi 5a MAY', { at: c })
    .lesson('other', 'En 6b ENG', { at: 'Wed 4' });

/** Physics for all of 5a, and for each of its halves. */
export const halves = (a, b, c) =>
  new TestSchool({ days: 3 })
    .group('5a')
    .group('5a1', { kind: 'part', partOf: { classId: '5a', division: 'halves' } })
    .group('5a2', { kind: 'part', partOf: { classId: '5a', division: 'halves' } })
    .lesson('a', 'Ph 5a MAY', { at: a })
    .lesson('b', 'Ph 5a1 MAY', { at: b })
    .lesson('c', 'Ph 5a2 MAY', { at: c })
    .lesson('other', 'En 5a ENG', { at: 'Mon 1' });

/** Adds a further lesson to the course of lesson `to`. */
export function further(school, to, id, slot = null) {
  const position = [...school.state.lessons.values()].filter(({ courseId }) => courseId === to).length;
  school.given(lessons.Added.of({ id, courseId: to, length: 1, position, ref: id }));
  return school.given(...placing(school.state, PLAN, school.now)(id, { slot: at(slot) }));
}

function longBreakAfterSecond(school) {
  const { grid } = school.state;
  const periods = grid.periods.map((period, index) => ({ ...period, breakAfter: index === 1 }));
  return school.given(...GridChanged.set(school.state, { ...grid, periods }));
}

const NOON = { firstPeriod: 2, lastPeriod: 3 };
const WITH_OTHER = { lessons: { ids: ['a', 'b', 'other'] } };
const lunch = (school) => school.rule(kindNamed('breaks'), slots('Mon 2'));

/** For each kind: the school, the rule's parameters and selectors, the cost at weight 2, and the lessons at fault. */
export const weightedCases = () => ({
  breaks: [week('Mon 1', 'Mon 4', 'Tue 1', { length: 2 }), slots('Mon 2', 'Mon 3'), {}, 2, 'a'],
  unavailable: [week('Wed 3', 'Mon 1', 'Mon 2', { length: 2 }), slots('Wed 3', 'Wed 4'), MAY, 4, 'a'],
  'allowed-starts': [week('Mon 1', 'Tue 1', 'Tue 2', { length: 2 }), slots('Mon 1', 'Tue 1'), ABC, 2, 'c'],
  'allowed-slots': [
    week('Mon 1', 'Tue 1', 'Tue 2', { length: 3 }),
    slots('Mon 1', 'Tue 1', 'Tue 2'),
    ABC,
    4,
    'a',
  ],
  'ends-day': [week('Mon 1', 'Mon 5', 'Wed 1'), {}, ABC, 2, 'a'],
  'same-start': [week('Wed 1', 'Mon 1', 'Mon 2'), {}, { lessons: { ids: ['a', 'other'] } }, 2, 'a,other'],
  'min-days-apart': [week('Mon 1', 'Mon 2', 'Wed 1'), { days: 2 }, ABC, 4, 'a,b'],
  'min-periods-apart': [week('Mon 1', 'Mon 4', 'Tue 3', { length: 2 }), { periods: 2 }, ABC, 2, 'a,b'],
  'adjacent-if-same-day': [week('Mon 1', 'Mon 3', 'Mon 4', { length: 2 }), {}, ABC, 2, 'a,c'],
  'max-lessons-daily': [week('Wed 1', 'Wed 2', 'Wed 3'), { lessons: 1 }, ABC, 4, 'a,b,c'],
  'max-gaps-weekly': [week('Mon 1', 'Mon 5', 'Tue 3'), { gaps: 1 }, MAY, 4, 'a,b'],
  'max-gaps-daily': [week('Mon 1', 'Mon 3', 'Mon 6'), { gaps: 2 }, CLASS, 2, 'a,b,c'],
  'max-days': [week('Mon 1', 'Tue 1', 'Wed 1'), { days: 1 }, MAY, 4, 'a,b,c'],
  'min-periods-daily': [week('Mon 1', 'Mon 2', 'Tue 1'), { periods: 2, allowFreeDays: false }, CLASS, 6, 'c'],
  'early-start': [week('Mon 2', 'Tue 3', 'Wed 1'), { secondPeriodStarts: 1 }, CLASS, 2, 'a,b'],
  'same-day': [week('Mon 1', 'Mon 2', 'Tue 1'), {}, ABC, 4, 'a,c,b,c'],
  'same-period': [week('Mon 1', 'Tue 2', 'Wed 1'), {}, ABC, 4, 'a,b,b,c'],
  'max-days-apart': [week('Mon 1', 'Tue 1', 'Wed 1'), { days: 1 }, ABC, 2, 'a,c'],
  'not-overlapping': [week('Wed 3', 'Wed 5', null, { length: 2 }), {}, WITH_OTHER, 2, 'a,other'],
  consecutive: [lunch(week('Mon 1', 'Mon 3', 'Mon 5')), {}, ABC, 2, 'b,c'],
  grouped: [lunch(week('Mon 3', 'Mon 1', 'Mon 5')), {}, ABC, 2, 'a,b,c'],
  ordered: [week('Tue 1', 'Mon 4', 'Tue 2'), {}, ABC, 2, 'a,b'],
  'ordered-if-same-day': [week('Tue 2', 'Mon 4', 'Tue 1'), {}, ABC, 2, 'a,c'],
  'max-simultaneous': [
    week('Wed 4', 'Mon 1', null),
    { lessons: 1, ...slots('Wed 4', 'Mon 1') },
    WITH_OTHER,
    2,
    'a,other',
  ],
  'min-simultaneous': [
    week('Wed 4', 'Mon 1', null),
    { lessons: 2, allowEmpty: true, ...slots('Wed 4', 'Mon 1', 'Mon 2') },
    WITH_OTHER,
    2,
    'a,b,other',
  ],
  'max-occupied-slots': [
    week('Mon 1', 'Mon 2', 'Mon 3'),
    { periods: 1, ...slots('Mon 1', 'Mon 2') },
    ABC,
    2,
    'a,b',
  ],
  'min-days': [week('Mon 1', 'Mon 2', 'Mon 3'), { days: 3 }, MAY, 4, 'a,b,c'],
  'max-days-within': [week('Mon 2', 'Tue 4', 'Wed 5', { length: 2 }), { days: 1, ...NOON }, MAY, 2, 'a,b'],
  'max-periods-daily': [week('Mon 1', 'Mon 5', 'Tue 1', { length: 3 }), { periods: 2 }, MAY, 2, 'a,b'],
  'max-periods-within': [
    week('Mon 2', 'Mon 4', 'Tue 3', { length: 2 }),
    { periods: 1, ...NOON },
    MAY,
    2,
    'a,b',
  ],
  'max-periods-in-a-row': [week('Mon 1', 'Mon 3', 'Mon 5', { length: 2 }), { periods: 2 }, MAY, 2, 'a,b'],
  'max-span-daily': [week('Mon 1', 'Mon 6', 'Tue 1'), { periods: 3, oneLongerDay: true }, MAY, 4, 'a,b'],
  'min-rest': [week('Wed 6', 'Mon 2', 'Tue 1'), { periods: 3, circular: true }, MAY, 4, 'a,b'],
  'min-periods-between-tags': [
    campus('Mon 1', 'Mon 2', 'Mon 3'),
    { firstTag: 'sport', secondTag: 'test', periods: 1 },
    CLASS,
    2,
    'a,b',
  ],
  'max-building-changes-daily': [campus('Mon 1', 'Mon 3', 'Mon 5'), { changes: 1 }, MAY, 2, 'a,b,c'],
  'max-building-changes-weekly': [campus('Mon 1', 'Mon 3', 'Tue 5'), { changes: 0 }, MAY, 2, 'a,b'],
  'min-periods-between-buildings': [campus('Mon 1', 'Mon 4', 'Mon 6'), { periods: 2 }, MAY, 2, 'b,c'],
  'travel-time': [campus('Mon 1', 'Mon 2', 'Mon 4'), {}, MAY, 2, 'a,b'],
  'max-rooms': [campus('Mon 1', 'Mon 2', 'Mon 4'), { roomCount: 1 }, ABC, 2, 'a,b,c'],
  'same-room-if-adjacent': [campus('Mon 1', 'Mon 2', 'Mon 4'), {}, ABC, 2, 'a,b'],
  'virtual-room': [
    week('Mon 1', 'Mon 2', null, { rooms: ['Halls', 'Hall 1'] }).lesson('x', 'PE 7c GYM', {
      at: 'Mon 1',
      rooms: ['Halls', 'Hall 2', 'Pool'],
    }),
    { sets: [['Hall 1', 'Hall 2'], ['Pool']] },
    { whom: { type: 'rooms', ids: ['Halls'] } },
    2,
    'a',
  ],
  'room-unavailable': [
    week('Mon 1', 'Mon 2', 'Tue 1', { rooms: ['Lab'] }),
    slots('Mon 1', 'Mon 2'),
    { whom: { type: 'rooms', ids: ['Lab'] } },
    2,
    'a',
  ],
  'allowed-rooms': [week('Mon 1', 'Mon 2', null, { rooms: ['Lab'] }), { rooms: ['Lab'] }, ABC, 2, 'b'],
  'home-rooms': [
    week('Mon 1', 'Mon 2', null, { rooms: ['Lab'], roomWishes: ['Lab'] }).room('101'),
    { rooms: ['101'] },
    CLASS,
    2,
    'b',
  ],
  'study-path': [week('Wed 4', null, 'Mon 1'), {}, WITH_OTHER, 2, 'a,other'],
  'ranked-slots': [
    week('Mon 1', 'Tue 1', 'Wed 1'),
    { ranks: [[at('Mon 1')], [], [at('Tue 1')]] },
    ABC,
    10,
    'c,b',
  ],
  'not-across-breaks': [
    longBreakAfterSecond(
      week('Mon 2', 'Tue 2', null, { length: 2 }).lesson('d', 'Ma 5a MAY', { at: 'Wed 1', length: 2 }),
    ),
    { minutes: 0 },
    {},
    2,
    'a',
  ],
  'place-in-day': [week('Mon 1', 'Mon 3', 'Mon 6'), { place: 'edge', ofTeachers: false }, {}, 2, 'b'],
  spacing: [
    week('Mon 1', 'Tue 3', 'Wed 6'),
    { days: 1, periods: 2, circular: false, betweenCourses: false },
    ABC,
    2,
    'a,b',
  ],
  'close-together': [
    week('Mon 1', 'Mon 4', 'Mon 5', { length: 2 }),
    { periods: 2, betweenCourses: false },
    ABC,
    2,
    'a,c',
  ],
  'max-gaps-within': [
    week('Mon 1', 'Mon 3', 'Mon 6'),
    { gaps: 0, firstPeriod: 0, lastPeriod: 4 },
    MAY,
    2,
    'a,b,c',
  ],
  'lunch-break': [
    week('Mon 3', 'Tue 3', 'Tue 5', { length: 2 }),
    { periods: 1, ...NOON, endsDayIfLast: false },
    MAY,
    2,
    'a',
  ],
  'min-free-days': [week('Mon 1', 'Tue 1', 'Tue 2'), { days: 2 }, EVERYONE, 2, 'a,b,c'],
  'min-free-half-days': [
    week('Mon 1', 'Mon 4', 'Tue 4'),
    { days: 3, afternoon: 3, countFreeDays: true },
    EVERYONE,
    2,
    'a,b',
  ],
  'min-late-starts': [
    week('Mon 2', 'Tue 3', 'Tue 4'),
    { days: 2, earliest: 2, countFreeDays: false },
    MAY,
    2,
    'a',
  ],
  'min-early-finishes': [
    week('Mon 4', 'Tue 4', 'Wed 5', { length: 2 }),
    { days: 3, latest: 3, countFreeDays: true },
    EVERYONE,
    4,
    'a,c',
  ],
  'even-days': [
    week('Mon 1', 'Mon 5', 'Tue 1', { length: 3 }),
    { periods: 1, allowFreeDays: true },
    EVERYONE,
    4,
    'a,b,c',
  ],
  'day-starts-at': [week('Mon 2', 'Mon 3', 'Tue 2'), slots('Mon 2', 'Tue 1'), MAY, 2, 'c'],
  'day-ends-at': [week('Mon 2', 'Tue 1', 'Tue 3', { length: 2 }), slots('Mon 3', 'Tue 1'), MAY, 2, 'b,c'],
  'exclusive-times': [
    week('Mon 1', 'Mon 6', 'Tue 6'),
    { ...slots('Mon 1', 'Tue 1'), otherSlots: [at('Mon 6'), at('Tue 6')] },
    MAY,
    2,
    'a,b',
  ],
  'max-reluctant': [
    week('Mon 5', 'Tue 6', 'Wed 4', { length: 2 }).rule(
      kindNamed('unavailable'),
      slots('Mon 5', 'Mon 6', 'Tue 6'),
      { ...MAY, weight: 0 },
    ),
    { periods: 1, daily: true },
    EVERYONE,
    2,
    'a,a,b',
  ],
  'max-periods-at': [
    campus('Mon 1', 'Mon 2', 'Tue 1'),
    { periods: 1, daily: false, ...slots('Mon 1', 'Mon 2', 'Tue 1') },
    { whom: { type: 'rooms', ids: null } },
    2,
    'a,c',
  ],
  'min-periods-at': [
    week('Mon 5', 'Tue 5', 'Tue 6'),
    {
      periods: 2,
      daily: true,
      allowEmpty: true,
      ...slots('Mon 5', 'Mon 6', 'Tue 5', 'Tue 6', 'Wed 5', 'Wed 6'),
    },
    EVERYONE,
    2,
    'a,b,c',
  ],
  'max-subjects-daily': [
    subjects('Mon 1', 'Mon 3', 'Tue 1').lesson('d', 'Bi 5a MAY', { at: 'Tue 2' }),
    { subjects: 1, longerThan: 0 },
    CLASS,
    2,
    'a,b',
  ],
  'max-doubled-subjects': [
    subjects('Mon 1', 'Mon 3', 'Mon 4', { length: 2 }).lesson('d', 'En 5a MAY', { at: 'Mon 6' }),
    { subjects: 1, ...slots('Mon 1', 'Mon 2', 'Mon 3', 'Mon 4', 'Mon 6') },
    CLASS,
    2,
    'a,b,d',
  ],
  'min-share-within': [
    week('Mon 4', 'Tue 6', 'Wed 1', { length: 2 }),
    { percent: 70, firstPeriod: 0, lastPeriod: 3, fromFirstOpen: false },
    EVERYONE,
    2,
    'a,b',
  ],
  'pause-after-long-day': [
    further(further(week('Mon 1', 'Mon 2', 'Mon 3'), 'a', 'a2', 'Tue 1'), 'a', 'a3', 'Wed 1'),
    { longerThan: 2 },
    {},
    2,
    'a,a2',
  ],
  'equal-progress': [halves('Tue 1', 'Mon 2', 'Wed 1'), {}, CLASS, 2, 'a'],
  'whole-and-divided-apart': [halves('Tue 1', 'Mon 2', 'Tue 4'), {}, CLASS, 2, 'a,c'],
  'finish-together': [halves('Tue 1', 'Mon 2', 'Mon 3'), {}, CLASS, 2, 'b,c'],
  'min-cover-options': [
    week('Wed 2', 'Wed 5', 'Mon 1'),
    { teachers: 2, reach: 2, mostTaught: 6, ...slots('Wed 2', 'Wed 5') },
    EVERYONE,
    4,
    'a,b',
  ],
  'min-reserves': [
    week('Mon 1', 'Mon 2', 'Mon 3', { teacherIds: ['MAY', 'ENG'] }),
    { teachers: 1, staying: 1, ...slots('Mon 1', 'Mon 2') },
    {},
    2,
    'a',
  ],
});
