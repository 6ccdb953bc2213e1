import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allBookings } from '../../../src/bookings/domain/bookings.js';
import { range } from '../../../src/events/domain/collections.js';
import { Refusal } from '../../../src/events/domain/refusal.js';
import { assignInvigilators } from '../../../src/exams/domain/invigilation-commands.js';
import { cancelMeetings } from '../../../src/meetings/domain/commands.js';
import { atomsOf } from '../../../src/school/domain/atoms.js';
import { Random } from '../../../src/solver/random.js';
import { actualDayOf } from '../../../src/substitution/domain/actual-day.js';
import { changeAbsence, withdrawAbsence } from '../../../src/substitution/domain/commands.js';
import { DECISION_KINDS, refOf } from '../../../src/substitution/domain/decision.js';
import { startLongTermCover } from '../../../src/substitution/domain/long-term.js';
import { changeClassProfile } from '../../../src/substitution/domain/settings-commands.js';
import { planDay } from '../../../src/substitution/plan-day.js';
import { TUESDAY } from '../../support/cover.js';
import { MONDAY } from '../../support/school.js';
import { JointSchool } from '../joints/joint-school.js';

const DATES = [MONDAY, TUESDAY];
const CLASSES = ['5a', '6b', '7c'];
const TEACHERS = ['A', 'B', 'C', 'D', 'E', 'F'];
const ROOMS = ['R5a', 'R6b', 'R7c', 'spare'];
const PERIODS = 5;

const forSeeds = (numRuns, check) =>
  fc.assert(
    fc.asyncProperty(fc.nat(), async (seed) => void (await check(new Random(seed)))),
    { seed: 2026, numRuns, endOnFailure: true },
  );

const built = new Map();

/** One of forty schools. Building one takes longer than most runs do, so the tests share them. */
function randomSchool(random) {
  const seed = random.below(40);
  if (!built.has(seed)) built.set(seed, buildSchool(new Random(seed + 1)));
  return Object.assign(Object.create(JointSchool.prototype), built.get(seed), { events: [] });
}

/** Two clash-free days, with some team teaching, and with 7c sometimes in halves. */
function buildSchool(random) {
  const school = new JointSchool({ periods: PERIODS }).group('7c').room('spare');
  for (const id of TEACHERS) school.teacher(id);
  for (const id of ['h1', 'h2'])
    school.group(id, { kind: 'part', partOf: { classId: '7c', division: 'halves' } });
  for (const slot of ['Mon', 'Tue'].flatMap((day) => range(PERIODS, 1).map((period) => `${day} ${period}`))) {
    const free = [...TEACHERS];
    const next = () => free.splice(random.below(free.length), 1)[0];
    for (const group of [...CLASSES.slice(0, 2), ...random.pick([['7c'], ['7c'], ['h1', 'h2']])]) {
      if (slot.endsWith('5') && random.below(2) === 0) continue;
      const teachers = group === '5a' && random.below(5) === 0 ? [next(), next()] : [next()];
      const rooms = [{ h1: 'R7c', h2: 'spare' }[group] ?? `R${group}`];
      school.lesson(
        `${group}-${slot.replace(' ', '-')}`,
        `${random.pick(['Ma', 'En'])} ${group} ${teachers}`,
        { at: slot, rooms },
      );
    }
  }
  for (const [index, groupId] of CLASSES.entries())
    school.run(changeClassProfile, { groupId, formTeacherIds: [TEACHERS[index]] });
  return school.publish().settings({ edges: { startUpTo: 0, endFrom: 3, anyFrom: null } });
}

function anyAbsence(school, random) {
  const who = random.pick([
    ...TEACHERS,
    ...TEACHERS,
    { groupIds: [random.pick([...CLASSES, 'h1'])] },
    { roomIds: [random.pick(ROOMS)] },
  ]);
  const released = typeof who === 'string' && random.below(6) === 0;
  const from = random.pick(DATES);
  return school.absent(who, {
    from,
    to: random.pick([from, TUESDAY]),
    fromPeriod: random.pick([null, 2]),
    released,
    counts: random.below(2) === 0,
  });
}

/** A measure of any kind with arbitrary parts, most of which are refused. */
function anyMeasure(school, random) {
  const { occurrences } = actualDayOf(school.state, random.pick(DATES));
  const vacancies = DATES.flatMap((date) => school.vacancies(date));
  const target = random.pick([
    random.pick(occurrences),
    ...(vacancies.length > 0 ? [random.pick(vacancies), random.pick(vacancies)] : []),
  ]);
  const kind = random.pick(DECISION_KINDS);
  const near = occurrences.filter(({ period, lessonId }) =>
    kind === 'merge' ? period === target.period : lessonId[0] === target.lessonId[0],
  );
  return {
    kind,
    ...refOf(target),
    absentId: kind === 'release' ? random.pick(TEACHERS) : target.absentId,
    substituteId: random.pick(TEACHERS),
    teacherIds: [random.pick(TEACHERS)],
    groupIds: [random.pick(CLASSES)],
    roomIds: random.pick([undefined, undefined, [random.pick(ROOMS)]]),
    others: range(random.pick([1, 1, 2])).map(() => refOf(random.pick(near.length > 0 ? near : occurrences))),
    to: { date: random.pick(DATES), period: random.below(PERIODS) },
    staffRemark: 'Remark',
  };
}

