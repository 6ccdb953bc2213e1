import { program } from './program.js';

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => process.exit());

try {
  await program.parseAsync();
} catch (error) {
  const message = error instanceof Error ? error.message : String(error);
  console.error(`belfry: ${message.replace(/\s*\n\s*/g, ' ')}`);
  process.exit(1);
}
