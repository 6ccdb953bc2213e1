import { Injectable, type StreamableFile } from '@nestjs/common';
import { found, invalid, missing } from '../../events/domain/refusal.js';
import { text, type Language } from '../../events/domain/text.js';
import type { Desk } from '../../http/desk.js';
import { Throttle } from '../../http/throttle.js';
import { dateText } from '../../school/domain/dates.js';
import { timetableOn } from '../../timetable/domain/occurrences.js';
import { newestFirst, type Timetable } from '../../timetable/domain/timetable.js';
import { comingDay } from '../domain/my-plan.js';
import { isGrid, type PageStyle, type Sheet } from '../domain/paper.js';
import { PLAIN_PRINT, type PrintProfile } from '../domain/profiles.js';
import type { PublishingState } from '../domain/publishing.js';
import { taughtIn, type Taught } from '../domain/timetable-sheets.js';
import { fileOf } from '../files.js';
import { htmlOf } from './html.js';
import { lastChange } from './last-change.js';
import { Logos } from './logos.js';
import { pdfOf } from './pdf.js';
import type { PrintDto } from './print.dto.js';
import { svgOf } from './svg.js';

const MOST_SHEETS = 2000;

type At = Desk<PublishingState>;

/** All that decides how something looks on paper. */
export type Look = Omit<PrintProfile, 'id' | 'name'> & PageStyle & { language: Language };

export function requirePrintable(sheets: number): void {
  if (sheets <= MOST_SHEETS) return;
  throw invalid(
    'ids',
    text(
      `That would be more than ${MOST_SHEETS} pages. Print it in parts.`,
      `Das wären mehr als ${MOST_SHEETS} Seiten. Bitte in Teilen drucken.`,
    ),
  );
}

export function captionOf({ name, published }: Timetable, language: Language): string {
  const from = published && dateText(published.from)[language];
  return `${name} · ${(from ? text(`from ${from}`, `ab ${from}`) : text('draft', 'Entwurf'))[language]}`;
}

@Injectable()
export class Printer {
  private readonly throttle = new Throttle(120, 60);

  constructor(private readonly logos: Logos) {}

  /** Every print starts here. Without a profile, lists are upright and grids are not. */
  async look(
    desk: At,
    { profileId, language = desk.language }: PrintDto,
    shape: 'list' | 'grid',
  ): Promise<Look> {
    await this.throttle.use(desk.caller.actor);
    const plain = { ...PLAIN_PRINT, ...(shape === 'list' && { orientation: 'portrait' as const }) };
    const profile = profileId ? found(desk.state.printProfiles, profileId, 'profileId') : plain;
    const { date, time } = desk.now;
    const stamp = desk.past
      ? lastChange(desk, desk.past.revision, language)
      : `${dateText(date)[language]}, ${time}`;
    const footer = `${desk.state.name} · ${stamp}`;
    return { ...profile, language, footer, logo: await this.logos.get(desk.stream.id, profile.logoId) };
  }

  /** To someone who may not see drafts, a draft does not exist. */
  timetable(desk: At, id: string | undefined, field = 'timetableId'): Timetable {
    const { state } = desk;
    const visible = newestFirst(state).filter(({ published }) => published || desk.may('drafts.read'));
    const timetable = id
      ? visible.find((each) => each.id === id)
      : (timetableOn(state, comingDay(state, desk.now.date)) ?? visible[0]);
    if (timetable) return timetable;
    throw missing(text('There is no such timetable.', 'Diesen Stundenplan gibt es nicht.'), field);
  }

  lessons(desk: At, timetableId: string): Taught[] {
    return taughtIn(desk.state, timetableId, desk.now.date);
  }

  async file(sheets: Sheet[], { format = 'pdf' }: PrintDto, look: Look): Promise<StreamableFile> {
    const [first] = sheets;
    if (!first)
      throw missing(
        text('There is nothing to print for this choice.', 'Zu dieser Auswahl gibt es nichts zu drucken.'),
      );
    requirePrintable(sheets.length);
    if (format === 'pdf') return fileOf(first.title, format, await pdfOf(sheets, look));
    if (format === 'html') return fileOf(first.title, format, htmlOf(sheets, look, look.language));
    if (sheets.length === 1 && isGrid(first)) return fileOf(first.title, format, await svgOf(first, look));
    throw invalid(
      'format',
      text(
        'An image shows one timetable. Choose just one.',
        'Ein Bild zeigt einen Stundenplan. Bitte nur einen wählen.',
      ),
    );
  }
}
