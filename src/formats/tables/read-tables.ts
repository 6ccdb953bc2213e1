import { groupBy } from '../../events/domain/collections.js';
import { Refusal } from '../../events/domain/refusal.js';
import { KIND_NAMES, type KindName } from '../domain/table-kinds.js';
import type { Reader } from '../input/document.js';
import { within } from '../input/place.js';
import { headerOf, mapTable, type Mapped } from './mapping.js';
import {
  readAbsences,
  readBells,
  readClasses,
  readHolidays,
  readRooms,
  readSubjects,
  readTeachers,
} from './read-lists.js';
import { TablePupils } from './read-pupils.js';
import { TableTeaching } from './read-teaching.js';

/** CSV, a sheet of a workbook, or cells pasted from a spreadsheet. */
export const table: Reader = {
  format: 'table',
  title: 'CSV, xlsx',
  recognises(document) {
    const { sample, content } = document;
    // Prose has commas too, but not equally many in most lines.
    const widths = groupBy(sample, ({ cells }) => (cells.length > 1 ? [cells.length] : []));
    const columned = Math.max(0, ...[...widths.values()].map(({ length }) => length));
    const isText = !/[^\P{Cc}\t\n]/u.test(content.slice(0, 2000)) && !/^\s*[{[]/.test(content);
    const isList = /\.(csv|tsv)$/i.test(document.name) || content === '';
    return (
      sample.length > 0 &&
      (headerOf(document) !== undefined || (isText && (isList || columned * 2 > sample.length)))
    );
  },
  read(documents, draft) {
    // Every table is mapped before any is refused, so that the user gets all questions at once.
    const refusals: Refusal[] = [];
    const someKnown = documents.some(headerOf);
    const tables = documents.flatMap((document) => {
      try {
        return [{ source: document.name, mapped: mapTable(document, draft.dialogue, someKnown) }];
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        refusals.push(error);
        return [];
      }
    });
    if (refusals[0]) throw refusals[0];

    const teaching = new TableTeaching(draft);
    const pupils = new TablePupils(draft);
    const readers: { [K in KindName]: (mapped: Mapped<K>, into: typeof draft) => void } = {
      bells: readBells,
      subjects: readSubjects,
      rooms: readRooms,
      teachers: readTeachers,
      classes: readClasses,
      pupils: (mapped) => pupils.read(mapped),
      courses: (mapped) => teaching.readCourses(mapped),
      placements: (mapped) => teaching.readPlacements(mapped),
      holidays: readHolidays,
      absences: readAbsences,
    };
    for (const kind of KIND_NAMES) {
      for (const { source, mapped } of tables)
        if (mapped?.kind === kind) within(source, () => readers[kind](mapped as never, draft));
    }
    teaching.addCourses();
  },
};
