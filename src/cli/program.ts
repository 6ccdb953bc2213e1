import { Command } from 'commander';
import { addExamCommands } from './usage/exams.js';
import { addFileCommands } from './usage/file.js';
import { addHistoryCommands } from './usage/history.js';
import { addServerCommands } from './usage/server.js';
import { addSolverCommands } from './usage/solver.js';

// Each subcommand is loaded only when it is run, so that `solve` starts without NestJS.
export const program = new Command('belfry')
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
