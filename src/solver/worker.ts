import { getPriority, setPriority } from 'node:os';
import { deserialize } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { Layout } from '../timetable/domain/layout.js';
import type { Placements, TimetableState } from '../timetable/domain/timetable.js';
import type { Task, Message } from './pool.js';
import { solve } from './solve.js';

const { school, options, stop, background } = workerData as Task;
const send = (message: Message): void => parentPort!.postMessage(message);
const shouldStop = (): boolean => Atomics.load(stop, 0) !== 0;

// On Linux this concerns the calling thread only. Elsewhere it would slow the whole server.
if (background && process.platform === 'linux') setPriority(Math.max(10, getPriority()));

const layout = new Layout(...(deserialize(school) as [TimetableState, Placements]));
send({ outcome: await solve(layout, options, { report: (progress) => send({ progress }), shouldStop }) });
