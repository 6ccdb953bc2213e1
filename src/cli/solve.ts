import { writeFileSync } from 'node:fs';
import { counted } from '../events/domain/text.js';
import { layoutOf, type SchoolFile } from '../formats/domain/school-file.js';
import { againstFetsOdds } from '../formats/fet/odds.js';
import { search } from '../solver/search.js';
import { solve as solveHere, type Outcome, type SolveOptions as RunOptions } from '../solver/solve.js';
import { rearranged, type Spots } from '../solver/spots.js';
import { secondsUntil, type Progress } from '../solver/watch.js';
import type { Layout } from '../timetable/domain/layout.js';
import { verdictOn, type Verdict } from '../timetable/domain/rules/check.js';
import { atPath, requireWritable } from './files.js';
import { openAnySchool } from './open-school.js';
import { faultLine, unplacedLine, unsupportedLine, verdictLine } from './report.js';

const MOST_OBSTACLES = 5;
/** What making a timetable loadable in FET may take, even if the time is up. */
const MENDING_SECONDS = 3;
/** A file that would take FET longer than this to load is of no use there. */
const MOST_LOADING_SECONDS = 10;

export interface SolveOptions extends RunOptions {
  out: string;
  threads: number;
}

export async function solve(path: string, { out, ...options }: SolveOptions): Promise<void> {
  const file = await openAnySchool(path);
  requireWritable(out);

  const deadline = performance.now() + options.seconds * 1000;
  const { spots, reasons, unplaced: obstacles } = await propose(file, options);
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  const { layout, verdict, loadable } = checked(
    file,
    spots,
    options.seed,
    Math.max(deadline, performance.now() + MENDING_SECONDS * 1000),
  );
  atPath(out, () => writeFileSync(out, file.pinned(layout)));

  // The exit code rests on the readable check, not on the solver's word.
  const { unplaced, hard } = verdict;
  const ignored = file.school.unsupportedRules;
  console.log(`${out}: ${verdictLine(layout, verdict)}`);
  const problems = [
    ...ignored.map((rule) => `ignored ${unsupportedLine(rule)}`),
    ...unplaced
      .slice(0, 1)
      .map(
        (lesson) => `${counted(unplaced.length, 'lesson')} found no place; ${unplacedLine(layout, lesson)}`,
      ),
    ...(options.relax
      ? hard.map((fault) => `broken: ${faultLine(layout, fault)}`)
      : hard
          .slice(0, 1)
          .map((fault) => `${counted(hard.length, 'hard fault')}; ${faultLine(layout, fault)}`)),
    ...(loadable
      ? []
      : ['FET is unlikely to load this timetable, since it breaks weights that are so near 100%']),
    ...reasons.map(({ type, message }) => `${type === 'proof' ? 'impossible: ' : ''}${message.en}`),
    ...obstacles.slice(0, MOST_OBSTACLES).flatMap(({ name, why }) => (why ? `${name}: ${why.en}` : [])),
  ];
  for (const problem of problems) console.error(`belfry: ${problem}`);
  if (unplaced.length + hard.length > 0 || !loadable || ignored.some((rule) => rule.hard))
    process.exitCode = 2;
}

/** The result with its verdict. Weighted rules whose breach would keep FET from loading it are made hard and mended. */
function checked(
  file: SchoolFile,
  spots: Spots,
  seed: number,
  deadline: number,
  weights = new Map<string, number>(),
): { layout: Layout; verdict: Verdict; loadable: boolean } {
  const layout = rearranged(layoutOf(file), spots);
  const verdict = verdictOn(layout);
  const whole = verdict.unplaced.length + verdict.hard.length === 0;
  const { worst, seconds } = againstFetsOdds(layout, whole && file.format === 'fet' ? verdict.soft : []);
  const fresh = worst.filter(({ key }) => !weights.has(key));
  if (fresh.length > 0) {
    for (const { key } of fresh) weights.set(key, Infinity);
    const adjustments = { weights, start: spots };
    const mended = search(layoutOf(file), {
      seconds: secondsUntil(deadline),
      seed,
      first: true,
      adjustments,
    });
    if (!mended.trouble) return checked(file, mended.spots, seed, deadline, weights);
  }
  return { layout, verdict, loadable: seconds <= MOST_LOADING_SECONDS };
}

async function propose(file: SchoolFile, options: Omit<SolveOptions, 'out'>): Promise<Outcome> {
  if (options.threads === 1 && !process.stderr.isTTY) return solveHere(layoutOf(file), options);
  const { solveInWorkers } = await import('../solver/pool.js');
  const job = solveInWorkers(
    file.school,
    file.placements,
    options,
    process.stderr.isTTY ? showProgress : undefined,
  );
  // Ctrl+C keeps the best timetable so far.
  process.once('SIGINT', () => job.stop());
  return job.result;
}

function showProgress({ placed, lessons, cost }: Progress): void {
  const soft = cost === null ? '' : `, soft cost ${cost}`;
  process.stderr.write(`\r\x1b[K${process.uptime().toFixed(0)} s: ${placed} of ${lessons} placed${soft}`);
}
