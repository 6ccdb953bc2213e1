import { Body, Get, Post, Put, Query } from '@nestjs/common';
import { groupBy } from '../../events/domain/collections.js';
import type { Language } from '../../events/domain/text.js';
import { AtDesk, type Desk } from '../../http/desk.js';
import { Route, SchoolController } from '../../http/routes.js';
import { spanText } from '../../school/domain/dates.js';
import { teacherCode } from '../../school/domain/names.js';
import { DatesDto } from '../common.dto.js';
import { datesAskedFor } from '../domain/dates.js';
import { changesByTeacher, newsFrom, toldOf, type NewsItem } from '../domain/news.js';
import { publishedDay } from '../domain/published-day.js';
import type { PublishingState } from '../domain/publishing.js';
import { chosenTargets, concerning, targetsOf } from '../domain/targets.js';
import { timetableSheets } from '../domain/timetable-sheets.js';
import { fileName } from '../files.js';
import { pdfOf } from '../paper/pdf.js';
import { captionOf, Printer } from '../paper/printer.js';
import { Courier } from './courier.js';
import { newsTable, plainRow, WORDS } from './letters.js';
import {
  CancelMailDto,
  MailOverviewDto,
  MailSettingsDto,
  QueuedDto,
  RecipientDto,
  SendChangesDto,
  SendTimetablesDto,
  TestMailDto,
} from './mail.dto.js';
import { hasTold } from './mail.js';
import { Outbox, type Stored } from './outbox.js';
import { addressOf, PostOffice, type Letter } from './post-office.js';

const MOST_LISTED = 300;

type At = Desk<PublishingState>;

/** Gives each teacher's news. A draft day has no news yet. */
function newsOf(
  state: PublishingState,
  span: DatesDto,
  mails: Stored[],
): (teacherId: string, repeat: boolean) => NewsItem[] {
  const dates = datesAskedFor(span.date, span.to).filter((date) => !publishedDay(state, date).draft);
  const changes = changesByTeacher(state, dates);
  const sent = groupBy(mails, ({ value }) => (hasTold(value) ? [value.teacherId] : []));
  return (teacherId, repeat) =>
    newsFrom(
      changes.get(teacherId) ?? [],
      sent.get(teacherId)?.flatMap(({ value }) => value.told) ?? [],
      dates,
      { repeat },
    );
}

@SchoolController('publishing', 'mail')
export class MailController {
  constructor(
    private readonly office: PostOffice,
    private readonly outbox: Outbox,
    private readonly courier: Courier,
    private readonly printer: Printer,
  ) {}

  @Get()
  @Route('publishing.manage', 'The settings for mail, and the outbox', MailOverviewDto)
  async overview(@AtDesk() desk: At): Promise<MailOverviewDto> {
    const mails = (await this.outbox.of(desk.stream.id))
      .map(({ id, value: { kind, teacherId, status, queuedAt, attempts, error } }) => {
        const teacher = teacherId ? teacherCode(desk.state, teacherId) : '';
        return { id: id.slice(desk.stream.id.length + 1), kind, teacher, status, queuedAt, attempts, error };
      })
      .sort(
        (a, b) =>
          Number(b.status === 'waiting') - Number(a.status === 'waiting') ||
          b.queuedAt.localeCompare(a.queuedAt),
      );
    return {
      available: this.courier.available,
      settings: await this.office.settings(desk),
      mails: mails.slice(0, MOST_LISTED),
    };
  }

  @Put('settings')
  @Route('publishing.manage', 'Set the language, reply address, control copy and closing text')
  save(@AtDesk() desk: At, @Body() settings: MailSettingsDto): Promise<void> {
    return this.office.save(desk, settings);
  }