function anyOption(school, random, wanted = (_) => true) {
  const vacancies = DATES.flatMap((date) => school.vacancies(date)).filter(wanted);
  const options = vacancies.length > 0 ? school.options(random.pick(vacancies)) : [];
  return options.length > 0 ? school.take([random.pick(options).measure]) : [];
}

/** A meeting, a dated lesson, an exam or an invigilator, anywhere in the two days. */
function anyBooking(school, random) {
  const at = `${random.pick(['Mon', 'Tue'])} ${1 + random.below(PERIODS)}`;
  const [teacherId, groupId, roomId] = [TEACHERS, CLASSES, ROOMS].map((ids) => random.pick(ids));
  const [displace, extra] = [random.below(3) > 0, random.below(2) === 0];
  const party = { groupIds: random.pick([[], [groupId]]), roomIds: random.pick([[], [roomId]]) };
  const post = random.pick(school.posts());
  return random.pick([
    () => school.meet(at, [teacherId], { ...party, displace, extra }),
    () => school.book(at, { subjectId: 'Ma', teacherIds: [teacherId], groupIds: [groupId], extra }),
    () => school.exam(`Test ${groupId}`, at, { length: 1, rooms: [{ roomId, seats: null }] }),
    () => post && school.run(assignInvigilators, { add: [{ postId: post.id, teacherId, binding: true }] }),
    () =>
      school.run(cancelMeetings, {
        meetingIds: [random.pick(allBookings(school.state).map(({ id }) => id))],
      }),
  ])();
}

function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

/** Judged from the published projection alone. Minding a second group is the one thing that may look double. */
function doubleBookings({ state }) {
  return DATES.flatMap((date) => {
    const places = actualDayOf(state, date).occurrences.flatMap(({ period, actual, decisions }) => {
      if (!actual) return [];
      const minders = decisions.filter(({ kind }) => kind === 'mind').map(({ steps }) => steps[0].inId);
      const pupils = new Set(actual.groupIds.flatMap((id) => atomsOf(state).get(id)));
      const users = [
        ...actual.teacherIds.filter((id) => !minders.includes(id)),
        ...actual.roomIds,
        ...pupils,
      ];
      return users.map((id) => `${date} ${period} ${id}`);
    });
    return places.filter((place, index) => places.indexOf(place) < index);
  });
}

test(
  'no sequence of unforced commands double-books a teacher, a room or a pupil',
  { timeout: 120_000 },
  async () => {
    const kinds = new Set();
    await forSeeds(40, (random) => {
      const school = randomSchool(random);
      const commits = [];
      const anyOf = (items) => random.pick([...items]) ?? { id: 'none', steps: [{ date: MONDAY }] };
      const actions = [
        () => anyAbsence(school, random),
        ...range(2).map(() => () => anyOption(school, random)),
        ...range(6).map(() => () => school.take([anyMeasure(school, random)])),
        random.pick([
          () => school.run(withdrawAbsence, { absenceId: anyOf(school.state.absences.values()).id }),
          () =>
            school.run(changeAbsence, {
              absenceId: anyOf(school.state.absences.values()).id,
              toPeriod: random.below(PERIODS),
            }),
        ]),
        () => school.revoke(anyOf([...school.state.decisions.values()].flat())),
        () => school.undo(random.pick(commits.slice(-5)) ?? []),
      ];
      if (random.below(3) === 0)
        school.run(startLongTermCover, { absentId: 'A', substituteId: 'B', from: MONDAY, to: TUESDAY });
      for (const step of range(120)) {
        const known = school.events.length;
        unlessRefused(step < 2 ? actions[0] : random.pick(actions));
        if (school.events.length === known) continue;
        commits.push(school.events.slice(known));
        expect(doubleBookings(school)).toEqual([]);
        for (const { kind } of [...school.state.decisions.values()].flat()) kinds.add(kind);
      }
    });
    expect(DECISION_KINDS.filter((kind) => kind !== 'dissolve' && !kinds.has(kind))).toEqual([]);
  },
);

