import { text, type Text } from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { badFile } from '../domain/limits.js';
import type { Answers, Mapping, Question } from '../domain/questions.js';
import { MOST_OF_A_KIND, shortened } from '../domain/summary.js';
import { faultAt, placed, type Place } from './place.js';
import type { Row, Value } from './row.js';
import { datesIn, type DateOrder } from './spellings.js';

/** What reading has to tell the user and to ask of them. */
export class Dialogue {
  readonly questions: Question[] = [];
  readonly mappings: Mapping[] = [];
  private readonly told = new Map<string, Map<string, { what: Text; places: Place[] }>>();

  constructor(private readonly answers: Answers = {}) {}

  /** A sentence is said once, with all its places. Of sentences with one `kind`, only the first few are spelled out. */
  warn(what: Text, place?: Place, kind = what.en): void {
    if (!this.told.has(kind)) this.told.set(kind, new Map());
    const sentences = this.told.get(kind)!;
    if (!sentences.has(what.en)) sentences.set(what.en, { what, places: [] });
    if (place) sentences.get(what.en)!.places.push(place);
  }

  /** Says that a file has things for which Belfry has no place. */
  leftOut(count: number, what: Text, source: string): void {
    if (count === 0) return;
    this.warn(text(`Not imported: ${what.en} (${count}).`, `Nicht importiert: ${what.de} (${count}).`), {
      source,
    });
  }

  /** The rows without a closing total. */
  withoutTotal(rows: Row[]): Row[] {
    const last = rows.at(-1);
    if (!last || !/^(total|summe|gesamt|insgesamt)\b/i.test(last.cells.find(Boolean) ?? '')) return rows;
    this.warn(text('A total was skipped.', 'Eine Summenzeile wurde übersprungen.'), last);
    return rows.slice(0, -1);
  }

  skipHeadings(rows: Row[]): void {
    for (const row of rows)
      this.warn(text('A heading was skipped.', 'Eine Überschrift wurde übersprungen.'), row);
  }

  get warnings(): Text[] {
    return [...this.told.values()].flatMap((sentences) => {
      const first = [...sentences.values()].slice(0, MOST_OF_A_KIND);
      return shortened(
        first.map(({ what, places }) => placed(places, what)),
        sentences.size,
      );
    });
  }

  answerTo(id: string, values: string[]): string | undefined {
    const answer = Object.hasOwn(this.answers, id) ? this.answers[id] : undefined;
    if (answer === undefined || values.includes(answer)) return answer;
    throw badFile(
      text(
        `The answer to "${id}" must be one of: ${values.join(', ')}.`,
        `Die Antwort auf „${id}“ muss eine von diesen sein: ${values.join(', ')}.`,
      ),
    );
  }

  /** Returns the user's answer, or else the guess. */
  ask(id: string, question: Text, labels: Record<string, Text>, guess: string | null): string | null {
    const options = Object.entries(labels).map(([value, label]) => ({ value, label }));
    const chosen = this.answerTo(id, Object.keys(labels)) ?? guess;
    if (!this.questions.some((each) => each.id === id))
      this.questions.push({ id, text: question, options, chosen });
    return chosen;
  }

  /** How to read the dates of one file. Asks only if none of them shows whether the day or the month comes first. */
  datesLike(values: Value[]): (value: Value) => IsoDate {
    const readings = values.map((value) => ({ value, ...datesIn(value.written) }));
    const telling = readings.find(({ dmy, mdy }) => !dmy !== !mdy);
    const doubtful = readings.find(({ dmy, mdy }) => dmy !== mdy);
    if (telling || !doubtful) return (value) => value.date(telling?.mdy ? 'mdy' : 'dmy');

    const { written, place } = doubtful.value;
    const order = this.ask(
      'dates',
      text(`Which comes first in ${written}?`, `Was steht in ${written} zuerst?`),
      { dmy: text('The day', 'Der Tag'), mdy: text('The month', 'Der Monat') },
      null,
    );
    if (order) return (value) => value.date(order as DateOrder);
    throw faultAt(
      place,
      text(
        `${written} can be ${doubtful.dmy} or ${doubtful.mdy}. Say whether the day or the month comes first (dates=dmy or dates=mdy).`,
        `${written} kann ${doubtful.dmy} oder ${doubtful.mdy} sein. Bitte angeben, ob Tag oder Monat zuerst steht (dates=dmy oder dates=mdy).`,
      ),
    );
  }
}
