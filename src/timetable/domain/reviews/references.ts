import { unique } from '../../../events/domain/collections.js';
import type { Review } from '../../../events/domain/command.js';
import type { Id } from '../../../events/domain/event.js';
import { conflict, type Refusal } from '../../../events/domain/refusal.js';
import { asIs, inEachLanguage, listed, text, type Text } from '../../../events/domain/text.js';
import { codeOf, detailsOf, teacherCode } from '../../../school/domain/names.js';
import { courseName, lessonName } from '../names.js';
import type { TimetableState } from '../timetable.js';

export const TABLES = [
  'teachers',
  'groups',
  'pupils',
  'subjects',
  'buildings',
  'rooms',
  'courses',
  'lessons',
] as const;
const MOST_NAMED = 8;

type Table = (typeof TABLES)[number];
export type References = [Table, readonly (Id | null | undefined)[]][];

/** Something that points to other records. */
export interface Holder {
  topic: string;
  name(): string | Text;
  references: References;
}

export const stillNeeded = (by: string, topic: string): Refusal =>
  conflict(
    'in-use',
    text(
      `${by} depends on something that would then be gone.`,
      `${by} hängt von etwas ab, das es dann nicht mehr gäbe.`,
    ),
    { about: [topic] },
  );

/**
 * A review by which a feature's records, kept in `parts`, never point to one of the school's that does not
 * exist. `holders` takes its names from `named`, in which the missing record may still be.
 */
export const keepReferences =
  <S extends TimetableState>(
    parts: (keyof S)[],
    holders: (state: S, named: S) => Iterable<Holder>,
  ): Review<S> =>
  ({ before, after }) => {
    if ([...TABLES, ...parts].some((part) => before[part] !== after[part]))
      requireRecords(before, after, holders(after, before));
    return [];
  };

export function requireRecords(
  before: TimetableState,
  after: TimetableState,
  holders: Iterable<Holder>,
): void {
  let gone: { table: Table; id: Id } | undefined;
  const dependents: Holder[] = [];
  for (const holder of holders) {
    for (const [table, ids] of holder.references) {
      for (const id of ids) {
        if (!id || after[table].has(id)) continue;
        gone ??= { table, id };
        if (gone.table === table && gone.id === id) dependents.push(holder);
      }
    }
  }
  if (!gone) return;
  const { table, id } = gone;
  if (!before[table].has(id)) throw stillNeeded(inWords(dependents[0]!).en, dependents[0]!.topic);
  const name = nameOf(before, table, id);
  const by = inEachLanguage((language) =>
    listed(unique(dependents.map((each) => inWords(each)[language])), MOST_NAMED),
  );
  throw conflict(
    'in-use',
    text(`${name} is still used by: ${by.en}.`, `${name} wird noch verwendet von: ${by.de}.`),
    {
      about: [dependents[0]!.topic],
    },
  );
}

function inWords(holder: Holder): Text {
  const name = holder.name();
  return typeof name === 'string' ? asIs(name) : name;
}

function nameOf(state: TimetableState, table: Table, id: Id): string {
  if (table === 'teachers') return teacherCode(state, id);
  if (table === 'pupils') return detailsOf(state.pupils.get(id)).name;
  if (table === 'courses') return courseName(state, id);
  return table === 'lessons' ? lessonName(state, id) : codeOf(state[table], id);
}
