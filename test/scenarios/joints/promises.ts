import { deepStrictEqual, ok } from 'node:assert';
import { earnedIn } from '../../../src/college/domain/pay/earned.js';
import { payStatementsOf } from '../../../src/college/domain/pay/statements.js';
import { toTheEnd } from '../../../src/college/domain/reports/query.js';
import { derived } from '../../../src/events/domain/derived.js';
import { sentenceOf } from '../../../src/history/domain/sentences.js';
import { model } from '../../../src/model.js';
import { total, written } from '../../../src/statistics/domain/amounts.js';
import { ledgerOf } from '../../../src/statistics/domain/ledger.js';
import { statementsOf } from '../../../src/statistics/domain/statements.js';
import { SETTLED } from '../../../src/statistics/domain/statistics.js';
import { actualDayOf } from '../../../src/substitution/domain/actual-day.js';
import { decisionsOn } from '../../../src/substitution/domain/substitution.js';
import { hasHappened, isOver } from '../../../src/substitution/domain/clock.js';
import { bringerOf, dayOf } from '../../../src/substitution/domain/day.js';
import { accountsOf } from '../../../src/staffing/domain/accounts.js';
import { refusalOf } from '../../support/school.js';
import { span } from '../../support/staffing.js';
import { COMMANDS } from './random-commands.js';
import { attempt, DATES, Dice, MOMENTS, MONTHS, NEVER, startingSchool, TEACHERS } from './random-school.js';

const STATED = [...MONTHS, '2027-01'];
const payOf = (state, month) => toTheEnd(payStatementsOf(state, month));
const statedIn = (state, month) => ({ overtime: statementsOf(state, month), pay: payOf(state, month) });

/** All that counts or takes place, as lines that begin with their date. */
const factsOf = derived(
  (state) => [state],
  (state) =>
    [
      ...MONTHS.flatMap((month) => ledgerOf(state, month)).map(
        ({ date, period, teacherId, amount, kind }) =>
          `${date} ${period} counts ${teacherId} ${amount} ${kind}`,
      ),
      ...MONTHS.flatMap((month) => [...toTheEnd(earnedIn(state, month)).lines]).flatMap(([id, lines]) =>
        lines
          .filter(({ date }) => DATES.includes(date))
          .map(({ date, hours, rate }) => `${date} earns ${id} ${hours} at ${rate}`),
      ),
      ...DATES.flatMap((date) => actualDayOf(state, date).occurrences).map(
        ({ date, period, kind, status, value, actual }) =>
          `${date} ${period} ${kind} ${status} ${value} ${actual?.teacherIds} ${actual?.groupIds} ${actual?.roomIds}`,
      ),
    ].sort(),
);

function sameFacts(promise, before, after, matters = (_) => true) {
  const [old, now] = [before, after].map((state) => factsOf(state).filter(matters));
  const only = (some, others) => some.filter((line) => !others.includes(line)).join('; ');
  ok(old.join() === now.join(), `${promise}\nwas: ${only(old, now)}\nis: ${only(now, old)}`);
}

/** Each teacher's sums over all months, however they are spread over statements and corrections. */
function totalsOf(state) {
  const overtime = STATED.flatMap((month) => statementsOf(state, month));
  const pay = STATED.flatMap((month) => payOf(state, month));
  return TEACHERS.map((id) => {
    const own = (statements) => statements.filter(({ teacherId }) => teacherId === id);
    return [
      ...SETTLED.map((name) => total(own(overtime), (each) => each[name])),
      ...['hours', 'pay'].map((name) =>
        total(
          own(pay).flatMap(({ sums }) => sums),
          (each) => each[name],
        ),
      ),
    ].map((sum) => written(sum));
  });
}

function checkClosedMonths(before, after) {
  for (const month of before.closedStatements.keys())
    deepStrictEqual(statedIn(after, month), statedIn(before, month), 'A closed month stays');
  if (after.closedStatements.size === 0) return;
  const neverClosed = {
    ...after,
    closedStatements: new Map(),
    closedPolicies: new Map(),
    payStatements: new Map(),
  };
  deepStrictEqual(totalsOf(after), totalsOf(neverClosed), 'Statements and corrections equal a recount');
}

