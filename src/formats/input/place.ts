import { groupBy, unique } from '../../events/domain/collections.js';
import { Refusal } from '../../events/domain/refusal.js';
import { inEachLanguage, joinTexts, text, type Text } from '../../events/domain/text.js';
import { badFile } from '../domain/limits.js';

const MOST_LINES = 8;

/** Where in the input something stands. */
export interface Place {
  /** Empty for a file that came without a name. */
  source: string;
  line?: number;
}

/** "a.csv: Lines 3, 7; b.csv: Line 1: …", with the first few lines of each file. */
export function placed(places: Place[], what: Text): Text {
  const files = [...groupBy(places, ({ source }) => [source])].map(([source, own]) => {
    const lines = unique(own.slice(0, MOST_LINES).flatMap(({ line }) => line || []));
    const word = lines.length > 1 ? text('Lines', 'Zeilen') : text('Line', 'Zeile');
    const more = own.length > MOST_LINES ? ` +${own.length - MOST_LINES}` : '';
    return inEachLanguage((language) =>
      [source, lines.length > 0 && `${word[language]} ${lines.join(', ')}${more}`].filter(Boolean).join(': '),
    );
  });
  const where = joinTexts(files, '; ');
  return where.en ? joinTexts([where, what], ': ') : what;
}

/** A refusal that already names its file. */
class PlacedRefusal extends Refusal {}

export function faultAt(place: Place, problem: Text): Refusal {
  const { kind, code, text: message, details } = badFile(placed([place], problem));
  return new PlacedRefusal(kind, code, message, details);
}

/** Runs `work`, and puts the file's name before any refusal that lacks it. */
export function within<T>(source: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal && !(error instanceof PlacedRefusal)
      ? faultAt({ source }, error.text)
      : error;
  }
}
