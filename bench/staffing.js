// Automatic staffing of all the demo school's courses, as the posts get tighter, and the other work of its pages.
import { demoFile } from '../dist/demo/demo-file.js';
import { importSchool } from '../dist/formats/domain/import-school.js';
import { model } from '../dist/model.js';
import { beginYear } from '../dist/rollover/domain/begin-year.js';
import { suggestedYear } from '../dist/rollover/domain/suggestion.js';
import { accountsOf } from '../dist/staffing/domain/accounts.js';
import { assignBelow } from '../dist/staffing/domain/assign.js';
import { taughtClasses } from '../dist/staffing/domain/classes.js';
import { balanceOf } from '../dist/staffing/domain/curriculum.js';
import { Loads } from '../dist/staffing/domain/loads.js';
import { poseStaffing, proposalOf } from '../dist/staffing/domain/problem.js';
import { SEARCH_SECONDS } from '../dist/staffing/domain/staffing.js';
import { changeStaffingSettings } from '../dist/staffing/domain/tables.js';
import { spanOn } from '../dist/staffing/domain/terms.js';
import { optimiseStaffing } from '../dist/staffing/optimise.js';
import { rounded } from './support/measure.js';

const TODAY = '2027-07-20';

let ids = 0;
const context = { now: `${TODAY}T08:00:00.000Z`, newId: () => `id${++ids}` };
const run = (state, command, input) => model.decide(state, command, input, context).state;

/** The result, and the milliseconds of processor time that it took. */
async function costing(work) {
  const before = process.cpuUsage();
  const result = await work();
  const { user, system } = process.cpuUsage(before);
  return [result, rounded((user + system) / 1000)];
}

export default async function staffing([seconds = SEARCH_SECONDS]) {
  const school = run(model.definition.initial(), importSchool, demoFile());
  const span = spanOn(school, TODAY);
  const [, matrixMs] = await costing(() => {
    const loads = new Loads(school, span);
    return [accountsOf(school, span), taughtClasses(school).map((each) => balanceOf(school, loads, each))];
  });
  const [promoted, newYearMs] = await costing(() => run(school, beginYear, suggestedYear(school, TODAY)));
  const open = run(promoted, assignBelow, { teacherId: null });
  const rows = [];
  for (const fullPost of ['20', '16', '15.5', '14']) {
    const state = run(open, changeStaffingSettings, { fullPost });
    const [{ changes, subjects, optimal }, ms] = await costing(async () => {
      const problem = poseStaffing(state, spanOn(state, TODAY), {});
      return proposalOf(state, problem, await optimiseStaffing(problem, Number(seconds)));
    });
    const openPeriods = subjects.reduce((all, { demand, staffed }) => all + (demand - staffed), 0);
    rows.push({ fullPost, courses: state.courses.size, staffed: changes.length, openPeriods, optimal, ms });
  }
  const figures = {
    matrixMs,
    newYearMs,
    slowestMs: Math.max(...rows.map(({ ms }) => ms)),
    proved: rows.filter(({ optimal }) => optimal).length,
  };
  return { table: rows, figures };
}
