import type { Command } from 'commander';

export function addExamCommands(_program: Command): void {}
