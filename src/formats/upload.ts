// What the server does with an uploaded file. It runs on a thread, so all that goes in and out is plain data.
import { groupBy } from '../events/domain/collections.js';
import type { Context } from '../events/domain/command.js';
import type { Event } from '../events/domain/event.js';
import type { Language, Text } from '../events/domain/text.js';
import { newId } from '../events/ids.js';
import { model, type State } from '../model.js';
import { LessonMoved, LessonPinned, placing, timetables } from '../timetable/domain/events.js';
import { newestFirst, placementOf } from '../timetable/domain/timetable.js';
import { inGerman } from './domain/grids.js';
import { importFile, type Import } from './domain/import-file.js';
import type { Answers, Question } from './domain/questions.js';
import { emptySchoolFile } from './domain/school-file.js';
import { shortened, summaryOf } from './domain/summary.js';
import type { ImportPreviewDto, QuestionDto } from './import.dto.js';
import { fileOf, readFiles, type Reading } from './read-files.js';

const MOST_EXAMPLES = 50;

export interface Upload extends Pick<Import, 'validFrom' | 'confirmed'> {
  name: string;
  bytes: Uint8Array;
  answers: Answers;
  language: Language;
  context: Omit<Context, 'newId'>;
}

type Change = ImportPreviewDto['changes'][number];

export async function previewUpload(before: State, upload: Upload): Promise<ImportPreviewDto> {
  const { validFrom, language, context } = upload;
  const reading = await read(upload);
  const { file = emptySchoolFile(''), problem } = reading;
  const skipped: Text[] = [];
  const input = { file, validFrom, confirmed: true, onSkipped: (why: Text) => skipped.push(why) };
  const { events, state } = problem
    ? { events: [], state: before }
    : model.decide(before, importFile(model), input, { ...context, newId });
  const changes = [
    ...groupBy(againstNewest(before, state, events, context.now), (event) => [
      event.type + effectOf(event),
    ]).values(),
  ].map((all): Change => {
    const [{ type }, effect] = [all[0]!, effectOf(all[0]!)];
    // What is removed has its names only in the state before.
    const named = effect === 'removed' ? before : state;
    const examples = all
      .slice(0, MOST_EXAMPLES)
      .map(({ data }) => model.kindOf(type).describe(data, named)[language]);
    return { type, effect, count: all.length, examples };
  });
  return {
    ...summaryOf({ ...file, warnings: [...file.warnings, ...shortened(skipped)] }, language),
    ...asked(reading, language),
    placed: [...file.placements.values()].filter(({ slot }) => slot).length,
    changes,
    problem: problem?.[language] ?? null,
  };
}

/** The import that an upload asks for, and the events that it comes to in this state. */
export async function decideUpload(
  state: State,
  upload: Upload,
): Promise<{ input: Import; events: Event[] }> {
  const { validFrom, confirmed, context } = upload;
  const input = { file: fileOf(await read(upload)), validFrom, confirmed };
  return { input, events: importFile(model).decide(state, input, { ...context, newId }) };
}

async function read({ name, bytes, answers, language }: Upload): Promise<Reading> {
  const source = { name, bytes: Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length) };
  const reading = await readFiles([source], answers);
  if (reading.file?.scope && language === 'de') reading.file.school.grid = inGerman(reading.file.school.grid);
  return reading;
}

/** A new draft has every lesson placed afresh. What the user needs to see is how it differs from the timetable before it. */
function againstNewest(before: State, after: State, events: Event[], now: string): Event[] {
  const [[newest], [draft]] = [newestFirst(before), timetables.Added.among(events)];
  if (!newest || !draft) return events;
  const place = placing(after, newest.id, now);
  const fillsDraft = (event: Event): boolean =>
    [...LessonMoved.among([event]), ...LessonPinned.among([event])][0]?.timetableId === draft.id;
  return [
    ...events.filter((event) => !fillsDraft(event)),
    ...[...after.lessons.keys()].flatMap((id) => place(id, placementOf(after, draft.id, id))),
  ];
}

function effectOf(event: Event): Change['effect'] {
  const [move] = LessonMoved.among([event]);
  if (move && !move.from.slot !== !move.to.slot) return move.to.slot ? 'added' : 'removed';
  if (/(Removed|Withdrawn)$/.test(event.type)) return 'removed';
  return /(Added|Marked|Made)$/.test(event.type) ? 'added' : 'changed';
}

function asked(
  { questions, mappings }: Reading,
  language: Language,
): Pick<ImportPreviewDto, 'questions' | 'mappings'> {
  const labelled = (options: Question['options']): QuestionDto['options'] =>
    options.map(({ value, label }) => ({ value, label: label[language] }));
  const shown = (question: Question): QuestionDto => ({
    ...question,
    text: question.text[language],
    options: labelled(question.options),
  });
  return {
    questions: questions.map(shown),
    mappings: mappings.map((mapping) => ({
      ...mapping,
      kind: shown(mapping.kind),
      fields: labelled(mapping.fields),
    })),
  };
}
