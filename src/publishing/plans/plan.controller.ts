import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { forbidden } from '../../access/access.js';
import { conflict } from '../../events/domain/refusal.js';
import { text } from '../../events/domain/text.js';
import { CommandDto, ReceiptDto } from '../../http/common.dto.js';
import { AtDesk, type Desk } from '../../http/desk.js';
import { Route, SchoolController } from '../../http/routes.js';
import { dateText, spanText } from '../../school/domain/dates.js';
import { periodName } from '../../school/domain/grid.js';
import { teacherCode } from '../../school/domain/names.js';
import { DatesDto } from '../common.dto.js';
import { datesAskedFor } from '../domain/dates.js';
import { profileFor } from '../domain/display.js';
import { substitutesOf } from '../domain/entry.js';
import { reportedAbsences } from '../domain/events.js';
import { lineOf } from '../domain/lines.js';
import { comingDay, weekOf } from '../domain/my-plan.js';
import { publishedDay } from '../domain/published-day.js';
import type { PublishingState, ReportedAbsence } from '../domain/publishing.js';
import {
  answerReport,
  confirmationId,
  confirmCover,
  isConfirmed,
  reportAbsence,
  withdrawReport,
} from '../domain/replies.js';
import { sharingPupils, targetsOf } from '../domain/targets.js';
import {
  AnswerReportDto,
  CoverConfirmationDto,
  ConfirmCoverDto,
  MyPlanDto,
  PlanQueryDto,
  ReportAbsenceDto,
  ReportedAbsenceDto,
} from './plan.dto.js';

type At = Desk<PublishingState>;

function ownTeacher({ grant }: At): string {
  if (grant.teacherId) return grant.teacherId;
  throw conflict(
    'no-teacher',
    text(
      'Your account is not linked to a teacher. An admin can do that under Access.',
      'Ihr Konto ist mit keiner Lehrkraft verknüpft. Das kann ein Admin unter Zugänge ändern.',
    ),
  );
}

function whenOf({ state, language }: At, { from, fromPeriod, to, toPeriod }: ReportedAbsence): string {
  if (fromPeriod === null && toPeriod === null) return spanText(from, to)[language];
  const [first, last] = [fromPeriod ?? 0, toPeriod ?? state.grid.periods.length - 1].map((period) =>
    periodName(state.grid, period),
  );
  const [start, end] = [from, to].map((date) => dateText(date)[language]);
  return from === to ? `${start} (${first}–${last})` : `${start} (${first}) – ${end} (${last})`;
}

@SchoolController('publishing')
export class PlanController {
  @Get('my-plan')
  @Route(
    'display.read',
    "A week with its changes. A pupils' link sees the classes of its profile only",
    MyPlanDto,
  )
  plan(@AtDesk() { state, caller, grant, now }: At, @Query() query: PlanQueryDto): MyPlanDto {
    const today = now.date;
    const paired = state.screens.has(caller.actor) ? profileFor(state, caller.actor) : null;
    const reader = paired ?? { audience: 'staff' as const, groupIds: [] };
    const shares = sharingPupils(state, reader.groupIds);
    const classes = targetsOf(state, 'class').filter(
      ({ id }) => reader.groupIds.length === 0 || shares([id]),
    );
    const others =
      reader.audience === 'staff' ? [...targetsOf(state, 'teacher'), ...targetsOf(state, 'room')] : [];
    const choices = [...classes, ...others];
    const [kind, id] = query.id ? [query.kind ?? 'class', query.id] : ['teacher', grant.teacherId];
    const only = choices.length === 1 && !query.id ? choices[0] : undefined;
    const target = choices.find((each) => each.kind === kind && each.id === id) ?? only;
    if (query.id && !target && reader.audience !== 'staff' && kind !== 'class') throw forbidden();
    return {
      school: state.name,
      today,
      periods: state.grid.periods.map(({ name }) => name),
      teacherId: grant.teacherId,
      choices: choices.map(({ kind, id, code }) => ({ kind, id, code })),
      target: target ? { kind: target.kind, id: target.id, code: target.code } : null,
      week: target ? weekOf(state, target, query.date ?? comingDay(state, today), reader) : null,
    };
  }

  @Post('confirmations')
  @Route('cover.confirm', 'Confirm one of your own covers, as you saw it', ReceiptDto)
  confirm(@AtDesk() desk: At, @Body() body: ConfirmCoverDto): Promise<ReceiptDto> {
    const { date, key, duty } = body;
    return desk.run(confirmCover, { teacherId: ownTeacher(desk), date, key, duty }, body);
  }

  @Get('confirmations')
  @Route('cover.read', 'The published covers, and whether each substitute has confirmed', [
    CoverConfirmationDto,
  ])
  confirmations(@AtDesk() { state }: At, @Query() { date, to }: DatesDto): CoverConfirmationDto[] {
    const entries = datesAskedFor(date, to).flatMap((each) => publishedDay(state, each).entries);
    return entries.flatMap((entry) =>
      substitutesOf(entry).map((teacherId) => ({
        ...lineOf(state, entry, { audience: 'staff' }),
        date: entry.date,
        key: entry.key,
        teacherId,
        teacher: teacherCode(state, teacherId),
        confirmedAt: isConfirmed(state, entry, teacherId)
          ? state.confirmations.get(confirmationId(entry, teacherId))!.at
          : null,
      })),
    );
  }

  @Post('absence-reports')
  @Route('absence.report', 'Report that you will be away, for a planner to accept', ReceiptDto)
  report(@AtDesk() desk: At, @Body() body: ReportAbsenceDto): Promise<ReceiptDto> {
    const { from, to, fromPeriod, toPeriod, note } = body;
    const report = { teacherId: ownTeacher(desk), from, to, fromPeriod, toPeriod, note };
    return desk.run(reportAbsence, report, body, { creates: reportedAbsences.Added });
  }

  @Get('absence-reports')
  @Route('absence.report', "Your reports that wait or are not over yet; for a planner, everyone's", [
    ReportedAbsenceDto,
  ])
  reports(@AtDesk() desk: At): ReportedAbsenceDto[] {
    const { state, grant } = desk;
    const today = desk.now.date;
    return [...state.reportedAbsences.values()]
      .filter(({ teacherId }) => desk.may('cover.read') || teacherId === grant.teacherId)
      .filter(({ status, to }) => status === 'waiting' || to >= today)
      .map((report) => ({
        id: report.id,
        teacherId: report.teacherId,
        teacher: teacherCode(state, report.teacherId),
        when: whenOf(desk, report),
        note: report.note?.details ?? '',
        status: report.status,
      }));
  }

  @Post('absence-reports/:reportId/withdraw')
  @Route('absence.report', 'Withdraw a report of your own that no planner has answered', ReceiptDto)
  withdraw(
    @AtDesk() desk: At,
    @Param('reportId') reportId: string,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(withdrawReport, { reportId, teacherId: ownTeacher(desk) }, body);
  }

  @Post('absence-reports/:reportId/answer')
  @Route('cover.edit', 'Accept a report, which marks the teacher absent, or decline it', ReceiptDto)
  answer(
    @AtDesk() desk: At,
    @Param('reportId') reportId: string,
    @Body() body: AnswerReportDto,
  ): Promise<ReceiptDto> {
    return desk.run(answerReport, { reportId, accept: body.accept }, body);
  }
}
