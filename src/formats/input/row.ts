import type { Refusal } from '../../events/domain/refusal.js';
import { text, type Text } from '../../events/domain/text.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { LONGEST_NAME } from '../domain/limits.js';
import { withoutControls } from '../domain/table-file.js';
import { faultAt, type Place } from './place.js';
import { datesIn, flagIn, numberIn, timeIn, type DateOrder } from './spellings.js';

/** One line of text, without stray spaces and invisible marks. Spaces within it may tell codes apart. */
export const tidy = (written: string): string =>
  /^[!-~]*$/.test(written)
    ? written
    : withoutControls(written)
        .replace(/[\u200B\u200E\u200F\u2060\uFEFF\xAD]/g, '')
        .replace(/\s/g, ' ')
        .trim()
        .normalize('NFC');

/** A value from a file, which knows where it stands and what it is meant to be. */
export class Value {
  constructor(
    readonly written: string,
    private readonly what: Text,
    readonly place: Place,
  ) {}

  /** This, or undefined if it is empty. */
  get filled(): Value | undefined {
    return this.written ? this : undefined;
  }

  get name(): string {
    if (this.written.length <= LONGEST_NAME) return this.written;
    throw this.unexpected(
      text(`at most ${LONGEST_NAME} characters long`, `höchstens ${LONGEST_NAME} Zeichen lang`),
    );
  }

  /** A name that must be there. */
  get code(): string {
    if (this.written) return this.name;
    throw faultAt(this.place, text(`The ${this.what.en} is empty.`, `${this.what.de} ist leer.`));
  }

  list(separator: string | RegExp): Value[] {
    const items = this.written.split(separator, 5001).map((item) => item.trim());
    if (items.length > 5000)
      throw this.unexpected(text('a list of up to 5000', 'eine Liste von höchstens 5000'));
    return items.filter(Boolean).map((item) => new Value(item, this.what, this.place));
  }

  number(least: number, most: number): number {
    const value = numberIn(this.written);
    if (value !== null && value >= least && value <= most) return value;
    throw this.unexpected(text(`a number from ${least} to ${most}`, `eine Zahl von ${least} bis ${most}`));
  }

  integer(least = 0, most = 1e9): number {
    const value = numberIn(this.written);
    if (value !== null && Number.isInteger(value) && value >= least && value <= most) return value;
    throw this.unexpected(
      text(`a whole number from ${least} to ${most}`, `eine ganze Zahl von ${least} bis ${most}`),
    );
  }

  flag(): boolean {
    return flagIn(this.written) ?? this.refuse(text('yes or no', 'ja oder nein'));
  }

  time(): string {
    return timeIn(this.written) ?? this.refuse(text('a time like 07:50', 'eine Uhrzeit wie 07:50'));
  }

  date(order: DateOrder = 'dmy'): IsoDate {
    return (
      datesIn(this.written)[order] ?? this.refuse(text('a date like 2026-12-21', 'ein Datum wie 21.12.2026'))
    );
  }

  refuse(expected: Text): never {
    throw this.unexpected(expected);
  }

  private unexpected(expected: Text): Refusal {
    const value = this.written.slice(0, 60);
    return faultAt(
      this.place,
      text(
        `The ${this.what.en} is ${value ? `"${value}"` : 'empty'}, but must be ${expected.en}.`,
        `${this.what.de} ist ${value ? `„${value}“` : 'leer'}, muss aber ${expected.de} sein.`,
      ),
    );
  }
}

/** A line of a delimited file, or a row of a sheet. */
export class Row implements Place {
  constructor(
    readonly source: string,
    readonly line: number,
    readonly cells: string[],
  ) {}

  /** Columns count from 1, as the formats' own descriptions do. */
  at(column: number, what: Text = text(`value in column ${column}`, `Der Wert in Spalte ${column}`)): Value {
    return new Value(this.cells[column - 1] ?? '', what, this);
  }
}

/** What values are called in messages. */
export const A = {
  code: text('short name', 'Das Kürzel'),
  name: text('name', 'Der Name'),
  teacher: text('teacher', 'Die Lehrkraft'),
  class: text('class', 'Die Klasse'),
  subject: text('subject', 'Das Fach'),
  room: text('room', 'Der Raum'),
  weekday: text('weekday', 'Der Wochentag'),
  period: text('period', 'Die Stunde'),
  periods: text('number of periods', 'Die Stundenzahl'),
  length: text('length', 'Die Länge'),
  number: text('lesson number', 'Die Unterrichtsnummer'),
  date: text('date', 'Das Datum'),
  size: text('number of pupils', 'Die Zahl der Lernenden'),
};
