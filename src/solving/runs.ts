import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { Subject } from 'rxjs';
import { Access, type Caller } from '../access/access.js';
import { Clock } from '../events/clock.js';
import { conflict, found, invalid, type Refusal } from '../events/domain/refusal.js';
import { text } from '../events/domain/text.js';
import { newId } from '../events/ids.js';
import { Leases, type Lease } from '../events/storage/leases.js';
import { Storage } from '../events/storage/storage.js';
import type { Stream } from '../events/stream.js';
import { solveInWorkers, type Job } from '../solver/pool.js';
import type { Scope } from '../solver/scope.js';
import type { Progress } from '../solver/watch.js';
import { placementsOf, type TimetableState } from '../timetable/domain/timetable.js';
import { masked } from './masks.js';
import { extended, type Run, type ShownRun, type StoredRun } from './run.js';
import type { NewRunDto } from './solving.dto.js';

const RUNS = 'solver-runs';
/** One core stays free for the people who go on editing. */
const THREADS = Math.min(8, Math.max(1, availableParallelism() - 1));
const MOST_RUNS = 4;

const leaseOf = (schoolId: string): string => `solver/${schoolId}`;

const named = ({ actor: _, ...run }: Run, startedBy: string): ShownRun => ({ ...run, startedBy });

const running = (by: string): Refusal =>
  conflict(
    'solver-running',
    text(`${by} is running the solver.`, `${by} lässt die Automatik gerade laufen.`),
  );

/** Runs the solver, once at a time for each school across all servers. A result is stored, and so outlives a restart. */
@Injectable()
export class Runs implements OnModuleDestroy {
  readonly updates = new Subject<{ schoolId: string; run: ShownRun }>();
  private readonly logger = new Logger('Solver');
  private readonly active = new Map<
    string,
    { run: Run; startedBy: string; job: Job; ended: Promise<void> }
  >();

  constructor(
    private readonly storage: Storage,
    private readonly clock: Clock,
    private readonly leases: Leases,
    private readonly access: Access,
  ) {
    storage.signals.on<{ schoolId: string; run: ShownRun }>('solver-update', (update) =>
      this.updates.next(update),
    );
    storage.signals.on<string>('solver-stop', (schoolId) => this.active.get(schoolId)?.job.stop());
  }

  /** On this server. */
  get running(): number {
    return this.active.size;
  }

  async latest(schoolId: string): Promise<StoredRun | undefined> {
    const active = this.active.get(schoolId);
    if (active) return { run: active.run, spots: null };
    // In this order: a run is stored as ended before its lease is given up.
    const held = await this.leases.isHeld(leaseOf(schoolId));
    const stored = (await this.storage.documents.get<StoredRun>(RUNS, schoolId))?.value;
    const died = stored?.run.status === 'running' && !held && !this.active.has(schoolId);
    return died ? { ...stored, run: { ...stored.run, status: 'interrupted' } } : stored;
  }

  async shown(schoolId: string, run: Run): Promise<ShownRun> {
    return named(run, await this.access.nameOf(schoolId, run.actor));
  }

  async start(
    { id: schoolId, state, revision }: Stream<TimetableState>,
    caller: Caller,
    request: NewRunDto,
  ): Promise<ShownRun> {
    const { timetableId, seconds = 30, seed = revision, first = false, choose, relax } = request;
    found(state.timetables, timetableId, 'timetableId');
    const options = {
      seconds,
      seed,
      first,
      choose,
      relax,
      itemised: true,
      scope: scopeOf(state, request),
      threads: THREADS,
      background: true,
    };
    this.requireIdle(schoolId);
    const lease = await this.leases.take(leaseOf(schoolId));
    if (!lease) {
      const other = await this.latest(schoolId);
      throw running(other ? (await this.shown(schoolId, other.run)).startedBy : 'Belfry');
    }

    const run: Run = {
      id: newId(),
      timetableId,
      revision,
      actor: caller.actor,
      startedAt: this.clock.now().toISOString(),
      seconds,
      status: 'running',
      progress: { lessons: state.lessons.size, placed: 0, cost: null },
      curve: [],
    };
    const began = performance.now();
    const note = (progress: Progress): void => {
      run.progress = progress;
      run.curve = extended(run.curve, (performance.now() - began) / 1000, progress);
    };
    let job: Job | undefined;
    try {
      this.requireIdle(schoolId);
      job = solveInWorkers(masked(state), placementsOf(state, timetableId), options, (progress) => {
        note(progress);
        this.announce(schoolId, named(run, caller.name));
      });
    } finally {
      if (!job) await lease.release();
    }
    lease.lost.addEventListener('abort', job.stop);
    const saved = this.storage.documents.put(RUNS, schoolId, { run, spots: null } satisfies StoredRun);
    const ended = this.follow(schoolId, run, job, lease, saved, note).then((status) =>
      this.announce(schoolId, named({ ...run, status }, caller.name)),
    );
    this.active.set(schoolId, { run, startedBy: caller.name, job, ended });
    await saved;
    return named(run, caller.name);
  }