  @Get('changes')
  @Route('publishing.manage', 'Preview what each teacher has not been told yet', [RecipientDto])
  async preview(@AtDesk() { state, stream, language }: At, @Query() span: DatesDto): Promise<RecipientDto[]> {
    const news = newsOf(state, span, await this.outbox.of(stream.id));
    return targetsOf(state, 'teacher').flatMap(({ id, code }) => {
      const fresh = news(id, false);
      const lines = newsTable(state, fresh.length > 0 ? fresh : news(id, true), language).rows.map(plainRow);
      const recipient = {
        teacherId: id,
        teacher: code,
        address: addressOf(state, id),
        hasNews: fresh.length > 0,
        lines,
      };
      return lines.length > 0 ? [recipient] : [];
    });
  }

  @Post('changes')
  @Route('publishing.manage', 'Mail each teacher what has changed since they were last told', QueuedDto)
  async sendChanges(@AtDesk() desk: At, @Body() body: SendChangesDto): Promise<QueuedDto> {
    const seen = await this.outbox.of(desk.stream.id);
    const { state } = desk;
    const { teacherIds, resendTo = [] } = body;
    const news = newsOf(state, body, seen);
    const teachers = chosenTargets(
      state,
      'teacher',
      teacherIds && [...teacherIds, ...resendTo],
      'teacherIds',
    );
    return this.office.send(desk, { kind: 'changes', seen, text: body.text, copy: body.copy }, (language) =>
      teachers.flatMap(({ id }): Letter[] => {
        const items = news(id, resendTo.includes(id));
        if (items.length === 0) return [];
        const subject = `${WORDS.changes[language]}: ${spanText(items[0]!.entry.date, items.at(-1)!.entry.date)[language]}`;
        return [
          { teacherId: id, subject, content: newsTable(state, items, language), told: items.map(toldOf) },
        ];
      }),
    );
  }

  @Post('timetables')
  @Route('publishing.manage', 'Mail each teacher their timetable as a PDF', QueuedDto)
  async sendTimetables(@AtDesk() desk: At, @Body() body: SendTimetablesDto): Promise<QueuedDto> {
    const { state } = desk;
    const { printer } = this;
    const timetable = printer.timetable(desk, body.timetableId);
    const lessons = printer.lessons(desk, timetable.id);
    const teachers = chosenTargets(state, 'teacher', body.teacherIds, 'teacherIds').filter(
      (teacher) => body.teacherIds ?? lessons.some(concerning(state, teacher)),
    );
    async function* letters(language: Language): AsyncGenerator<Letter> {
      const look = await printer.look(desk, { profileId: body.profileId, language }, 'grid');
      const subtitle = captionOf(timetable, language);
      const subject = `${WORDS.timetable[language]}: ${subtitle}`;
      for (const teacher of teachers) {
        const pdf =
          addressOf(state, teacher.id) &&
          (await pdfOf(timetableSheets(state, lessons, teacher, { ...look, subtitle }), look));
        const attachment = pdf
          ? { filename: fileName(teacher.code, 'pdf'), content: pdf.toString('base64') }
          : undefined;
        yield { teacherId: teacher.id, subject, content: WORDS.attached[language], attachment, told: [] };
      }
    }
    const seen = await this.outbox.of(desk.stream.id);
    return this.office.send(desk, { kind: 'timetable', seen, text: body.text, copy: body.copy }, letters);
  }

  @Post('test')
  @Route('publishing.manage', 'Send a test mail')
  test(@AtDesk() desk: At, @Body() { to }: TestMailDto): Promise<void> {
    return this.office.test(desk, to);
  }

  @Post('cancel')
  @Route('publishing.manage', 'Cancel a mail that is still waiting. Its news counts as not told')
  async cancel(@AtDesk() { stream }: At, @Body() { id }: CancelMailDto): Promise<void> {
    await this.outbox.cancel(`${stream.id}/${id}`);
    this.courier.wake();
  }

  @Post('retry')
  @Route('publishing.manage', 'Try the waiting mails now')
  retry(@AtDesk() { stream }: At): Promise<void> {
    return this.courier.hurry(stream.id);
  }
}
