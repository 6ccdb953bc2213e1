import fc from 'fast-check';
import { expect, test } from 'vitest';
import { play } from './promises.js';
import { stories } from './stories.js';

/** For a longer search: `FUZZ_RUNS=1000 FUZZ_SEED=2`. */
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 6) };

test(
  'whatever is done in whatever feature, the days, the ledger and pay keep their promises',
  async () => {
    let commits = 0;
    const property = fc.asyncProperty(stories, fc.context(), async (steps, context) => {
      const story = [];
      try {
        await play(steps, story);
      } finally {
        context.log(story.join('\n'));
      }
      commits += story.filter((line) => !line.startsWith('wait')).length;
    });
    await fc.assert(property, RUNS);
    expect(commits).toBeGreaterThan(5 * RUNS.numRuns);
  },
  10_000 * RUNS.numRuns,
);

test(
  'one story goes through imports, staffing, options, the new year and an erasure',
  { timeout: 60_000 },
  async () => {
    const names =
      `saveFile assign partTime reduce restaffOption timetableOptions planAhead wait wait wait importOlder
    changeClass handOver close consolidate yearStart carryOver erase takeOver`.split(/\s+/);
    const story = [];
    await play(
      names.map((name) => ({
        name,
        numbers: /restaff|changeClass/.test(name) ? [1, 0] : [1, 3, 3],
        force: true,
      })),
      story,
    );
    expect(story.map((line) => line.split(' ')[0])).toEqual(
      names.filter((name) => !/saveFile|planAhead/.test(name)),
    );
  },
);
