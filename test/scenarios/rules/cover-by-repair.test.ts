import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bookings } from '../../../src/bookings/domain/events.js';
import { range } from '../../../src/events/domain/collections.js';
import { holidays } from '../../../src/school/domain/events.js';
import { localTime } from '../../../src/school/domain/local-time.js';
import { isChange, publishedDayOf } from '../../../src/substitution/domain/actual-day.js';
import { withdrawAbsence } from '../../../src/substitution/domain/commands.js';
import { rearrangeWeek } from '../../../src/substitution/domain/rearranging/accept.js';
import { planWeek } from '../../../src/substitution/plan-week.js';
import { weekView } from '../../../src/substitution/week-view.js';
import { handOver } from '../../../src/timetable/domain/handovers.js';
import { kindNamed } from '../../../src/timetable/domain/rules/catalogue.js';
import { CoverSchool, FRIDAY, ref, THURSDAY, TUESDAY, WEDNESDAY } from '../../support/cover.js';
import { MONDAY, WEEK_B } from '../../support/school.js';
import { slots, teacher } from '../../support/solving.js';

const WEEK = [MONDAY, TUESDAY, WEDNESDAY, THURSDAY, FRIDAY];
const unavailable = kindNamed('unavailable');

/** What the page shows, in short, and what it sends to accept all of it. */
async function proposal(school, from = WEDNESDAY) {
  const plan = await planWeek(school.state, from, localTime(school.now, school.state.timeZone));
  const { ways, open } = weekView(school.state, plan, 'en');
  return {
    ways: ways.map(({ lessons }) =>
      lessons.map(({ name, when, newWhen }) => `${name}: ${when} > ${newWhen}`),
    ),
    open: open.map(({ name, when, why }) => `${name} ${when}: ${why}`),
    input: { rearrangements: ways.map(({ rearrangement }) => rearrangement) },
  };
}

async function rearranged(school, from?) {
  const proposed = await proposal(school, from);
  return { ...proposed, events: school.run(rearrangeWeek, proposed.input) };
}

const coverList = (school) =>
  WEEK.map((date) =>
    school
      .rows(date)
      .map((row) => `${row.periodName} ${row.subject} ${row.groups}: ${row.outcome}`)
      .sort(),
  );

/** One class with two periods a day, and no room for a third. A is absent on Wednesday. */
function twoDays(wednesday = 'A B', thursday = 'C D') {
  const school = new CoverSchool({ periods: 2 })
    .timetable('5a', 'Wed', wednesday)
    .timetable('5a', 'Thu', thursday);
  school.publish().absent('A', { from: WEDNESDAY });
  return school;
}

test('with Monday and Tuesday frozen and a teacher blocked on Wednesday, the cover list shows exactly the differences', async () => {
  const school = new CoverSchool({ periods: 2 })
    .timetable('5a', 'Mon', 'B C')
    .timetable('5a', 'Tue', 'C B')
    .timetable('5a', 'Wed', 'A B')
    .timetable('5a', 'Thu', 'A C')
    .timetable('6b', 'Wed', 'D E')
    .publish();
  school.absent('A', { from: WEDNESDAY });
  const before = school.state;

  const { ways, open, events } = await rearranged(school);
  expect([ways, open]).toEqual([[['a 5a: Wed 1 > Thu 2', 'c 5a: Thu 2 > Wed 1']], []]);
  expect(coverList(school)).toEqual([
    [],
    [],
    ['1 a 5a: moved to Thu, 5 Nov 2026, period 2', '1 c 5a: moved from Thu, 5 Nov 2026, period 2'],
    ['2 a 5a: moved from Wed, 4 Nov 2026, period 1', '2 c 5a: moved to Wed, 4 Nov 2026, period 1'],
    [],
  ]);
  expect(WEEK.map((date) => school.taught('5a', date))).toEqual(['B C', 'C B', 'C B', 'A A', '-']);
  expect(WEEK.map((date) => publishedDayOf(school.state, date).occurrences.filter(isChange).length)).toEqual([
    0, 0, 2, 2, 0,
  ]);
  expect(WEEK.flatMap((date) => school.counts(date))).toEqual([]);
  expect(school.state.placements).toBe(before.placements);
  expect(school.taught('5a', '2026-11-11')).toBe('A B');

  school.undo(events);
  expect([school.state.decisions, school.open(WEDNESDAY)]).toEqual([before.decisions, ['1 5a A']]);
});

test('a frozen day is left alone even if only it could help', async () => {
  const school = new CoverSchool({ periods: 2 })
    .timetable('5a', 'Tue', 'B')
    .timetable('5a', 'Wed', 'A')
    .publish();
  school.absent('A', { from: WEDNESDAY });
  school.rule(unavailable, slots('Tue 2'), teacher('A'));
  expect(await proposal(school)).toMatchObject({
    ways: [],
    open: ['a 5a Wed 1: Its teachers and pupils have no other time in common.'],
  });
  expect((await proposal(school, TUESDAY)).ways).toEqual([['a 5a: Wed 1 > Tue 1', 'b 5a: Tue 1 > Wed 1']]);
});

