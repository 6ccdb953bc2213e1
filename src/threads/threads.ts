import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../events/domain/refusal.js';
import { text } from '../events/domain/text.js';

export interface Call {
  /** A path below `src/`, ending in `.js`. */
  module: string;
  name: string;
  args: unknown[];
}

export type Outcome = { result: unknown } | { refusal: ConstructorParameters<typeof Refusal> };

type Work = (...args: never[]) => unknown;

const MOST_WAITING = 8;
const MOST_MEGABYTES = 1024;
const IDLE_MS = 30_000;

const busy = (): Refusal =>
  new Refusal(
    'busy',
    'busy',
    text(
      'The server is working on too much at once. Try again shortly.',
      'Der Server rechnet gerade an zu vielem. Bitte gleich noch einmal versuchen.',
    ),
  );

const tooMuch = (seconds: number): Refusal =>
  new Refusal(
    'too-large',
    'too-large',
    text(
      `This takes more than ${seconds} seconds or ${MOST_MEGABYTES} MB to process.`,
      `Das braucht mehr als ${seconds} Sekunden oder ${MOST_MEGABYTES} MB.`,
    ),
  );

/**
 * Calls exported functions on worker threads, so that long work keeps nobody else waiting. Arguments and
 * results are copied, so they must be plain data. A `Refusal` arrives as one. Threads run the built code.
 */
export class Threads {
  /** Each with the timer that ends it. A thread that has worked before has its modules loaded and compiled. */
  private readonly idle = new Map<Worker, NodeJS.Timeout>();
  private readonly waiting: (() => void)[] = [];
  private admitted = 0;

  constructor(private readonly limits: { atOnce: number; seconds: number }) {}

  async run<F extends Work>(
    module: string,
    name: string,
    ...args: Parameters<F>
  ): Promise<Awaited<ReturnType<F>>> {
    if (this.waiting.length >= MOST_WAITING) throw busy();
    if (++this.admitted > this.limits.atOnce)
      await new Promise<void>((resolve) => this.waiting.push(resolve));
    try {
      const outcome = await this.call({ module, name, args });
      if ('refusal' in outcome) throw new Refusal(...outcome.refusal);
      return outcome.result as Awaited<ReturnType<F>>;
    } finally {
      this.admitted--;
      this.waiting.shift()?.();
    }
  }

  private async call(call: Call): Promise<Outcome> {
    const worker = this.take();
    const { seconds } = this.limits;
    let timer: NodeJS.Timeout | undefined;
    try {
      const outcome = await new Promise<Outcome>((resolve, reject) => {
        timer = setTimeout(() => reject(tooMuch(seconds)), seconds * 1000);
        worker.once('message', resolve);
        worker.once('error', (error: NodeJS.ErrnoException) =>
          reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooMuch(seconds) : error),
        );
        worker.once('exit', () => reject(new Error('A worker thread stopped without an answer')));
        worker.postMessage(call);
      });
      this.rest(worker);
      return outcome;
    } catch (error) {
      void worker.terminate();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  private take(): Worker {
    for (const [worker, timer] of this.idle) {
      clearTimeout(timer);
      this.idle.delete(worker);
      return worker;
    }
    const root = dirname(createRequire(import.meta.url).resolve('#package'));
    return new Worker(join(root, 'dist/threads/worker.js'), {
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: MOST_MEGABYTES },
    });
  }

  /** From now on the thread keeps no process alive; during a call, the call's timer does. */
  private rest(worker: Worker): void {
    for (const event of ['message', 'error', 'exit']) worker.removeAllListeners(event);
    worker.unref();
    const end = (): void => {
      this.idle.delete(worker);
      void worker.terminate();
    };
    this.idle.set(worker, setTimeout(end, IDLE_MS).unref());
  }
}

const searches = new Threads({ atOnce: 6, seconds: 900 });

/** For searches and optimisations: `inThread<typeof plan>('exams/domain/plan.js', 'plan', problem)`. */
export const inThread: Threads['run'] = (module, name, ...args) => searches.run(module, name, ...args);
