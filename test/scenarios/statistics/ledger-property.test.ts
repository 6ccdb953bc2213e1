import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bookings } from '../../../src/bookings/domain/events.js';
import { Refusal } from '../../../src/events/domain/refusal.js';
import { addHoliday } from '../../../src/school/domain/commands.js';
import { closeMonth, schedule, setEmployment } from '../../../src/statistics/domain/commands.js';
import { statementsOf } from '../../../src/statistics/domain/statements.js';
import { assignCover, markAbsence } from '../../../src/substitution/domain/commands.js';
import { adopt, enter } from '../../support/ledger.js';
import { TestSchool } from '../../support/school.js';

// The count below shares no code with the ledger. It walks through the year, and adds whole hundredths.

const TEACHERS = ['ADA', 'BEN', 'CAN', 'DAN'];
const CLASSES = ['5a', '6b', '7c'];
const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'];
const LENGTH = 273;
const dateOf = (day) => new Date(Date.UTC(2026, 10, 2 + day)).toISOString().slice(0, 10);
const MONTHS = [...new Set(Array.from({ length: LENGTH + 10 }, (_, day) => dateOf(day).slice(0, 7)))];
const decimal = (hundredths) => (hundredths === null ? null : String(hundredths / 100));
const upTo = (most) => fc.integer({ min: 0, max: most });
const span = { day: upTo(LENGTH - 1), days: upTo(8) };
const within = ({ day, days }, at) => day <= at && at <= day + days;

const years = fc.record({
  // For each of 15 slots: how teachers rotate over the classes, which classes have a lesson, and its value.
  slots: fc.array(fc.record({ shift: upTo(3), taught: upTo(7), value: fc.constantFrom(100, 100, 50, 138) }), {
    minLength: 15,
    maxLength: 15,
  }),
  holiday: fc.record(span),
  trips: fc.array(fc.record({ ...span, who: upTo(2), counts: fc.boolean() }), { maxLength: 8, size: 'max' }),
  illnesses: fc.array(fc.record({ ...span, who: upTo(3) }), { minLength: 5, maxLength: 20, size: 'max' }),
  // Paid meetings, which take a teacher out of a lesson if they have one.
  meetings: fc.uniqueArray(fc.record({ day: span.day, period: upTo(2), who: upTo(3) }), {
    maxLength: 40,
    size: 'max',
    selector: ({ day }) => day,
  }),
  corrections: fc.array(
    fc.record({ day: span.day, who: upTo(3), amount: fc.constantFrom(-250, -10, 33, 100) }),
    { maxLength: 8 },
  ),
  reserve: fc.record({ who: upTo(3), weekday: upTo(4), period: upTo(2), amount: fc.constantFrom(-100, 100) }),
  policy: fc.record({
    threshold: fc.constantFrom(0, 300),
    mode: fc.constantFrom('cliff', 'allowance'),
    test: fc.constantFrom('gross', 'net'),
    partTime: fc.constantFrom('same', 'pro-rata', 'none'),
    weeklyPlus: fc.constantFrom(null, 250),
    weeklyMinus: fc.constantFrom(null, 200),
  }),
  // So many months are closed before any cover is entered, which makes all of theirs late.
  closed: upTo(4),
});

const lessonsAt = ({ slots }, weekday, period) => {
  const { shift, taught, value } = slots[weekday * 3 + period];
  return [0, 1, 2]
    .filter((group) => taught & (1 << group))
    .map((group) => ({ id: `${weekday}-${period}-${group}`, group, teacher: (group + shift) % 4, value }));
};

/** Each teacher's amounts by day, and the covers that they assume. */
function walk(year) {
  const [amounts, covers] = [TEACHERS.map(() => Array.from({ length: LENGTH + 10 }, () => [])), []];
  for (const { day, who, amount } of year.corrections) amounts[who][day].push(amount);
  for (let day = 0; day < LENGTH + 10; day++) {
    const ill = (who) => year.illnesses.some((each) => each.who === who && within(each, day));
    const meeting = year.meetings.find((each) => each.day === day && !ill(each.who));
    if (meeting) amounts[meeting.who][day].push(100);
    if (day % 7 > 4 || within(year.holiday, day)) continue;
    const trips = (who) => year.trips.filter((each) => each.who === who && within(each, day));
    for (let period = 0; period < 3; period++) {
      const lessons = lessonsAt(year, day % 7, period);
      const meets = meeting?.period === period ? meeting.who : null;
      const taken = new Set([meets, ...lessons.map(({ teacher }) => teacher)]);
      for (const { id, group, teacher, value } of lessons) {
        if (teacher === meets) {
          amounts[teacher][day].push(-value);
          continue;
        }
        if (trips(group).length > 0) {
          if (!ill(teacher) && trips(group).every(({ counts }) => counts)) amounts[teacher][day].push(-value);
          continue;
        }
        const free = [0, 1, 2, 3].find((who) => !taken.has(who) && !ill(who));
        if (!ill(teacher) || free === undefined) continue;
        taken.add(free);
        amounts[free][day].push(value);
        covers.push({
          date: dateOf(day),
          period,
          lessonId: id,
          absentId: TEACHERS[teacher],
          substituteId: TEACHERS[free],
        });
      }
      const { who, weekday, amount } = year.reserve;
      if (weekday !== day % 7 || year.reserve.period !== period || ill(who) || day >= LENGTH) continue;
      const own = lessons.find(({ teacher }) => teacher === who);
      if (amount < 0 ? !own : own && who !== meets && trips(own.group).length === 0)
        amounts[who][day].push(amount);
    }
  }
  return { amounts, covers };
}