test('where no swap fits, three lessons go round, and go back when the absence is withdrawn', async () => {
  const school = twoDays()
    .rule(unavailable, slots('Thu 2'), teacher('A'))
    .rule(unavailable, slots('Wed 1', 'Thu 2'), teacher('C'));
  const { ways } = await rearranged(school);
  expect(ways).toEqual([['a 5a: Wed 1 > Thu 1', 'c 5a: Thu 1 > Wed 2', 'b 5a: Wed 2 > Wed 1']]);
  expect([school.taught('5a', WEDNESDAY), school.taught('5a', THURSDAY)]).toEqual(['B C', 'A D']);
  school.run(withdrawAbsence, { absenceId: [...school.state.absences.keys()][0] });
  expect(coverList(school).flat()).toEqual([]);
});

test('a teacher who is busy in another class is freed by a swap there', async () => {
  const school = twoDays('A', 'C').timetable('6b', 'Thu', 'A E');
  await rearranged(school);
  expect(['5a', '6b'].map((id) => school.taught(id, THURSDAY))).toEqual(['A', 'E A']);
  expect(school.taught('5a', WEDNESDAY)).toBe('C');
});

test('a scarce period goes to the lesson that has no other', async () => {
  const school = twoDays('A B', 'C D').rule(unavailable, slots('Thu 2'), teacher('B'));
  school.absent('B', { from: WEDNESDAY });
  expect((await rearranged(school)).open).toEqual([]);
  expect(school.taught('5a', THURSDAY)).toBe('B A');
});

test('a last lesson simply moves to the end of another day, and never so that a gap is left', async () => {
  const school = new CoverSchool({ periods: 8 })
    .timetable('5a', 'Wed', 'B C D E F A')
    .timetable('5a', 'Thu', 'B C D')
    .publish();
  school.absent('A', { from: WEDNESDAY });
  const { ways, events } = await rearranged(school);
  expect([ways, events[0].data.kind]).toEqual([[['a 5a: Wed 6 > Thu 4']], 'move']);
});

test('doubles and couplings move whole, into rooms that are free', async () => {
  const school = new CoverSchool({ periods: 2 })
    .group('5a')
    .lesson('pe', 'PE 5a A', { at: 'Wed 1', length: 2, rooms: ['Gym1'], roomWishes: ['Gym1', 'Gym2'] })
    .lesson('art', 'Ar 6b B', { at: 'Wed 1', length: 2 })
    .couple('pe', 'art')
    .lesson('other', 'PE 7c G', { at: 'Thu 2', rooms: ['Gym1'] })
    .timetable('5a', 'Thu', 'C D')
    .lesson('mu', 'Mu 6b E', { at: 'Thu 1', length: 2 })
    .publish();
  school.absent('A', { from: WEDNESDAY });
  const { input } = await proposal(school);
  const partial = [{ moves: input.rearrangements[0].moves.filter(({ from }) => from.lessonId !== 'art') }];
  expect(school.refusal(rearrangeWeek, { rearrangements: partial }).field).toBe('rearrangements.0.moves');
  school.run(rearrangeWeek, input);
  expect(['5a', '6b'].map((id) => school.taught(id, THURSDAY))).toEqual(['A A', 'B B']);
  expect(
    school
      .rows(THURSDAY)
      .filter(({ subject }) => subject === 'PE')
      .map(({ rooms }) => rooms),
  ).toEqual(['Gym2', 'Gym2']);
});

test('a closed gym is waited for, but a closed classroom moves nothing', async () => {
  const school = new CoverSchool({ periods: 2 })
    .lesson('pe', 'PE 5a A', { at: 'Wed 1', rooms: ['Gym'], roomWishes: ['Gym'] })
    .timetable('5a', 'Thu', 'C')
    .timetable('6b', 'Wed', 'D')
    .publish();
  school.absent({ roomIds: ['Gym', 'R6b'] }, { from: WEDNESDAY });
  expect(await rearranged(school)).toMatchObject({
    ways: [['PE 5a: Wed 1 > Thu 1', 'c 5a: Thu 1 > Wed 1']],
    open: ['d 6b Wed 1: It only needs another room.'],
  });
});

