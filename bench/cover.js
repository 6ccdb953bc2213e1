// Twenty mornings at a school of 150 teachers, of whom 15 are absent; then three at ten times the size.
// Each day's proposal is accepted, so that the month's balances grow as they would.
import { sum } from '../dist/events/domain/collections.js';
import { model } from '../dist/model.js';
import { schoolDayFrom } from '../dist/school/domain/calendar.js';
import { addDays } from '../dist/school/domain/dates.js';
import { Random } from '../dist/solver/random.js';
import { makeDecisions, markAbsence } from '../dist/substitution/domain/commands.js';
import { costOf, coverer, dayProblemOf, optionCost } from '../dist/substitution/domain/day-problem.js';
import { dayOf } from '../dist/substitution/domain/day.js';
import { optionsFor } from '../dist/substitution/domain/options.js';
import { decisionsOn } from '../dist/substitution/domain/substitution.js';
import { planDay } from '../dist/substitution/plan-day.js';
import { planWeek } from '../dist/substitution/plan-week.js';
import { optionView } from '../dist/substitution/views.js';
import { coverSchool, FIRST_DAY } from './support/cover-school.js';
import { percentile, rounded, timed } from './support/measure.js';

const MOST_ASKED_DAILY = 100;

/** Vacancy by vacancy, the option that is cheapest after those taken so far. */
function greedy(problem) {
  const [chosen, used, given, covers] = [[], new Set(), new Set(), new Map()];
  const turnOf = (option) => covers.get(coverer(option)) ?? 0;
  const cost = (option) => optionCost(problem, option) + turnOf(option) * problem.repeatCost;
  for (const vacancy of problem.vacancies) {
    const [option] = problem.options
      .filter(({ settles }) => settles.includes(vacancy))
      .filter(
        ({ settles, claims, needs }) =>
          ![...settles, ...claims].some((key) => used.has(key)) && needs.every((need) => given.has(need)),
      )
      .filter((each) => !coverer(each) || turnOf(each) < problem.capacities.get(coverer(each)))
      .sort((a, b) => cost(a) - cost(b));
    if (!option) continue;
    chosen.push(option);
    for (const key of [...option.settles, ...option.claims]) used.add(key);
    given.add(option.gives);
    if (coverer(option)) covers.set(coverer(option), turnOf(option) + 1);
  }
  return chosen;
}

async function mornings(teachers, days) {
  const random = new Random(1);
  let [state, ids] = [coverSchool(teachers, random), 0];
  const [asking, results] = [[], []];
  for (let date = FIRST_DAY; results.length < days; date = schoolDayFrom(state, addDays(date, 1))) {
    const now = { date, time: '07:00' };
    const run = (command, input) =>
      (state = model.decide(state, command, input, {
        now: `${date}T07:00:00.000Z`,
        newId: () => `id${++ids}`,
      }).state);
    const [everyone, absent] = [[...state.teachers.keys()], new Set()];
    while (absent.size < teachers / 10) absent.add(random.pick(everyone));
    run(markAbsence, { teacherIds: [...absent], from: date, to: date });

    // Each request has to work the day out afresh, as after a colleague's decision.
    const fresh = () => ({
      ...state,
      decisions: new Map(state.decisions).set(date, [...decisionsOn(state, date)]),
    });
    for (const vacancy of dayOf(state, date).vacancies().slice(0, MOST_ASKED_DAILY)) {
      const current = fresh();
      asking.push(
        await timed(() =>
          optionsFor(current, vacancy, now).map((option) => optionView(current, option, 'en')),
        ),
      );
    }
    let problem, proposal;
    const planMs = await timed(
      async () => (proposal = await planDay((problem = await dayProblemOf(fresh(), date, now)))),
    );
    const acceptMs = await timed(() =>
      run(makeDecisions, { measures: proposal.chosen.map(({ measure }) => measure) }),
    );
    results.push({
      ...proposal,
      planMs,
      acceptMs,
      vacancies: problem.vacancies.length,
      greedyCost: costOf(problem, greedy(problem)),
    });
  }
  const planMs = results.map((day) => day.planMs);
  return {
    teachers,
    days,
    vacanciesDaily: rounded(sum(results, (day) => day.vacancies) / days),
    candidatesP50Ms: percentile(asking, 0.5),
    candidatesP99Ms: percentile(asking, 0.99),
    dayPlanP50Ms: percentile(planMs, 0.5),
    dayPlanMs: percentile(planMs, 1),
    acceptP50Ms: percentile(
      results.map((day) => day.acceptMs),
      0.5,
    ),
    provedOptimal: results.filter((day) => day.optimal).length,
    cost: sum(results, (day) => day.cost),
    greedyCost: sum(results, (day) => day.greedyCost),
  };
}

/** A tenth of the staff is absent on the week's first day, and its lessons are moved around them. */
async function rearranging(teachers) {
  const school = coverSchool(teachers, new Random(1));
  const teacherIds = [...school.teachers.keys()].filter((_, index) => index % 10 === 0);
  const [absence, now] = [
    { teacherIds, from: FIRST_DAY, to: FIRST_DAY },
    { date: FIRST_DAY, time: '07:00' },
  ];
  let ids = 0;
  const { state } = model.decide(school, markAbsence, absence, {
    now: `${FIRST_DAY}T07:00:00.000Z`,
    newId: () => `id${++ids}`,
  });
  let plan;
  const ms = await timed(async () => (plan = await planWeek(state, FIRST_DAY, now)));
  return {
    ms: rounded(ms),
    finished: plan.finished,
    vacancies: dayOf(state, FIRST_DAY).vacancies().length,
    leftOpen: plan.open.length,
    moves: sum(plan.ways, ({ moves }) => moves.length),
  };
}

/** `dayPlanMs` is the slowest day, which includes loading the solver. The argument `small` skips the large school. */
export default async function cover([only]) {
  const usual = await mornings(150, 20);
  const week = await rearranging(150);
  if (only === 'small') return { table: [usual], figures: { ...usual, week } };
  const tenfold = await mornings(1500, 3);
  const growth = (figure) => rounded(tenfold[figure] / usual[figure]);
  return {
    table: [usual, tenfold],
    figures: {
      ...usual,
      week,
      tenfold,
      candidatesGrowth: growth('candidatesP50Ms'),
      dayPlanGrowth: growth('dayPlanP50Ms'),
    },
  };
}
