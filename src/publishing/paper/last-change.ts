import { text } from '../../events/domain/text.js';
import type { Desk } from '../../http/desk.js';
import { dateText } from '../../school/domain/dates.js';
import { localTime } from '../../school/domain/local-time.js';
import type { SchoolState } from '../../school/domain/school.js';

/** Tells two printouts apart, such as today's and one as of a past moment. */
export function lastChange<S extends SchoolState>(
  desk: Desk<S>,
  revision: number,
  language = desk.language,
): string {
  const { stream } = desk;
  const { date, time } = localTime(
    new Date(stream.topics.timeOf(Math.max(1, revision))),
    stream.state.timeZone,
  );
  return `${text('With all changes up to', 'Mit allen Änderungen bis')[language]} ${dateText(date)[language]}, ${time}.`;
}