const meeting = {
  ...{ id: 'talk', kind: 'meeting', ownerId: null, date: THURSDAY, period: 0, length: 1, title: 'Talk' },
  ...{
    subjectId: null,
    teacherIds: ['A'],
    groupIds: [],
    roomIds: [],
    value: '0',
    extra: false,
    displaces: null,
  },
};
const OBSTACLES = {
  'a hard rule': (school) => school.rule(kindNamed('allowed-starts'), slots('Wed 1', 'Thu 2'), teacher('A')),
  'a booking': (school) => school.given(bookings.Added.of(meeting)),
  'a decision': (school) => school.decide('note', '5a Thu 1', { pupilRemark: 'Test' }),
  'a pin': (school) => school.lesson('5a-Thu-1', 'c 5a C', { at: 'Thu 1', pinned: true }),
  'an absence': (school) => school.absent('A', { from: THURSDAY, periods: [0] }),
};

test.each(Object.keys(OBSTACLES))(
  '%s refuses a proposal that it has overtaken, and the next one goes round it',
  async (name) => {
    const school = twoDays('A');
    const moves = [
      { from: ref('5a Wed 1'), to: ref('5a Thu 1'), roomIds: ['R5a'] },
      { from: ref('5a Thu 1'), to: ref('5a Wed 1'), roomIds: ['R5a'] },
    ];
    school.undo(school.run(rearrangeWeek, { rearrangements: [{ moves }] }));
    OBSTACLES[name](school);
    expect(school.refusal(rearrangeWeek, { rearrangements: [{ moves }] }).code).toBe('cannot-move');
    expect((await rearranged(school)).ways).toEqual([['a 5a: Wed 1 > Thu 2', 'd 5a: Thu 2 > Wed 1']]);
  },
);

test('nothing moves into a holiday or the past, and what cannot move stays an open vacancy', async () => {
  const school = twoDays().timetable('5a', 'Tue', 'E F');
  school.given(holidays.Added.of({ id: 'feast', name: 'Feast', from: THURSDAY, to: THURSDAY }));
  school.now = `${WEDNESDAY}T06:00:00.000Z`;
  expect((await rearranged(school, MONDAY)).events).toEqual([]);
  expect(school.open(WEDNESDAY)).toEqual(['1 5a A']);
});

test("another week's lessons are neither in the way nor counted by the rules", async () => {
  const school = twoDays('A', 'C')
    .lesson('b', 'b 6b A', { at: 'Thu 1', weeks: WEEK_B })
    .rule(kindNamed('max-periods-daily'), { periods: 1 }, teacher('A'));
  expect((await rearranged(school)).ways).toEqual([['a 5a: Wed 1 > Thu 1', 'c 5a: Thu 1 > Wed 1']]);
});

test('no lesson moves past the day on which its teacher hands it over', async () => {
  const school = twoDays('A', 'C').teacher('N');
  school.run(handOver, { leaverId: 'A', successorId: 'N', courseIds: ['5a-Wed-1'], from: THURSDAY });
  expect((await proposal(school)).ways).toEqual([]);
});

test('any proposal can be accepted, double-books nobody, and keeps every lesson of the week', async () => {
  const [classes, staff] = [['5a', '6b', '7c'], [...'ABCDE']];
  const slotsOfTeachers = fc.array(fc.shuffledSubarray(staff, { minLength: 3 }), {
    minLength: 9,
    maxLength: 9,
  });
  let moved = 0;
  await fc.assert(
    fc.asyncProperty(
      slotsOfTeachers,
      fc.subarray(staff, { minLength: 1, maxLength: 2 }),
      async (table, sick) => {
        const school = new CoverSchool({ periods: 4 });
        for (const [index, id] of classes.entries())
          for (const [day, name] of ['Tue', 'Wed', 'Thu'].entries())
            school.timetable(
              id,
              name,
              range(3, 3 * day)
                .map((slot) => table[slot][index])
                .join(' '),
            );
        for (const id of staff) school.teacher(id);
        school.publish().absent(sick.join(' '), { from: WEDNESDAY });
        const taught = () =>
          classes.map((id) =>
            [
              ...WEEK.map((date) => school.taught(id, date))
                .join('')
                .replace(/[- ]/g, ''),
            ].sort(),
          );
        const lacking = school.open(WEDNESDAY).length;
        const before = taught().map(({ length }) => length);
        const { open, ways } = await rearranged(school);
        moved += ways.length;
        expect(school.open(WEDNESDAY)).toHaveLength(open.length);
        expect(open.length).toBeLessThanOrEqual(lacking - ways.length);
        expect([school.rows(TUESDAY), school.open(THURSDAY)]).toEqual([[], []]);
        expect(WEEK.flatMap((date) => school.rows(date)).filter(({ doubleBooked }) => doubleBooked)).toEqual(
          [],
        );
        expect(taught().map(({ length }) => length)).toEqual(before);
      },
    ),
    { seed: 1, numRuns: 8, unbiased: true },
  );
  expect(moved).toBeGreaterThan(10);
});
