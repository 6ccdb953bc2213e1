import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runBelfry, Served } from '../../scripts/support/served.js';
import { percentile, timed } from './measure.js';

const PAUSE_MS = 20;
const TELL_PEAK = `data:text/javascript,process.on('exit', () => console.log(process.resourceUsage().maxRSS))`;

/** The peak resident memory of `belfry solve` on one thread. */
export function peakMegabytes(belfry, school, folder, seconds) {
  const solve = [
    'solve',
    school,
    '--out',
    join(folder, 'out.fet'),
    '--threads',
    '1',
    '--seconds',
    `${seconds}`,
  ];
  const { stdout } = spawnSync(process.execPath, ['--import', TELL_PEAK, belfry, ...solve], {
    encoding: 'utf8',
  });
  return Math.round(Number(stdout.trim().split('\n').at(-1)) / 1024);
}

/** How long a server takes to answer a small request while it starts a run, solves, and reviews the result. */
export async function answerTimes(school, folder, seconds) {
  const data = join(folder, 'data');
  const imported = await runBelfry(['import', school, '--data', data]);
  if (imported.code !== 0) throw new Error(imported.stderr);
  const server = await new Served({ data }).start();
  try {
    const secret = await server.signIn();
    const call = async (method, path, body) => {
      const answer = await server.call(secret, method, `/api${path}`, body);
      if (answer.status !== 200) throw new Error(`${path}: ${JSON.stringify(answer.body)}`);
      return answer.body;
    };
    const { schools } = await call('GET', '/session');
    const base = `/schools/${schools[0].id}`;
    const timetables = await call('GET', `${base}/timetables`);

    let reviewed = false;
    const run = async () => {
      await call('POST', `${base}/solver`, { timetableId: timetables[0].id, seconds });
      while ((await call('GET', `${base}/solver`)).run.status === 'running') await sleep(500);
    };
    const times = [];
    const ask = async () => {
      for (; !reviewed; await sleep(PAUSE_MS))
        times.push(await timed(() => call('GET', `${base}/timetables`)));
    };
    await Promise.all([run().finally(() => (reviewed = true)), ask()]);
    return {
      requests: times.length,
      answerP50Ms: percentile(times, 0.5),
      answerP99Ms: percentile(times, 0.99),
      answerMaxMs: percentile(times, 1),
    };
  } finally {
    await server.kill();
  }
}
