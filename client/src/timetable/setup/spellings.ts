import { range, unique } from '../../../../src/events/domain/collections';
import { text } from '../../../../src/events/domain/text';
import { weekLetter } from '../../../../src/school/domain/calendar';
import { addDays, daysBetween, isIsoDate } from '../../../../src/school/domain/dates';
import type { Dto } from '../../api/types';
import { BadCell, type Spelling } from '../../school/tables/columns';

/**
 * "4" is four single periods, "2+2+1" three lessons, and "1×2" one double. In a fine grid with `parts`
 * to the period, lengths are written in full periods, as in "1.5".
 */
export const splitSpelling = (parts = 1): Spelling<number[]> => ({
  show(split) {
    if (split.every((length) => length === parts)) return `${split.length}`;
    return (split.length === 1 ? '1×' : '') + split.map((length) => length / parts).join('+');
  },
  read(written) {
    const spelt = written
      .trim()
      .replaceAll(',', '.')
      .replace(/\s*[x×*]\s*/gi, '×');
    const pieces = /^\d+$/.test(spelt) ? [`${spelt}×1`] : spelt.split(/[\s+-]+/);
    return pieces.flatMap((piece) => {
      const [, count = '1', periods] = /^(?:([1-9]\d?)×)?(\d+(?:\.\d+)?)$/.exec(piece) ?? [];
      const length = Number(periods) * parts;
      if (Number.isInteger(length) && length > 0) return range(Number(count)).map(() => length);
      throw new BadCell(
        text(
          `"${written}" does not fit the grid. Write 4 for four single periods, 2+2+1, or 1×2 for one double.`,
          `„${written}“ passt nicht ins Raster. 4 steht für vier Einzelstunden, 1×2 für eine Doppelstunde; auch 2+2+1 geht.`,
        ),
      );
    });
  },
});

/** Splits with a slash or a semicolon between them: "2+2 / 2+1+1". */
export function otherSplitsSpelling(parts = 1): Spelling<Dto['SplitDto'][]> {
  const split = splitSpelling(parts);
  return {
    show: (splits) => splits.map(({ lengths }) => split.show(lengths)).join(' / '),
    read: (written) =>
      written
        .split(/[/;|]/)
        .filter((each) => each.trim())
        .map((each) => ({ lengths: split.read(each) })),
  };
}

/** `yes` or nothing. The usual ways to say either are understood. */
export const flagSpelling = (yes: string): Spelling<boolean> => ({
  show: (value) => (value ? yes : ''),
  read(written) {
    if (/^(y|yes|j|ja|x|1|true|wahr|✓)$/i.test(written.trim())) return true;
    if (/^(|n|no|nein|-|0|false|falsch)$/i.test(written.trim())) return false;
    throw new BadCell(text(`"${written}" is neither yes nor no.`, `„${written}“ ist weder ja noch nein.`));
  },
  suggest: () => [yes],
});

function dateOf(written: string): string {
  const [, day, month, year] = /^(\d\d?)\.(\d\d?)\.(\d{4})$/.exec(written.trim()) ?? [];
  const date = year ? `${year}-${month!.padStart(2, '0')}-${day!.padStart(2, '0')}` : written.trim();
  if (isIsoDate(date)) return date;
  throw new BadCell(
    text(
      `"${written}" names no weeks. Write A, A+C, or dates like 2026-11-02..2026-11-27.`,
      `„${written}“ nennt keine Wochen. Möglich sind A, A+C oder Daten wie 2.11.2026..27.11.2026.`,
    ),
  );
}

/** Empty is every week. "B" and "A+C" are weeks of the school's rotation, "A/3" of another; dates name their weeks. */
export const weeksSpelling = (
  rotation: number,
  weekStartOf: (date: string) => string,
): Spelling<Dto['WeeksDto']> => ({
  show: ({ length, weeks, dates }) =>
    weeks
      ? weeks.map(weekLetter).join('+') + (length === rotation ? '' : `/${length}`)
      : (dates?.join(', ') ?? ''),
  read(written) {
    if (!written.trim()) return { kind: 'every' };
    const [, letters, stated] =
      /^([A-H]+)(?:\/([1-8]))?$/.exec(written.toUpperCase().replace(/[\s+,]/g, '')) ?? [];
    if (letters) {
      const [length, weeks] = [
        Number(stated ?? rotation),
        unique([...letters].map((each) => each.charCodeAt(0) - 65)).sort(),
      ];
      if (length > 1 && weeks.every((week) => week < length)) return { kind: 'rotation', length, weeks };
      throw new BadCell(
        text(
          `The week rotation has no week ${written}. Set it under Year.`,
          `Der Wochenrhythmus hat keine Woche ${written}. Bitte unter Schuljahr einstellen.`,
        ),
      );
    }
    const dates = written.split(/[,;]/).flatMap((span) => {
      const [first, last = first] = span
        .split(/\.\.|–/)
        .map((each) => weekStartOf(dateOf(each)))
        .sort();
      return range(daysBetween(first!, last!) / 7 + 1).map((week) => addDays(first!, 7 * week));
    });
    return { kind: 'set', dates: unique(dates).sort() };
  },
  suggest: () => (rotation > 1 ? range(rotation).map(weekLetter) : []),
});

export const decimalSpelling: Spelling<string> = {
  show: (value) => value,
  read(written) {
    const value = written.trim().replace(',', '.');
    if (/^\d{1,3}(\.\d{1,6})?$/.test(value)) return value;
    throw new BadCell(
      text(`"${written}" is no number like 1 or 0.5.`, `„${written}“ ist keine Zahl wie 1 oder 0,5.`),
    );
  },
};
