import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs';
import { ERASED_WORD, type MentionFinder } from '../../events/domain/mentions.js';
import { update, type DocumentStore } from '../../events/storage/document-store.js';
import { NOTES, type StoredNotes } from './notes-room.js';

/** Takes names out of a school's shared notes. Yjs keeps no deleted text, and open rooms merge this like any edit. */
export async function eraseFromNotes(
  documents: DocumentStore,
  schoolId: string,
  find: MentionFinder,
): Promise<void> {
  if (!(await documents.get(NOTES, schoolId))) return;
  await update<StoredNotes>(documents, NOTES, schoolId, (stored) => {
    const doc = new Doc();
    applyUpdate(doc, Buffer.from(stored!.update, 'base64'));
    for (const name of doc.share.keys()) {
      const notes = doc.getText(name);
      for (const { index, word } of find(notes.toJSON()).reverse()) {
        notes.delete(index, word.length);
        notes.insert(index, ERASED_WORD);
      }
    }
    return { update: Buffer.from(encodeStateAsUpdate(doc)).toString('base64') };
  });
}
