import { setImmediate as breathe } from 'node:timers/promises';
import { Injectable, Logger, type OnModuleDestroy } from '@nestjs/common';
import { schoolOf } from '../events/domain/plans.js';
import { Storage } from '../events/storage/storage.js';

export const ACCESS_CHANGED = 'access-changed';
const SWEEP_MS = 15_000;
const CHECKS_AT_ONCE = 4;

interface Watch {
  /** Given, the watch is passed over when something changes at another school. */
  schoolId?: string;
  allowed(): Promise<boolean>;
  cut(): void;
}

/** Cuts open connections whose permission has gone. */
@Injectable()
export class Watchdog implements OnModuleDestroy {
  private readonly logger = new Logger('Access');
  private readonly watches = new Set<Watch>();
  // Catches a session that expires, and a signal that was lost.
  private readonly timer: NodeJS.Timeout = setTimeout(
    () => void this.recheck().then(() => this.timer.refresh()),
    SWEEP_MS,
  ).unref();

  constructor(private readonly storage: Storage) {
    storage.signals.on<string | null>(ACCESS_CHANGED, (schoolId) => void this.recheck(schoolId ?? undefined));
  }

  get size(): number {
    return this.watches.size;
  }

  /** Returns how to stop watching. */
  watch(watch: Watch): () => void {
    this.watches.add(watch);
    // The permission may have gone between the handshake and now.
    void this.check(watch);
    return () => void this.watches.delete(watch);
  }

  /** Whoever takes a permission away awaits this before answering. The other servers follow within moments. */
  sweep(schoolId?: string): Promise<void> {
    this.storage.signals.send(ACCESS_CHANGED, schoolId);
    return this.recheck(schoolId);
  }

  /** On this server only. */
  async recheck(schoolId?: string): Promise<void> {
    const due = [...this.watches].filter(
      (watch) => !schoolId || schoolOf(watch.schoolId ?? schoolId) === schoolId,
    );
    const work = async (): Promise<void> => {
      for (let watch; (watch = due.pop());) {
        if (this.watches.has(watch)) await this.check(watch);
        // SQLite answers without yielding, so a long sweep would hold up every request.
        await breathe();
      }
    };
    await Promise.all(Array.from({ length: CHECKS_AT_ONCE }, work));
  }

  onModuleDestroy(): void {
    clearTimeout(this.timer);
    this.watches.clear();
  }

  private async check(watch: Watch): Promise<void> {
    try {
      if (!(await watch.allowed()) && this.watches.delete(watch)) watch.cut();
    } catch (error) {
      if (this.watches.has(watch)) this.logger.error(error);
    }
  }
}