function naiveMonths(days, { threshold, mode, test, partTime, weeklyPlus, weeklyMinus }, halfTime) {
  const months = Object.fromEntries(MONTHS.map((month) => [month, { plus: 0, balance: 0 }]));
  const cap = (sum) => Math.max(-(weeklyMinus ?? Infinity), Math.min(weeklyPlus ?? Infinity, sum));
  let week = 0;
  for (const [day, amounts] of days.entries()) {
    if (day % 7 === 0) week = 0;
    for (const amount of amounts) {
      months[dateOf(day).slice(0, 7)].plus += Math.max(0, amount);
      months[dateOf(day).slice(0, 7)].balance += cap(week + amount) - cap(week);
      week += amount;
    }
  }
  const own = threshold * (halfTime ? { same: 1, 'pro-rata': 0.5, none: 0 }[partTime] : 1);
  return Object.values(months).map(({ plus, balance }) => {
    const above = (test === 'gross' ? plus : balance) > own;
    return { balance, payable: Math.max(0, mode === 'allowance' ? balance - own : above ? balance : 0) };
  });
}

function play(year, covers) {
  const school = new TestSchool({ periods: 3 });
  for (const id of TEACHERS) school.teacher(id);
  for (const id of CLASSES) school.group(id);
  for (let slot = 0; slot < 15; slot++) {
    const [weekday, period] = [Math.floor(slot / 3), slot % 3];
    for (const { id, group, teacher, value } of lessonsAt(year, weekday, period)) {
      school.lesson(id, `Ma ${CLASSES[group]} ${TEACHERS[teacher]}`, {
        at: `${DAYS[weekday]} ${period + 1}`,
        value: decimal(value),
      });
    }
  }
  school.publish();
  const dates = ({ day, days }) => ({ from: dateOf(day), to: dateOf(day + days) });
  const { policy, reserve } = year;
  school.run(addHoliday, { name: 'Break', ...dates(year.holiday) });
  adopt(school, {
    ...policy,
    threshold: decimal(policy.threshold),
    weeklyPlus: decimal(policy.weeklyPlus),
    weeklyMinus: decimal(policy.weeklyMinus),
  });
  school.run(setEmployment, { teacherId: 'ADA', from: '2026-08', share: '0.5', rate: null });
  school.run(schedule, {
    ...reserve,
    teacherId: TEACHERS[reserve.who],
    weekday: reserve.weekday + 1,
    amount: decimal(reserve.amount),
    ...dates({ day: 0, days: LENGTH - 1 }),
  });
  // Day by day, since a span that another encloses is refused. A trip that does not count goes first, and prevails.
  const mark = (spans, more) => {
    for (const each of spans) {
      for (let day = each.day; day <= each.day + each.days; day++) {
        try {
          school.run(markAbsence, { ...more(each), ...dates({ day, days: 0 }) });
        } catch (error) {
          if (!(error instanceof Refusal)) throw error;
        }
      }
    }
  };
  mark(
    year.trips.toSorted((a, b) => a.counts - b.counts),
    ({ who, counts }) => ({ groupIds: [CLASSES[who]], counts }),
  );
  for (const { day, period, who } of year.meetings) {
    const party = { teacherIds: [TEACHERS[who]], groupIds: [], roomIds: [] };
    const plain = { kind: 'meeting', ownerId: null, title: 'Talk', subjectId: null, length: 1, value: '1' };
    const paid = { extra: true, displaces: { ...party, counts: false } };
    school.given(
      bookings.Added.of({ id: `talk${day}`, date: dateOf(day), period, ...plain, ...party, ...paid }),
    );
  }
  school.now = '2027-09-01T08:00:00Z';
  for (const month of MONTHS.slice(0, year.closed)) school.run(closeMonth, month);
  mark(year.illnesses, ({ who }) => ({ teacherId: TEACHERS[who], reasonId: 'illness' }));
  for (const cover of covers) school.run(assignCover, cover, { force: true });
  for (const { day, who, amount } of year.corrections)
    enter(school, TEACHERS[who], dateOf(day), decimal(amount));
  return school;
}

test('the ledger agrees with a naive day-by-day count of random school years', { timeout: 60_000 }, () => {
  let covered = 0;
  const property = fc.property(years, (year) => {
    const { amounts, covers } = walk(year);
    const school = play(year, covers);
    covered += covers.length;
    for (const [who, teacherId] of TEACHERS.entries()) {
      const stated = MONTHS.map((month) =>
        statementsOf(school.state, month).find((each) => each.teacherId === teacherId),
      );
      for (const figure of ['balance', 'payable']) {
        // The closed months and the first open one are right together.
        const joined = (values) => [
          values.slice(0, year.closed + 1).reduce((a, b) => a + b),
          ...values.slice(year.closed + 1),
        ];
        expect(joined(stated.map((each) => Math.round(100 * Number(each?.[figure] ?? 0))))).toEqual(
          joined(naiveMonths(amounts[who], year.policy, who === 0).map((each) => each[figure])),
        );
      }
    }
  });
  fc.assert(property, { seed: 5, numRuns: 25, endOnFailure: true });
  expect(covered).toBeGreaterThan(500);
});
