import { Command } from 'commander';
import { addExamCommands } from './usage/exams.js';
import { addFileCommands } from './usage/file.js';
import { addHistoryCommands } from './usage/history.js';
import { addServerCommands } from './usage/server.js';
import { addSolverCommands } from './usage/solver.js';

// Each subcommand is loaded only when it is run, so that `solve` starts without NestJS.
const program = new Command('belfry')
  .description('A planning server for schools')
  .showSuggestionAfterError(false)
  .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'belfry:')) });

for (const add of [
  addServerCommands,
  addFileCommands,
  addSolverCommands,
  addExamCommands,
  addHistoryCommands,
])
  add(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  const message = error instanceof Error ? error.message : String(error);
  console.error(`belfry: ${message.replace(/\s*\n\s*/g, ' ')}`);
  process.exit(1);
}
