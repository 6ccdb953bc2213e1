// npm run bench -- exams [SECONDS] [SET…] [--cpu]. Runs `belfry exams` on the Toronto sets in ../shared, and compares
// each cost with the best known. With --cpu the scheduler runs in this process on processor time, for a busy machine.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { assess, slotsFor } from '../dist/exams/scheduler/enrolments.js';
import { timeLimit } from '../dist/exams/scheduler/problem.js';
import { readEnrolments } from '../dist/formats/enrolments.js';
import { runBelfry } from '../scripts/support/served.js';
import { inTemporaryFolder, rounded, timed } from './support/measure.js';

/** The sets of Carter, Laporte and Lee (1996). Best known costs as surveyed in arXiv:2201.07525. */
const SETS = [
  { name: 'sta-f-83', slots: 13, best: 157.03 },
  { name: 'ear-f-83', slots: 24, best: 32.42 },
  { name: 'hec-s-92', slots: 18, best: 10.03 },
  { name: 'car-f-92', slots: 32, best: 3.64 },
];
const SHARED = process.env.BELFRY_SHARED ?? fileURLToPath(new URL('../../shared', import.meta.url));

function processorMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const byCommand = (path, { exams }, slots, seconds) =>
  inTemporaryFolder(async (folder) => {
    const out = join(folder, 'plan.csv');
    const args = ['exams', path, '--slots', `${slots}`, '--seconds', `${seconds}`, '--out', out];
    const { code, stderr } = await runBelfry(args);
    if (code !== 0 && code !== 2) throw new Error(stderr);
    const lines = readFileSync(out, 'utf8').split('\n');
    const plan = new Map(lines.map((line) => line.split(',')));
    return exams.map((exam) => plan.get(exam) - 1);
  });

export default async function measure(args) {
  const seconds = Number(args.find((each) => Number(each) > 0) ?? 45);
  const named = SETS.filter(({ name }) => args.includes(name));
  const table = [];
  for (const { name, slots, best } of named.length > 0 ? named : SETS) {
    const path = join(SHARED, 'data/exams', `${name}.csv`);
    const enrolments = readEnrolments(readFileSync(path));
    let slotOf;
    const ms = await timed(async () => {
      slotOf = args.includes('--cpu')
        ? slotsFor(enrolments, slots, timeLimit(seconds, processorMs), 1)
        : await byCommand(path, enrolments, slots, seconds);
    });
    const { cost, clashes } = assess(enrolments, slotOf);
    table.push({
      name,
      seconds: rounded(ms / 1000),
      clashes: clashes.length,
      cost: Number(cost.toFixed(3)),
      best,
      percentAbove: Number(((cost / best - 1) * 100).toFixed(2)),
    });
  }
  const total = (figure) => table.reduce((sum, row) => sum + row[figure], 0);
  const figures = {
    clashes: total('clashes'),
    meanPercentAbove: rounded(total('percentAbove') / table.length),
    ...Object.fromEntries(table.map(({ name, cost }) => [name, cost])),
  };
  return { table, figures };
}
