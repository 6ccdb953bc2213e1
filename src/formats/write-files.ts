import { allBookings } from '../bookings/domain/bookings.js';
import { text, type Text } from '../events/domain/text.js';
import type { ExamsState } from '../exams/domain/exams.js';
import { isElective } from '../school/domain/atoms.js';
import { writeAsc } from './asc/write-asc.js';
import type { ExportFormat } from './domain/export-formats.js';
import { fileName, type WrittenFile } from './domain/table-file.js';
import { withoutSubjects } from './domain/without-subjects.js';
import { writeFet } from './fet-writer/write-fet.js';
import { zipOf } from './input/archives.js';
import { writeActivities, writePaths } from './older/write-planifticateur.js';
import { Export, type ExportOptions, type Writer } from './output/writer.js';
import { writeWorkbook } from './tables/write-tables.js';
import { writeUntis } from './untis/write-untis.js';

const WRITERS: Record<ExportFormat, Writer> = {
  untis: writeUntis,
  asc: writeAsc,
  fet: writeFet,
  xlsx: writeWorkbook,
  cou: writeActivities,
  che: writePaths,
};

export interface Written {
  files: WrittenFile[];
  /** The only file, or a zip of them. */
  bundle: WrittenFile;
  /** What the format cannot hold of this school. */
  lost: Text[];
}

export async function writeFiles(
  format: ExportFormat,
  state: ExamsState,
  options: ExportOptions,
): Promise<Written> {
  const out = new Export(withoutSubjects(state, options.without ?? []), options);
  const files = await WRITERS[format](out);
  out.loseExtras();
  if (format === 'untis' || format === 'asc') {
    out.lose(
      [...state.groups.values()].filter(isElective).length,
      text(
        'who takes option courses, written as classes or their parts',
        'wer Wahlkurse belegt, als Klassen oder deren Teile geschrieben',
      ),
    );
  }
  if (format !== 'untis')
    out.lose(state.duties.size + state.exams.size, text('duties and exams', 'Aufsichten und Prüfungen'));
  out.lose(
    allBookings(state).filter(({ kind }) => kind !== 'exam').length,
    text('meetings and other bookings', 'Konferenzen und andere Termine'),
  );
  const zipped = (): WrittenFile => ({
    name: fileName(state.name, 'zip'),
    type: 'application/zip',
    bytes: zipOf(files.map(({ name, bytes }) => [name, bytes])),
  });
  return { files, bundle: format === 'untis' && !options.file ? zipped() : files[0]!, lost: out.notes };
}
