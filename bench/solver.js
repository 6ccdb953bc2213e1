// Races `belfry solve` against FET on FET's Official-mode examples: one thread each, timed as whole processes.
//   npm run bench -- solver [--seconds 30] [--seeds 1,2] [--polish] [PART OF A PATH…]
//   npm run bench -- solver --load [--seconds 30]: peak memory, and a server's answers, on the largest example
// A timetable of Belfry's counts only if FET accepts it, pinned. A failure counts as twice the time limit.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { runFet } from './support/fet.js';
import { inTemporaryFolder, rounded } from './support/measure.js';
import { answerTimes, peakMegabytes } from './support/solver-load.js';

const BELFRY = fileURLToPath(new URL('../bin/belfry', import.meta.url));
const EXAMPLES = process.env.FET_EXAMPLES ?? '/usr/share/doc/fet-data/examples';
/** Without names, every so manieth example is raced, so that the choice favours nobody. */
const SAMPLE_STEP = 10;

function schools(parts) {
  if (!existsSync(EXAMPLES))
    throw new Error("Install FET's examples (apt install fet-data), or set FET_EXAMPLES.");
  return readdirSync(EXAMPLES, { recursive: true })
    .filter((path) => /-official\/.*\.fet(\.gz)?$/.test(path))
    .sort()
    .filter((path, index) =>
      parts.length > 0 ? parts.some((part) => path.includes(part)) : index % SAMPLE_STEP === 0,
    );
}

function contentOf(path) {
  const bytes = readFileSync(join(EXAMPLES, path));
  return path.endsWith('.gz') ? gunzipSync(bytes) : bytes;
}

async function load(folder, seconds) {
  const [largest] = schools([''])
    .map((path) => ({ path, activities: contentOf(path).toString().split('<Activity>').length - 1 }))
    .sort((a, b) => b.activities - a.activities);
  const school = join(folder, 'school.fet');
  writeFileSync(school, contentOf(largest.path));
  const figures = {
    activities: largest.activities,
    peakMb: peakMegabytes(BELFRY, school, folder, seconds),
    ...(await answerTimes(school, folder, seconds)),
  };
  return { table: [{ school: basename(largest.path), ...figures }], figures };
}

function clocked(work) {
  const start = performance.now();
  return { ...work(), seconds: (performance.now() - start) / 1000 };
}

function race(folder, path, seconds, seed, polish) {
  const [school, out] = [join(folder, 'school.fet'), join(folder, 'out.fet')];
  writeFileSync(school, contentOf(path));
  const args = [
    'solve',
    school,
    '--out',
    out,
    '--threads',
    1,
    '--seconds',
    seconds,
    '--seed',
    seed,
    ...(polish ? [] : ['--first']),
  ];
  const solve = clocked(() => spawnSync(process.execPath, [BELFRY, ...args.map(String)]));
  const judged = solve.status === 0 ? runFet(out, join(folder, 'judged'), 30) : { accepted: false };
  const theirs = clocked(() => runFet(school, join(folder, 'theirs'), seconds, seed));
  return {
    school: basename(path),
    seed,
    belfry: judged.accepted ? rounded(solve.seconds) : null,
    fet: theirs.accepted ? rounded(theirs.seconds) : null,
    belfrySoft: judged.soft ?? null,
    fetSoft: theirs.soft ?? null,
    falseClaim: solve.status === 0 && !judged.accepted,
  };
}

const mean = (values) => values.reduce((total, value) => total + value, 0) / values.length;

export default async function benchmark(args) {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      seconds: { type: 'string', default: '30' },
      seeds: { type: 'string', default: '1' },
      load: { type: 'boolean', default: false },
      polish: { type: 'boolean', default: false },
    },
  });
  const seconds = Number(values.seconds);
  if (values.load) return inTemporaryFolder((folder) => load(folder, seconds));
  const table = [];
  for (const path of schools(positionals)) {
    for (const seed of values.seeds.split(',').map(Number)) {
      console.error(`${basename(path)}, seed ${seed}…`);
      table.push(await inTemporaryFolder((folder) => race(folder, path, seconds, seed, values.polish)));
    }
  }
  const times = table
    .filter(({ belfry, fet }) => belfry || fet)
    .map(({ belfry, fet }) => Math.log((belfry ?? 2 * seconds) / (fet ?? 2 * seconds)));
  const costs = table
    .filter(({ fetSoft }) => fetSoft)
    .map(({ belfrySoft, fetSoft }) => (belfrySoft ?? 2 * fetSoft) / fetSoft);
  const figures = {
    runs: table.length,
    belfrySolved: table.filter(({ belfry }) => belfry).length,
    fetSolved: table.filter(({ fet }) => fet).length,
    falseClaims: table.filter(({ falseClaim }) => falseClaim).length,
    ...(values.polish ? { softRatio: rounded(mean(costs)) } : { timeRatio: rounded(Math.exp(mean(times))) }),
  };
  return { table, figures };
}
