import { setTimeout as sleep } from 'node:timers/promises';
import { applyUpdate, encodeStateAsUpdate } from 'yjs';
import type { Permission } from '../../access/domain/permissions.js';
import { update, type DocumentStore } from '../../events/storage/document-store.js';
import { LIMITS } from '../../http/limits.js';
import type { Relay } from './relay.js';
import { Room } from './room.js';

export const NOTES = 'notes';
const PAUSE_MS = 50;
const RETRY_MS = 2000;
/** In case another server's signal was lost. */
const REFRESH_MS = 15_000;

export interface StoredNotes {
  /** The whole Yjs state in base64. Its history is kept, so returning clients merge cleanly. */
  update: string;
}

/** A school's shared notes. They are not part of the plan, so they live in a document and not in the log. */
export class NotesRoom extends Room {
  readonly writeNeeds = 'notes.edit';
  private bytes = 0;
  private dirty = false;
  private destroyed = false;
  private saving: Promise<void> | null = null;
  private readonly refresher = setInterval(() => void this.refresh().catch(this.report), REFRESH_MS).unref();

  private constructor(
    relay: Relay,
    private readonly documents: DocumentStore,
    private readonly schoolId: string,
    private readonly report: (error: unknown) => void,
  ) {
    super(relay);
    relay.on('saved', () => void this.refresh().catch(report));
  }

  static async load(
    relay: Relay,
    documents: DocumentStore,
    schoolId: string,
    report: (error: unknown) => void,
  ): Promise<NotesRoom> {
    const room = new NotesRoom(relay, documents, schoolId, report);
    await room.refresh().catch((error: unknown) => {
      room.destroy();
      throw error;
    });
    room.doc.on('update', (_: Uint8Array, origin: unknown) => {
      if (origin === room) return;
      room.dirty = true;
      room.saving ??= room.save();
    });
    return room;
  }

  readNeeds(): Permission {
    return 'notes.read';
  }

  override hasSpaceFor({ length }: Uint8Array): boolean {
    // Adding up updates overestimates, so the document is only measured when the sum gets too large.
    if (this.bytes + length > LIMITS.notesBytes) this.bytes = encodeStateAsUpdate(this.doc).length;
    return (this.bytes += length) <= LIMITS.notesBytes;
  }

  override async settled(): Promise<void> {
    while (this.saving) await this.saving;
  }

  override destroy(): void {
    this.destroyed = true;
    clearInterval(this.refresher);
    super.destroy();
  }

  private async refresh(): Promise<void> {
    const stored = await this.documents.get<StoredNotes>(NOTES, this.schoolId);
    if (!this.destroyed) this.merge(stored?.value);
  }

  /** One save at a time; what is typed meanwhile goes into the next. A failed save is tried again. */
  private async save(): Promise<void> {
    while (this.dirty && !this.destroyed) {
      await sleep(PAUSE_MS);
      this.dirty = false;
      try {
        await update<StoredNotes>(this.documents, NOTES, this.schoolId, (stored) => this.merge(stored));
        this.relay.send('saved');
      } catch (error) {
        this.dirty = true;
        this.report(error);
        await sleep(RETRY_MS);
      }
    }
    this.saving = null;
  }

  /** Takes in what is stored, which another server may have added to. */
  private merge(stored: StoredNotes | undefined): StoredNotes {
    if (stored) applyUpdate(this.doc, Buffer.from(stored.update, 'base64'), this);
    const state = Buffer.from(encodeStateAsUpdate(this.doc));
    this.bytes = state.length;
    return { update: state.toString('base64') };
  }
}
