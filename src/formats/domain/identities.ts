import { groupBy } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import type { Slot } from '../../school/domain/grid.js';
import { detailsOf } from '../../school/domain/names.js';
import type { TimetableState } from '../../timetable/domain/timetable.js';
import { nameInClass } from './classes.js';
import { distinct } from './distinct.js';
import { isLocalId, loosely } from './school-file.js';

/** What tells a record apart. Null matches nothing. */
export type Key<R> = (record: R, inFile: boolean) => unknown;

/** Pairs records by each key in turn. Returns the stored partner of each of the file's records that has one. */
export function pairUp<R>(ofFile: Iterable<R>, stored: Iterable<R>, keys: Key<R>[]): Map<R, R> {
  const partners = new Map<R, R>();
  const [single, free] = [new Set(ofFile), new Set(stored)];
  for (const keyOf of keys) {
    if (single.size === 0 || free.size === 0) break;
    const waiting = groupBy([...free].reverse(), (record) => [JSON.stringify(keyOf(record, false))]);
    for (const record of single) {
      const key = keyOf(record, true);
      const partner = key === null ? undefined : waiting.get(JSON.stringify(key))?.pop();
      if (!partner) continue;
      partners.set(record, partner);
      single.delete(record);
      free.delete(partner);
    }
  }
  return partners;
}

/** Which of the school's records those of a file are. */
export class Identities {
  private readonly ids = new Map<Id, Id>();

  constructor(
    private readonly newId: () => Id,
    private readonly move: (slot: Slot) => Slot,
  ) {}

  /** Copies a part of the file, with the school's ids and slots in place of the file's. */
  readonly translate = <T>(part: T): T => {
    if (isLocalId(part)) {
      if (!this.ids.has(part)) this.ids.set(part, this.newId());
      return this.ids.get(part) as T;
    }
    if (typeof part !== 'object' || part === null) return part;
    if (Array.isArray(part)) return part.map(this.translate) as T;
    if ('day' in part && 'period' in part) return this.move(part as Slot) as T;
    const copy: Record<string, unknown> = {};
    for (const key in part) copy[key] = this.translate(part[key]);
    return copy as T;
  };

  match<R extends { id: Id }>(ofFile: Iterable<R>, stored: Iterable<R>, keys: Key<R>[]): Map<R, R> {
    const partners = pairUp(ofFile, stored, keys);
    for (const [own, partner] of partners) this.ids.set(own.id, partner.id);
    return partners;
  }

  matchMasterData(file: TimetableState, state: TimetableState): void {
    // Erased teachers all have one code, so an export numbers them.
    const teachers = [...state.teachers.values()];
    const exported = distinct(teachers.map((teacher) => detailsOf(teacher).code));
    this.match(file.teachers.values(), teachers, [
      (teacher, inFile) => (inFile ? detailsOf(teacher).code : exported[teachers.indexOf(teacher)]),
      (teacher) => loosely(detailsOf(teacher).code),
    ]);
    for (const table of ['subjects', 'buildings', 'rooms', 'groups'] as const) {
      this.match<{ id: Id; code: string }>(file[table].values(), state[table].values(), [
        ({ code }) => code,
        ({ code }) => loosely(code),
      ]);
    }
    // Formats that name a part within its class bring it back with the class's code in front.
    const matched = new Set(this.ids.values());
    this.match(
      [...file.groups.values()].filter(({ id, partOf }) => partOf && !this.ids.has(id)),
      [...state.groups.values()].filter(({ id, partOf }) => partOf && !matched.has(id)),
      [(part, inFile) => [this.translate(part.partOf!.classId), nameInClass(inFile ? file : state, part)]],
    );
    this.match(file.holidays.values(), state.holidays.values(), [
      ({ name, from, to }) => [name, from, to],
      ({ from, to }) => [from, to],
      ({ name, from }) => [name, from.slice(0, 7)],
    ]);
  }
}
