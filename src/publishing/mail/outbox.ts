import { Injectable } from '@nestjs/common';
import { Clock } from '../../events/clock.js';
import { personal, type Personal } from '../../events/domain/personal.js';
import { conflict, missing } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { Keyring } from '../../events/keyring.js';
import {
  create,
  VersionConflict,
  type Document,
  type DocumentStore,
} from '../../events/storage/document-store.js';
import { Storage } from '../../events/storage/storage.js';
import { addDays } from '../../school/domain/dates.js';
import type { Mail, Message } from './mail.js';

const MAILS = 'mails';
/** An entry for each mail that waits, so that looking for work reads no finished ones. */
const DUE = 'mails-due';
const DAYS_KEPT = 30;
const GRACE_MS = 60_000;

export type Stored = Document<Mail>;

export const queueOf = (id: string): string => id.slice(0, id.lastIndexOf('/'));

/** The mails of all schools, from being written until a month after they were sent. */
@Injectable()
export class Outbox {
  private readonly documents: DocumentStore;

  constructor(
    storage: Storage,
    private readonly clock: Clock,
  ) {
    this.documents = storage.documents;
  }

  /** A school's mails, each queue's in order. Those that are old and tell of the past alone are dropped. */
  async of(schoolId: string): Promise<Stored[]> {
    const limit = addDays(this.clock.now().toISOString().slice(0, 10), -DAYS_KEPT);
    const kept: Stored[] = [];
    for (const mail of await this.documents.list<Mail>(MAILS, `${schoolId}/`)) {
      const { finishedAt, told, invited = [] } = mail.value;
      const old = finishedAt && finishedAt < limit && [...told, ...invited].every(({ date }) => date < limit);
      if (old) await this.documents.delete(MAILS, mail.id);
      else kept.push(mail);
    }
    return kept;
  }

  /**
   * Adds a mail after those in `seen`, and says whether it did. It does not if the queue has grown since,
   * so that of two planners who send the same news at once, only one mails it.
   */
  async add(
    schoolId: string,
    seen: readonly Stored[],
    { kind, teacherId, told, invited }: Pick<Mail, 'kind' | 'teacherId' | 'told' | 'invited'>,
    message: Message,
  ): Promise<boolean> {
    const queue = `${schoolId}/${kind}-${teacherId ?? ''}`;
    const last = seen.findLast(({ id }) => queueOf(id) === queue)?.id.slice(queue.length + 1) ?? 0;
    const id = `${queue}/${String(Number(last) + 1).padStart(8, '0')}`;
    const now = this.clock.now();
    const content = teacherId ? personal(teacherId, message) : { details: message };
    const mail: Mail = {
      kind,
      teacherId,
      told,
      ...(invited && { invited }),
      status: 'waiting',
      queuedAt: now.toISOString(),
      finishedAt: null,
      attempts: 0,
      notBefore: 0,
      claimed: false,
      error: null,
      sealed: await new Keyring(this.documents, schoolId).stringify(content),
    };
    // The entry first: a crash between the two writes must not leave a mail that nobody looks for.
    await this.documents.put(DUE, id, { since: now.getTime() });
    return create(this.documents, MAILS, id, mail);
  }

  async waiting(prefix?: string): Promise<Stored[]> {
    const waiting: Stored[] = [];
    for (const { id, value } of await this.documents.list<{ since: number }>(DUE, prefix)) {
      const mail = await this.documents.get<Mail>(MAILS, id);
      if (mail?.value.status === 'waiting') waiting.push(mail);
      else if (this.clock.now().getTime() - value.since > GRACE_MS) await this.documents.delete(DUE, id);
    }
    return waiting;
  }

  /** Null if the teacher has been erased since. */
  async messageOf({ id, value }: Stored): Promise<Message | null> {
    const keyring = new Keyring(this.documents, id.slice(0, id.indexOf('/')));
    return (await keyring.parse<Personal<Message>>(value.sealed!)).details;
  }

  /** Withdraws a mail that waits. One that a server is sending just now cannot be stopped. */
  async cancel(id: string): Promise<void> {
    const mail = await this.documents.get<Mail>(MAILS, id);
    if (!mail) throw missing(text('There is no such mail.', 'Diese E-Mail gibt es nicht.'), 'id');
    const [{ status, claimed, notBefore }, now] = [mail.value, this.clock.now()];
    if (status === 'cancelled') return;
    if (status !== 'waiting')
      throw conflict(
        'mail-finished',
        text('This mail is no longer waiting.', 'Diese E-Mail wartet nicht mehr.'),
      );
    const underWay = claimed && now.getTime() < notBefore;
    const finished = { claimed: false, finishedAt: now.toISOString(), sealed: null, error: null };
    if (!underWay && (await this.change(mail, { ...finished, status: 'cancelled' }))) return;
    throw conflict(
      'mail-under-way',
      text(
        'This mail is being sent just now. If that fails, you can cancel it.',
        'Diese E-Mail wird gerade gesendet. Falls das scheitert, können Sie sie zurückziehen.',
      ),
    );
  }

  /** Changes a mail, unless another server has since. Returns it as it is then, or null. */
  async change({ id, version, value }: Stored, change: Partial<Mail>): Promise<Stored | null> {
    const changed = { id, version: version + 1, value: { ...value, ...change } };
    try {
      await this.documents.put(MAILS, id, changed.value, version);
    } catch (error) {
      if (error instanceof VersionConflict) return null;
      throw error;
    }
    if (changed.value.status !== 'waiting') await this.documents.delete(DUE, id);
    return changed;
  }
}
