import { parentPort } from 'node:worker_threads';
import { Refusal } from '../events/domain/refusal.js';
import type { Call, Outcome } from './threads.js';

async function answer({ module, name, args }: Call): Promise<Outcome> {
  const exports = (await import(`../${module}`)) as Record<string, (...args: unknown[]) => unknown>;
  try {
    return { result: await exports[name]!(...args) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { kind, code, text, details } = error;
    return { refusal: [kind, code, text, details] };
  }
}

// Any other error ends the thread, and reaches the caller that way.
parentPort!.on(
  'message',
  (call: Call) => void answer(call).then((outcome) => parentPort!.postMessage(outcome)),
);
