import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import type { SolveOptions } from '../solve.js';
import { numberIn } from './options.js';

export function addSolverCommands(program: Command): void {
  program
    .command('solve')
    .description('make a timetable; exit 2 unless it is complete and keeps every hard rule')
    .argument('<file>')
    .requiredOption('--out <file>', 'where to write the school with every placement pinned')
    .option('--seconds <n>', 'the time limit', numberIn(0.01, 604_800, false), 30)
    .option('--threads <n>', 'searches run side by side', numberIn(1, 256), availableParallelism())
    .option('--seed <n>', 'for the random choices', numberIn(0, 2 ** 32), 1)
    .option('--first', 'stop at the first complete timetable', false)
    .option('--relax', 'if it cannot finish otherwise, break the least important hard rules', false)
    .action(async (file: string, options: SolveOptions) =>
      (await import('../solve.js')).solve(file, options),
    );

  program
    .command('check')
    .description("list a timetable's faults; exit 2 if any is hard")
    .argument('<file>')
    .action(async (file: string) => (await import('../check.js')).check(file));
}
