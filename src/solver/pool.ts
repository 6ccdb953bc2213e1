import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import { range } from '../events/domain/collections.js';
import { packed, type Parcels } from './parcels.js';
import { emptyTimetableState, type Placements, type TimetableState } from '../timetable/domain/timetable.js';
import { requireSolvable } from './compile.js';
import type { Outcome, SolveOptions } from './solve.js';
import type { Progress } from './watch.js';

export interface Task {
  school: Parcels<TimetableState>;
  placements: Parcels<{ placements: Placements }>;
  options: SolveOptions;
  /** Shared by all threads; set to 1 to make them finish. */
  stop: Int32Array;
  /** Whether it gives way to other work. */
  background: boolean;
}

export type Message = { progress: Progress } | { outcome: Outcome };

export interface Job {
  result: Promise<Outcome>;
  /** Makes `result` arrive at once, with the best timetable so far. */
  stop: () => void;
}

const bestOf = <T extends Progress>(all: T[], costOf: (each: T) => number): T =>
  all.toSorted((a, b) => a.lessons - a.placed - (b.lessons - b.placed) || costOf(a) - costOf(b))[0]!;

/** Runs one search on each of several worker threads, with different seeds, and keeps the best result. */
export function solveInWorkers(
  state: TimetableState,
  placements: Placements,
  { threads, background = false, ...options }: SolveOptions & { threads: number; background?: boolean },
  report: (progress: Progress) => void = () => undefined,
): Job {
  requireSolvable(state.grid);
  const flag = new Int32Array(new SharedArrayBuffer(4));
  const stop = (): void => void Atomics.store(flag, 0, 1);
  const script = createRequire(import.meta.url).resolve('#solver-worker');
  const latest = new Map<number, Progress>();

  const search = (thread: number, parcels: Pick<Task, 'school' | 'placements'>): Promise<Outcome> => {
    const own = { ...options, seed: options.seed + thread * 1_000_003 };
    const workerData: Task = { ...parcels, options: own, stop: flag, background };
    const worker = new Worker(script, { workerData, execArgv: [] });
    return new Promise<Outcome>((resolve, reject) => {
      worker.on('message', (message: Message) => {
        if ('outcome' in message) return resolve(message.outcome);
        report(
          bestOf([...latest.set(thread, message.progress).values()], ({ cost }) => cost ?? Number.MAX_VALUE),
        );
      });
      worker.on('error', reject);
      worker.on('exit', (code) => reject(new Error(`A solver thread ended with code ${code}`)));
    }).then(
      (outcome) => {
        // The others may finish too, unless they are still finding out why the time was not enough.
        if (!outcome.trouble || outcome.proofs.length > 0) stop();
        return outcome;
      },
      (error: unknown) => {
        stop();
        throw error;
      },
    );
  };
  const searchAll = async (): Promise<Outcome> => {
    const parcels = {
      school: await packed(rulesAndLessons(state)),
      placements: await packed({ placements }),
    };
    const outcomes = await Promise.all(range(threads).map((thread) => search(thread, parcels)));
    return bestOf(outcomes, ({ score }) => score);
  };
  return { result: searchAll(), stop };
}

/** Leaves out the other timetables and whatever else the state holds, since each thread gets a copy. */
export function rulesAndLessons(state: TimetableState): TimetableState {
  const { grid, rotation, teachers, groups, subjects, buildings, rooms, courses, lessons, couplings, rules } =
    state;
  const needed = {
    grid,
    rotation,
    teachers,
    groups,
    subjects,
    buildings,
    rooms,
    courses,
    lessons,
    couplings,
    rules,
    tolerances: state.tolerances,
  };
  return { ...emptyTimetableState(), ...needed };
}
