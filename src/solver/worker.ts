import { getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { unpacked } from './parcels.js';
import { Layout } from '../timetable/domain/layout.js';
import type { Task, Message } from './pool.js';
import { solve } from './solve.js';

const { school, placements, options, stop, background } = workerData as Task;
const send = (message: Message): void => parentPort!.postMessage(message);
const shouldStop = (): boolean => Atomics.load(stop, 0) !== 0;

// On Linux this concerns the calling thread only. Elsewhere it would slow the whole server.
if (background && process.platform === 'linux') setPriority(Math.max(10, getPriority()));

const layout = new Layout(unpacked(school), unpacked(placements).placements);
send({ outcome: await solve(layout, options, { report: (progress) => send({ progress }), shouldStop }) });