/** Teaching loads: a handover only shares them out, and those of a consolidated term stay. */
function checkLoads(school, before, name) {
  const loadsIn = (state, termId) =>
    accountsOf(state, span({ state, now: school.now }, termId)).map(({ teacherId, actual, closing }) => ({
      teacherId,
      actual,
      closing,
    }));
  for (const id of before.staffingTerms.keys()) {
    if (!school.state.staffingTerms.has(id)) continue;
    const [was, is] = [loadsIn(before, id), loadsIn(school.state, id)];
    if ([before, school.state].every((state) => state.consolidatedAccounts.has(id)))
      deepStrictEqual(is, was, 'A consolidated term stays');
    if (name === 'reimport') deepStrictEqual(is, was, 'A file that says the same leaves the loads');
    const change = total(is, ({ actual }) => actual).minus(total(was, ({ actual }) => actual));
    if (/handOver|redateHandover/.test(name) && before.couplings.size === 0)
      ok(change.abs().lt(0.001), `A handover only shares a load out\n${JSON.stringify([was, is])}`);
  }
}

/** Forcing withdraws a decision only if the refusal said so, or the command is one that sweeps them away. */
function checkTold(name, refusal, events) {
  const sweeps = /Away|Absence|closure|withdrawCover|clearDay|endLongTerm|Booking|Exam|Meeting|undo/.test(
    name,
  );
  const lapses = events.some(({ type, data }) => type === 'DecisionWithdrawn' && data.cause);
  ok(
    sweeps || !lapses || /withdraws/.test(refusal.message),
    `Forcing does what was said\n${refusal.message}`,
  );
}

function checkReplay({ state, events }) {
  const replayed = model.definition.initial();
  model.replay(replayed, JSON.parse(JSON.stringify(events)));
  sameFacts('A replay has the same days', state, replayed);
  const stored = (value) => JSON.stringify(value, (_, each) => (each instanceof Map ? [...each] : each));
  const all = (of) => stored([of, STATED.map((month) => statedIn(of, month))]);
  ok(all(replayed) === all(state), 'A replay has the same state and statements');
}

/** Who is in two places in a period that is not over. Minding a second group is allowed. */
function clashesOf({ state, clock }) {
  return DATES.flatMap((date) =>
    TEACHERS.flatMap((id) =>
      [0, 0.5, 1, 2, 3].flatMap((period) => {
        const places = dayOf(state, date)
          .occupying(id, period)
          .filter((entry) => !bringerOf(entry, id)?.step.shared);
        return places.length > 1 && !isOver(state, { date, period }, clock) ? `${date} ${period} ${id}` : [];
      }),
    ),
  );
}

