import fc from 'fast-check';
import { expect, test } from 'vitest';
import { play } from './promises.js';
import { stories } from './random-commands.js';

/** For a longer search: `FUZZ_RUNS=1000 FUZZ_SEED=2`. */
const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 6) };

test(
  'whatever is done in whatever feature, the days, the ledger and pay keep their promises',
  () => {
    let commits = 0;
    const property = fc.property(stories, fc.context(), (steps, context) => {
      const story = [];
      try {
        play(steps, story);
      } finally {
        context.log(story.join('\n'));
      }
      commits += story.filter((line) => !line.startsWith('wait')).length;
    });
    fc.assert(property, RUNS);
    expect(commits).toBeGreaterThan(5 * RUNS.numRuns);
  },
  10_000 * RUNS.numRuns,
);
