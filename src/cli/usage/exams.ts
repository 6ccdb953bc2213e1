import type { Command } from 'commander';
import type { ExamOptions } from '../exams.js';
import { numberIn } from './options.js';

export function addExamCommands(program: Command): void {
  program
    .command('exams')
    .description("give each exam a slot, with each pupil's exams spread apart; exit 2 if a clash remains")
    .argument('<enrolments>', 'a CSV file of pupil,exam rows')
    .requiredOption('--slots <n>', 'how many slots there are', numberIn(1, 1000))
    .requiredOption('--out <file>', 'where to write the exam,slot rows')
    .option('--seconds <n>', 'the time limit, from start to end', numberIn(0.01, 604_800, false), 30)
    .option('--seed <n>', 'for the random choices', numberIn(0, 2 ** 32), 1)
    .action(async (file: string, options: ExamOptions) =>
      (await import('../exams.js')).scheduleExams(file, options),
    );
}