test('nor do they amid meetings, dated lessons, exams and duties', { timeout: 120_000 }, async () => {
  const kinds = new Set();
  await forSeeds(12, (random) => {
    const school = randomSchool(random).duty('Yard Tue 2/3 A');
    const commits = [];
    const actions = [
      ...range(4).map(() => () => anyBooking(school, random)),
      () => anyAbsence(school, random),
      () => anyOption(school, random),
      () => school.take([anyMeasure(school, random)]),
      () => school.run(withdrawAbsence, { absenceId: random.pick([...school.state.absences.keys()]) }),
      () => school.undo(random.pick(commits.slice(-5)) ?? []),
    ];
    for (let left = 80; left > 0; left--) {
      const known = school.events.length;
      unlessRefused(random.pick(actions));
      if (school.events.length === known) continue;
      commits.push(school.events.slice(known));
      expect(doubleBookings(school)).toEqual([]);
      for (const { kind } of actualDayOf(school.state, TUESDAY).occurrences) kinds.add(kind);
    }
  });
  expect([...kinds]).toEqual(expect.arrayContaining(['duty', 'exam', 'meeting']));
});

test(
  'withdrawing a future absence restores the plan and all counts exactly',
  { timeout: 120_000 },
  async () => {
    let [displaced, answered] = [0, 0];
    await forSeeds(100, (random) => {
      const school = randomSchool(random);
      anyAbsence(school, random);
      for (let left = 6; left > 0; left--) unlessRefused(() => anyOption(school, random));
      const picture = () => DATES.map((date) => [actualDayOf(school.state, date), school.counts(date)]);
      const key = ({ date, period, lessonId, absentId }) => [date, period, lessonId, absentId].join();
      const [before, known] = [picture(), school.events.length];
      const earlier = [
        ...DATES.flatMap((date) => school.vacancies(date)),
        ...[...school.state.decisions.values()].flat().map(({ vacancy }) => vacancy),
      ].map(key);

      const absenceId = unlessRefused(() => anyAbsence(school, random));
      if (!absenceId) return;
      displaced += school.events.length - known - 1;
      for (let left = 6; left > 0; left--)
        answered +=
          unlessRefused(() => anyOption(school, random, (each) => !earlier.includes(key(each))))?.length ?? 0;
      school.run(withdrawAbsence, { absenceId });
      expect(picture()).toEqual(before);
    });
    expect(Math.min(displaced, answered)).toBeGreaterThan(20);
  },
);

/** Tries every set of options, and prices each by the words of the problem. */
function cheapest({ vacancies, options, capacities, ceiling, openCost, repeatCost }, chosen = [], index = 0) {
  const used = chosen.flatMap(({ settles, claims }) => [...settles, ...claims]);
  if (index < vacancies.length) {
    const fitting = options.filter(
      ({ settles, claims }) =>
        settles[0] === vacancies[index] && ![...settles, ...claims].some((key) => used.includes(key)),
    );
    const problem = { vacancies, options, capacities, ceiling, openCost, repeatCost };
    return Math.min(
      ...[[], ...fitting.map((option) => [option])].map((more) =>
        cheapest(problem, [...chosen, ...more], index + 1),
      ),
    );
  }
  if (!chosen.every(({ needs }) => needs.every((need) => chosen.some(({ gives }) => gives === need))))
    return Infinity;
  let cost = vacancies.reduce((total, key) => total + (used.includes(key) ? ceiling : openCost), 0);
  const covers = {};
  for (const { score, measure } of chosen) {
    const turn =
      measure.kind === 'cover'
        ? (covers[measure.substituteId] = (covers[measure.substituteId] ?? -1) + 1)
        : 0;
    if (measure.kind === 'cover' && turn >= capacities.get(measure.substituteId)) return Infinity;
    cost += turn * repeatCost - score;
  }
  return cost;
}

test("on small days the proposal's cost equals that of brute force", { timeout: 120_000 }, async () => {
  let vacancies = 0;
  await forSeeds(40, async (random) => {
    const school = randomSchool(random).settings({ mostCoversDaily: random.pick([1, 2]) });
    const period = random.below(PERIODS - 1);
    school.absent('A B', { fromPeriod: period, toPeriod: period + 1 });
    const problem = await school.problem();
    vacancies += problem.vacancies.length;
    expect(await planDay(problem)).toMatchObject({ cost: cheapest(problem), optimal: true });
  });
  expect(vacancies).toBeGreaterThan(60);
});

test(
  'accepting a whole proposal, or any part that stands alone, double-books nobody',
  { timeout: 120_000 },
  async () => {
    await forSeeds(50, async (random) => {
      const school = randomSchool(random);
      for (let left = 4; left > 0; left--) unlessRefused(() => anyAbsence(school, random));
      const { chosen } = await planDay(await school.problem());
      const part = chosen.filter(({ needs }) => needs.length === 0 && random.below(2) === 0);
      for (const options of [part, chosen.filter((option) => !part.includes(option))]) {
        school.take(options.map(({ measure }) => measure));
        expect(doubleBookings(school)).toEqual([]);
      }
      expect(school.vacancies().filter(({ need }) => need === 'teacher')).toEqual([]);
    });
  },
);
