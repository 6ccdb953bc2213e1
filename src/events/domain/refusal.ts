import type { Id } from './event.js';
import { joinTexts, type Text } from './text.js';

export interface RefusalDetails {
  /** The input field at fault, such as `moves.0.to`. */
  field?: string;
  /** Topics whose latest change stands in the way; the sender is told who made it. */
  about?: string[];
  /** Whether the same command would pass if it were forced. */
  forceable?: boolean;
}

/** A command's "no", in a school's words. Nothing has been stored. */
export class Refusal extends Error {
  constructor(
    readonly kind: 'invalid' | 'forbidden' | 'missing' | 'conflict' | 'too-large' | 'busy',
    readonly code: string,
    readonly text: Text,
    readonly details: RefusalDetails = {},
  ) {
    super(text.en);
  }
}

export const invalid = (field: string, text: Text): Refusal =>
  new Refusal('invalid', 'invalid', text, { field });

export const conflict = (code: string, text: Text, details?: RefusalDetails): Refusal =>
  new Refusal('conflict', code, text, details);

export const missing = (text: Text, field?: string): Refusal =>
  new Refusal('missing', 'not-found', text, { field });

/** Looks up a record that the sender named in `field`. */
export function found<T>(records: ReadonlyMap<Id, T>, id: Id, field: string): T {
  const record = records.get(id);
  if (record !== undefined) return record;
  throw missing(
    {
      en: `This school has nothing with that ${field}; it may have been removed.`,
      de: `Zu diesem Wert von ${field} gibt es an dieser Schule nichts; vielleicht wurde es entfernt.`,
    },
    field,
  );
}

/** Forcing overrides every objection at once, so the sender must hear them all. */
export function together(objections: readonly Refusal[]): Refusal {
  const { kind, code, details } = objections[0]!;
  const said = new Map(objections.map(({ message, text }) => [message, text]));
  return new Refusal(kind, code, joinTexts([...said.values()]), details);
}
