import { Injectable } from '@nestjs/common';
import { conflict, invalid } from '../../events/domain/refusal.js';
import { text, type Language } from '../../events/domain/text.js';
import { Storage } from '../../events/storage/storage.js';
import type { Desk } from '../../http/desk.js';
import { Throttle } from '../../http/throttle.js';
import { detailsOf } from '../../school/domain/names.js';
import type { TableSheet } from '../domain/paper.js';
import type { PublishingState } from '../domain/publishing.js';
import { Courier } from './courier.js';
import { bodyOf, WORDS } from './letters.js';
import type { MailSettingsDto, QueuedDto } from './mail.dto.js';
import type { Mail, Message } from './mail.js';
import { Outbox, type Stored } from './outbox.js';

const SETTINGS = 'mail-settings';

type At = Desk<PublishingState>;

/** What one teacher is to get. */
export interface Letter extends Pick<Mail, 'told' | 'invited'>, Pick<Message, 'subject' | 'attachment'> {
  teacherId: string;
  content: string | TableSheet;
}

interface Batch {
  kind: 'changes' | 'timetable' | 'invitation';
  /** The school's mails, as they were when the letters were written. */
  seen: Stored[];
  text?: string;
  copy?: boolean;
}

export const addressOf = (state: PublishingState, teacherId: string): string | null =>
  state.teachers.get(teacherId)?.personal.details?.email || null;

/** Addresses letters as the school has set it up, and hands them to the outbox. */
@Injectable()
export class PostOffice {
  private readonly throttle = new Throttle(30, 60);

  constructor(
    private readonly storage: Storage,
    private readonly outbox: Outbox,
    private readonly courier: Courier,
  ) {}

  /** Until a school has chosen, mail is in the language of the planner who sends it. */
  async settings({ stream, language }: At): Promise<MailSettingsDto> {
    const stored = await this.storage.documents.get<MailSettingsDto>(SETTINGS, `${stream.id}/mail`);
    return stored?.value ?? { language, replyTo: null, copyTo: null, closing: '' };
  }

  save({ stream }: At, settings: MailSettingsDto): Promise<void> {
    return this.storage.documents.put(SETTINGS, `${stream.id}/mail`, settings);
  }

  async send(
    desk: At,
    batch: Batch,
    write: (language: Language) => Iterable<Letter> | AsyncIterable<Letter>,
  ): Promise<QueuedDto> {
    const { state, stream } = desk;
    const { language, replyTo, copyTo, closing } = await this.open(desk);
    if (batch.copy && !copyTo)
      throw invalid(
        'copy',
        text(
          'Set an address for control copies first.',
          'Bitte erst eine Adresse für Kontrollkopien eintragen.',
        ),
      );
    const result: QueuedDto = { queued: [], withoutAddress: [] };
    for await (const { teacherId, told, invited, content, subject, attachment } of write(language)) {
      const { code, name } = detailsOf(state.teachers.get(teacherId));
      const to = addressOf(state, teacherId);
      if (!to) {
        result.withoutAddress.push(code);
        continue;
      }
      const body = bodyOf(`${WORDS.hello[language]} ${name || code},`, batch.text, content, closing);
      const message = { to, sender: state.name, replyTo: replyTo ?? undefined, subject, attachment, ...body };
      if (
        !(await this.outbox.add(
          stream.id,
          batch.seen,
          { kind: batch.kind, teacherId, told, invited },
          message,
        ))
      )
        continue;
      result.queued.push(code);
      if (!batch.copy) continue;
      const copy = { ...message, to: copyTo!, subject: `${WORDS.copy[language]} (${code}): ${subject}` };
      await this.outbox.add(stream.id, batch.seen, { kind: 'copy', teacherId, told: [] }, copy);
    }
    this.courier.wake();
    return result;
  }

  async test(desk: At, to: string): Promise<void> {
    const { language } = await this.open(desk);
    const message = {
      to,
      sender: desk.state.name,
      subject: WORDS.test[language],
      ...bodyOf(WORDS.works[language]),
    };
    const { id } = desk.stream;
    await this.outbox.add(id, await this.outbox.of(id), { kind: 'test', teacherId: null, told: [] }, message);
    this.courier.wake();
  }

  private async open(desk: At): Promise<MailSettingsDto> {
    if (!this.courier.available) {
      throw conflict(
        'mail-off',
        text(
          'This server sends no mail. Whoever runs it can set BELFRY_SMTP_URL.',
          'Dieser Server versendet keine E-Mails. Die Administration kann BELFRY_SMTP_URL setzen.',
        ),
      );
    }
    await this.throttle.use(desk.stream.id);
    return this.settings(desk);
  }
}