  /** Resolves once the best timetable so far is stored as the result. */
  async stop(schoolId: string): Promise<void> {
    const active = this.active.get(schoolId);
    active?.job.stop();
    if (active) return active.ended;
    this.storage.signals.send('solver-stop', schoolId);
    for (let n = 0; n < 100 && (await this.leases.isHeld(leaseOf(schoolId))); n++) await sleep(100);
  }

  async markAccepted(schoolId: string, stored: StoredRun): Promise<void> {
    if (this.active.has(schoolId) || (await this.leases.isHeld(leaseOf(schoolId)))) return;
    const run: Run = { ...stored.run, status: 'accepted' };
    await this.storage.documents.put(RUNS, schoolId, { ...stored, run } satisfies StoredRun);
    this.announce(schoolId, await this.shown(schoolId, run));
  }

  async onModuleDestroy(): Promise<void> {
    await Promise.all([...this.active.keys()].map((schoolId) => this.stop(schoolId)));
  }

  private announce(schoolId: string, run: ShownRun): void {
    this.updates.next({ schoolId, run });
    this.storage.signals.send('solver-update', { schoolId, run });
  }

  private async follow(
    schoolId: string,
    run: Run,
    job: Job,
    lease: Lease,
    saved: Promise<unknown>,
    note: (progress: Progress) => void,
  ): Promise<Run['status']> {
    // Once the lease is lost, the document may belong to another server's run.
    const save = async (stored: StoredRun): Promise<void> => {
      if (!lease.lost.aborted) await this.storage.documents.put(RUNS, schoolId, stored);
    };
    let status: Run['status'] = 'failed';
    try {
      const [{ spots, choices, lessons, placed, cost, reasons, unplaced }] = await Promise.all([
        job.result,
        saved,
      ]);
      note({ lessons, placed, cost });
      await save({ run: { ...run, status: 'finished' }, spots, choices, explanation: { reasons, unplaced } });
      status = lease.lost.aborted ? 'interrupted' : 'finished';
    } catch (error) {
      job.stop();
      this.logger.error(error);
      await save({ run: { ...run, status }, spots: null }).catch((cause: unknown) =>
        this.logger.error(cause),
      );
    }
    await lease.release();
    this.active.delete(schoolId);
    return status;
  }

  private requireIdle(schoolId: string): void {
    const by = this.active.get(schoolId)?.startedBy;
    if (by) throw running(by);
    if (this.active.size < MOST_RUNS) return;
    throw conflict(
      'solver-busy',
      text(
        'The server is solving for other schools. Try again shortly.',
        'Der Server rechnet für andere Schulen. Bitte gleich erneut versuchen.',
      ),
    );
  }
}

function scopeOf(
  state: TimetableState,
  { teacherIds = [], groupIds = [], days = [], repair }: NewRunDto,
): Scope {
  for (const id of teacherIds) found(state.teachers, id, 'teacherIds');
  for (const id of groupIds) found(state.groups, id, 'groupIds');
  const { length } = state.grid.days;
  if (days.every((day) => day < length)) return { teacherIds, groupIds, days, repair };
  throw invalid(
    'days',
    text(`The days count from 0 to ${length - 1}.`, `Die Tage zählen von 0 bis ${length - 1}.`),
  );
}
