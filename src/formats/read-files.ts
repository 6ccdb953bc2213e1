import { groupBy, unique } from '../events/domain/collections.js';
import { Refusal } from '../events/domain/refusal.js';
import { asIs, text, type Text } from '../events/domain/text.js';
import { CODE_PAGES } from './code-pages.js';
import { codePageWarning, decode } from './decode.js';
import { badFile } from './domain/limits.js';
import type { Answers, Mapping, Question } from './domain/questions.js';
import type { SchoolFile } from './domain/school-file.js';
import { fet } from './fet/fet.js';
import { unpack, type Source } from './input/archives.js';
import { Dialogue } from './input/dialogue.js';
import { Document, type Reader } from './input/document.js';
import { Draft } from './input/draft.js';
import { faultAt, within } from './input/place.js';
import { sheetsOf } from './input/workbook.js';
import { READERS } from './readers.js';

/** Plain data, so that it can pass between threads. */
export type Reading = { questions: Question[]; mappings: Mapping[] } & (
  { file: SchoolFile; problem?: undefined } | { file?: undefined; problem: Text }
);

/** Reads files that belong to one school. Their formats are told by content. */
export async function readFiles(sources: Source[], answers: Answers = {}): Promise<Reading> {
  const dialogue = new Dialogue(answers);
  const { questions, mappings } = dialogue;
  try {
    return { questions, mappings, file: await read(await documentsOf(sources, dialogue), dialogue) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { questions, mappings, problem: error.text };
  }
}

/** Throws the problem of a reading that has one. */
export function fileOf({ file, problem }: Reading): SchoolFile {
  if (file) return file;
  throw badFile(problem);
}

/** Whether a file holds a whole school by itself, as one of FET or aSc does. */
export async function standsAlone(source: Source): Promise<boolean> {
  const [document, ...more] = await documentsOf([source], new Dialogue());
  if (!document || more.length > 0) return false;
  return fet.recognises(document.content) || readerOf(document)?.alone === true;
}

const readerOf = (document: Document): Reader | undefined =>
  within(document.name, () => READERS.find((reader) => reader.recognises(document)));

async function documentsOf(sources: Source[], dialogue: Dialogue): Promise<Document[]> {
  const documents: Document[] = [];
  const chosen = dialogue.answerTo('encoding', Object.keys(CODE_PAGES));
  for (const { name, bytes, parts } of unpack(sources)) {
    if (parts) {
      for (const sheet of await sheetsOf(name, parts))
        documents.push(new Document(sheet.name, '', sheet.rows));
      continue;
    }
    if (bytes.toString('hex', 0, 4) === 'd0cf11e0') {
      throw faultAt(
        { source: name },
        text(
          'Please save the table as xlsx or CSV, without a password.',
          'Bitte die Tabelle ohne Kennwort als xlsx oder CSV speichern.',
        ),
      );
    }
    const { content, guess } = within(name, () => decode(bytes, chosen));
    const document = new Document(name, content);
    if (content.trim() === '') {
      dialogue.warn(text('The file is empty.', 'Die Datei ist leer.'), { source: name });
      continue;
    }
    documents.push(document);
    // A PDF or an image has no encoding to ask about.
    if (!guess || content.includes('\0')) continue;
    const labels = Object.entries(CODE_PAGES).map(([value, title]) => {
      const label = `${title}: ${guess.wordsIn(value)}`;
      return [value, asIs(label)] as const;
    });
    dialogue.ask('encoding', text('Encoding', 'Kodierung'), Object.fromEntries(labels), guess.codePage);
    if (!chosen) dialogue.warn(codePageWarning(guess), { source: name });
  }
  return documents;
}

async function read(documents: Document[], dialogue: Dialogue): Promise<SchoolFile> {
  if (documents.length === 0) throw badFile(text('The file is empty.', 'Die Datei ist leer.'));
  const ofFet = documents.filter(({ content }) => fet.recognises(content));
  const byReader = groupBy(
    documents.filter((document) => !ofFet.includes(document)),
    (document) => [readerOf(document)],
  );
  const unknown = byReader.get(undefined) ?? [];
  if (unknown.length === documents.length) throw faultAt({ source: unknown[0]!.name }, unknownFormat());
  for (const { name } of unknown) dialogue.warn(unknownFormat(), { source: name });

  const readers = READERS.filter((reader) => byReader.has(reader));
  requireOneSchool([...ofFet, ...readers.flatMap((reader) => (reader.alone ? byReader.get(reader)! : []))]);
  const whole = ofFet[0] && within(ofFet[0].name, () => fet.read(ofFet[0]!.content));
  const draft = new Draft(dialogue, whole);
  for (const reader of readers) await reader.read(byReader.get(reader)!, draft);

  const formats = unique([...(whole ? [whole.format] : []), ...readers.map(({ format }) => format)]);
  return within(documents.length === 1 ? documents[0]!.name : '', () => draft.finish(formats.join('+')));
}

function requireOneSchool(documents: Document[]): void {
  if (documents.length < 2) return;
  const [first, second] = documents.map(({ name }) => name);
  throw badFile(
    text(
      `${first} and ${second} each hold a whole school. Import one at a time.`,
      `${first} und ${second} enthalten je eine ganze Schule. Bitte einzeln importieren.`,
    ),
  );
}

function unknownFormat(): Text {
  const known = [fet, ...READERS].map(({ title }) => title).join(', ');
  return text(
    `This is not a format that Belfry reads (${known}).`,
    `Dieses Format kann Belfry nicht lesen (nur ${known}).`,
  );
}
