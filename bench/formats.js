// For each format: how long a made-up school of 5,250 lessons takes to write, to read, to import, and to import again.
// `placed` is how many placements survive the round trip, and `againEvents` what the second import records, which should be 0.
import { range } from '../dist/events/domain/collections.js';
import { EXPORT_FORMATS } from '../dist/formats/domain/export-formats.js';
import { importFile } from '../dist/formats/domain/import-file.js';
import { fileOf, readFiles } from '../dist/formats/read-files.js';
import { writeFiles } from '../dist/formats/write-files.js';
import { model } from '../dist/model.js';
import { rounded, timed } from './support/measure.js';

const [CLASSES, DAYS, PERIODS] = [150, 5, 7];
const NOW = '2026-11-02T06:00:00.000Z';

/** Each class has twelve subjects. The teachers rotate through the classes, so that nothing clashes. */
function timetable() {
  const rows = range(CLASSES).flatMap((group) =>
    range(DAYS * PERIODS).map((slot) => {
      const subject = slot % 12;
      const teacher = `T${(group + subject) % CLASSES}.${subject % 2}`;
      return `S${subject},C${group},${teacher},${(slot % DAYS) + 1},${Math.floor(slot / DAYS) + 1},R${group}`;
    }),
  );
  return [
    { name: 'plan.csv', bytes: Buffer.from(['Subject,Class,Teacher,Day,Period,Room', ...rows].join('\n')) },
  ];
}

let ids = 0;
const imported = (state, file) =>
  model.decide(state, importFile(model), { file }, { now: NOW, newId: () => `id${++ids}` });

export default async function measure() {
  const { state } = imported(model.definition.initial(), fileOf(await readFiles(timetable())));
  const [timetableId] = state.timetables.keys();
  const table = [];
  // Study paths cannot be read without their activities.
  for (const format of EXPORT_FORMATS.filter((each) => each !== 'che')) {
    let written, file, copy, again;
    const times = {
      writeMs: await timed(
        async () => (written = await writeFiles(format, state, { timetableId, language: 'en', now: NOW })),
      ),
      readMs: await timed(
        async () =>
          (file = fileOf(await readFiles([{ name: '', bytes: Buffer.from(written.bundle.bytes) }]))),
      ),
      importMs: await timed(() => (copy = imported(model.definition.initial(), file).state)),
      againMs: await timed(() => (again = imported(copy, file).events)),
    };
    const figures = Object.entries(times).map(([name, time]) => [name, rounded(time)]);
    const placed = [...file.placements.values()].filter(({ slot }) => slot).length;
    const kB = rounded(written.bundle.bytes.length / 1000);
    table.push({ format, kB, placed, againEvents: again.length, ...Object.fromEntries(figures) });
  }
  return { table, figures: Object.fromEntries(table.map(({ format, ...figures }) => [format, figures])) };
}