function describeAll(state, events) {
  for (const event of events) {
    const sentence = sentenceOf(model, state, event, 'en');
    ok(!/undefined|\[object|NaN/.test(sentence), `Every event can be told\n${sentence}`);
  }
}

/** Undoes a commit at once, and then puts the school back. */
function checkUndo(school, before, events, force) {
  const [state, known] = [school.state, school.events.length];
  const undone = attempt(() => school.undo(events, { force }));
  if (undone) {
    describeAll(school.state, undone);
    sameFacts('An undo restores the days', before, school.state);
  }
  school.state = state;
  school.events.length = known;
}

/** An undo reaches no further back than its commit did. That of a change to the weekly plan leaves the past alone. */
function undoing({ name, events, from }, today) {
  const isWeekly =
    /Course|handOver|moveIn|divide|uty|assign|curriculum|Option|seat|Class|Pupil/.test(name) &&
    !events.some(({ type }) => type.startsWith('Decision'));
  return { input: events, from: isWeekly || today < from ? today : from };
}

/** Whoever has a plus for a period to come is there in it, and has only one unless they are in two places. */
function checkPluses({ state, clock }) {
  const entries = MONTHS.flatMap((month) => ledgerOf(state, month));
  const pluses = entries.filter(
    ({ kind, amount }) => amount !== '0' && ['cover', 'in-lieu', 'extra', 'invigilation'].includes(kind),
  );
  for (const plus of pluses) {
    const { date, period, teacherId } = plus;
    const [day, key] = [dayOf(state, date), `${date} ${period} ${teacherId}`];
    const away = day.awayBy(teacherId, period);
    ok(!away || away.bookingId, `Nobody is paid while absent\n${key}`);
    if (
      isOver(state, plus, clock) ||
      decisionsOn(state, date).some((each) => hasHappened(state, each, clock))
    )
      continue;
    const alike = pluses.filter((each) => `${each.date} ${each.period} ${each.teacherId}` === key);
    ok(alike.length <= day.occupying(teacherId, period).length, `A plus is for work\n${key}`);
  }
}

/** Decisions that span days carry a change from one to the other. */
const spansDays = (state) =>
  [...state.decisions.values()].flat().some(({ steps }) => steps.some(({ date }) => date !== steps[0].date));

const brief = (key, value) =>
  key === 'file' ? value.format : key === 'base' || key === 'plan' ? '…' : value;

/**
 * Plays steps of `{name, numbers, force}`, and checks after each what the guides promise. Besides the commands,
 * `wait` lets time pass, and `undo` takes back any earlier commit. Adds a line to `story` for each that passes.
 */
export async function play(steps, story = []) {
  const school = startingSchool();
  const commits = [];
  let everForced = false;
  for (const { name, numbers, force } of steps) {
    if (name === 'wait') {
      school.now = MOMENTS[MOMENTS.indexOf(school.now) + 1 + (numbers[0] % 3)] ?? MOMENTS.at(-1);
      story.push(`wait ${school.now}`);
      continue;
    }
    const [before, dice] = [school.state, new Dice(school, numbers)];
    const step = await attempt(() =>
      name === 'undo' ? undoing(dice.pick(commits), school.clock.date) : COMMANDS[name](dice),
    );
    if (!step) continue;
    const run = (options?) =>
      step.command ? school.run(step.command, step.input, options) : school.undo(step.input, options);
    story.push(
      `${name} ${JSON.stringify(step.command ? step.input : commits.findIndex(({ events }) => events === step.input), brief)}`,
    );
    const clashes = clashesOf(school);
    const freely = attempt(run);
    const refusal = !freely && refusalOf(run);
    const events = freely ?? (force ? attempt(() => run({ force })) : null);
    if (!events?.length) {
      story.pop();
      continue;
    }
    story.push(`${story.pop()}${freely ? '' : ' forced'}: ${events.map(({ type }) => type)}`);
    commits.push({ name, events, from: step.from });

    describeAll(school.state, events);
    const from = spansDays(before) && step.from !== NEVER ? school.clock.date : step.from;
    if (step.from >= from) sameFacts('Other days stay', before, school.state, (line) => line < from);
    // A timetable comes into force, or back after what had displaced it, with the clashes that were forced into it.
    const inherits =
      everForced &&
      events.some(({ type }) =>
        /TimetablePublished|HolidayRemoved|GroupChanged|(Absence|Booking)(Withdrawn|Removed|Changed|Replanned)/.test(
          type,
        ),
      );
    if (freely && !inherits)
      ok(
        clashesOf(school).every((each) => clashes.includes(each)),
        `Nobody is in two places\n${clashesOf(school)}`,
      );
    if (refusal) checkTold(name, refusal, events);
    step.check?.(before, school.state);
    checkLoads(school, before, name);
    checkPluses(school);
    checkClosedMonths(before, school.state);
    // A clash that was forced, and that an undo would bring back, costs its decision. The undo asks first.
    checkUndo(school, before, events, !everForced);
    everForced ||= !freely;
  }
  describeAll(school.state, school.events);
  checkReplay(school);
}
