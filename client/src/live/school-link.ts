import { createContext, use, useSyncExternalStore } from 'react';
import { io } from 'socket.io-client';
import { CHANNELS, type Channel, type CommitNotice } from '../../../src/live/domain/protocol';
import { Refused, request } from '../api/http';
import { refreshSession, reloadAfter } from '../api/query-client';
import type { Dto } from '../api/types';
import { Outbox, type Edit, type Outcome } from './outbox';
import { Store } from './store';

const REJOIN_MS = 3000;
/** An edit that has no answer by then is shown as waiting, and sent again. */
const ANSWER_MS = 20_000;
/** A burst of commits causes one reload. */
const GATHER_MS = 30;

async function send({ method, url, body }: Edit): Promise<Outcome> {
  try {
    return { receipt: await request<Dto['ReceiptDto']>(method, url, body, AbortSignal.timeout(ANSWER_MS)) };
  } catch (error) {
    if (!(error instanceof Refused)) throw error;
    if (error.problem.status === 401) void refreshSession();
    return { problem: error.problem };
  }
}

/** A page's tie to one school: what the server pushes, and the edits on their way there. */
export class SchoolLink {
  /** Null until the first attempt has ended. */
  readonly connected = new Store<boolean | null>(null);
  /** The last message on each channel. */
  readonly latest = new Store<Partial<Record<Channel, unknown>>>({});
  readonly outbox: Outbox;
  private changed: string[] | null = null;

  constructor(
    private readonly schoolId: string,
    actor: string,
  ) {
    this.outbox = new Outbox(`belfry.outbox.${actor}.${schoolId}.`, localStorage, send);
  }

  /** Returns how to close it. */
  open(permissions: readonly string[]): () => void {
    const { schoolId } = this;
    const channels = (['commit', 'solver'] as const).filter((channel) =>
      permissions.includes(CHANNELS[channel]),
    );
    const socket = io({ auth: { schoolId, channels }, reconnectionDelay: 300, reconnectionDelayMax: 3000 });
    let rejoin: number | undefined;
    const lost = (): void => {
      this.connected.set(false);
      if (socket.active) return;
      // The server turned us away, and socket.io would not try again by itself.
      void refreshSession();
      rejoin = window.setTimeout(() => socket.connect(), REJOIN_MS);
    };
    socket.on('connect', () => {
      this.latest.set({});
      this.connected.set(true);
      this.outbox.retry();
      void reloadAfter(schoolId, []);
    });
    socket.on('disconnect', lost).on('connect_error', lost);
    socket.on('commit', ({ kinds }: CommitNotice) => this.reloadSoon(kinds));
    socket.onAny((channel: Channel, message: unknown) =>
      this.latest.set({ ...this.latest.get(), [channel]: message }),
    );
    const stopSending = this.outbox.start();
    return () => {
      stopSending();
      clearTimeout(rejoin);
      socket.off().close();
    };
  }

  private reloadSoon(kinds: string[]): void {
    if (kinds.length === 0) return;
    if (this.changed) return void this.changed.push(...kinds);
    const changed = (this.changed = [...kinds]);
    setTimeout(() => {
      this.changed = null;
      void reloadAfter(this.schoolId, changed);
    }, GATHER_MS);
  }
}

export const LinkContext = createContext<SchoolLink | null>(null);

export const useLink = (): SchoolLink => use(LinkContext)!;

export const useStore = <T>(store: Store<T>): T => useSyncExternalStore(store.subscribe, store.get);

interface Pushed {
  commit: CommitNotice;
  solver: Dto['RunDto'];
}

/** The last message on a channel since the connection was made. */
export function usePushed<C extends keyof Pushed>(channel: C): Pushed[C] | undefined {
  const { latest } = useLink();
  return useSyncExternalStore(latest.subscribe, () => latest.get()[channel] as Pushed[C] | undefined);
}
