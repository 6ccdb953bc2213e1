import { setImmediate as breathe } from 'node:timers/promises';
import { Body, Get, Post, Query } from '@nestjs/common';
import { bookingsOn } from '../bookings/domain/bookings.js';
import { naturally } from '../events/domain/collections.js';
import { found, invalid } from '../events/domain/refusal.js';
import { text } from '../events/domain/text.js';
import { ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { gridDayOn } from '../school/domain/calendar.js';
import { requireOrder } from '../school/domain/commands.js';
import { datesFrom, daysBetween, type IsoDate } from '../school/domain/dates.js';
import { codeOf, teacherCode } from '../school/domain/names.js';
import type { ActualOccurrence } from '../substitution/domain/actual-day.js';
import { contentName } from '../substitution/domain/wording.js';
import { timetableOn } from '../timetable/domain/occurrences.js';
import { tallyAbsences, type AbsenceTally } from './domain/absences.js';
import { total, written } from './domain/amounts.js';
import { resetCounter } from './domain/commands.js';
import { countersOn } from './domain/counters.js';
import { casesOn, ministryReturn } from './domain/ministry.js';
import type { StatisticsState } from './domain/statistics.js';
import { isMeasured, periodsOn, sharesOf, tally, type Grouping, type Tally } from './domain/teaching.js';
import * as dto from './statistics.dto.js';

const MOST_DAYS = 1100;

type Books = Desk<StatisticsState>;

/** Other requests get their turn between days. */
async function eachDay<T>({ from, to }: dto.RangeDto, count: (date: IsoDate) => T): Promise<T[]> {
  requireOrder(from, to, 'to');
  if (daysBetween(from, to) >= MOST_DAYS) {
    throw invalid(
      'to',
      text(
        `A range can have up to ${MOST_DAYS} days.`,
        `Ein Zeitraum kann bis zu ${MOST_DAYS} Tage umfassen.`,
      ),
    );
  }
  const results: T[] = [];
  for (const date of datesFrom(from, to)) {
    results.push(count(date));
    await breathe();
  }
  return results;
}

function nameOfKey(state: StatisticsState, by: Grouping, key: string): string {
  const [first = '', second = ''] = key.split(' ');
  const subject = (id: string): string => (id ? codeOf(state.subjects, id) : '–');
  if (by === 'teacher') return teacherCode(state, first);
  if (by === 'subject') return subject(first);
  return by === 'class' ? codeOf(state.groups, first) : `${codeOf(state.groups, first)} ${subject(second)}`;
}

function told(
  state: StatisticsState,
  { date, period, planned, actual }: ActualOccurrence,
): Omit<dto.CountedPeriodDto, 'outcome'> {
  const [meant, present] = [planned, actual].map(
    (each) => each?.teacherIds.map((id) => teacherCode(state, id)).join(', ') || '–',
  );
  const teaching = planned ?? actual;
  return {
    date,
    period,
    what: teaching ? contentName(state, teaching) : '',
    teachers: meant === present ? meant! : `${meant} → ${present}`,
  };
}

@SchoolController('statistics', 'statistics')
export class StatisticsController {
  @Get('teaching')
  @Route(
    'statistics.read',
    'Planned, taught, covered and cancelled periods, across timetables',
    dto.TeachingStatisticsDto,
  )
  async teaching(
    @AtDesk() desk: Books,
    @Query() query: dto.TeachingQueryDto,
  ): Promise<dto.TeachingStatisticsDto> {
    const { state } = await desk.known(query);
    const { from, to, by } = query;
    const tallies = new Map<string, Tally>();
    await eachDay(query, (date) => tally(periodsOn(state, date, by), tallies));
    const credits = [...state.postings.values()].filter(
      ({ kind, date }) => kind === 'credit' && from <= date && date <= to,
    );
    const rows = [...tallies].map(([key, counts]) => ({
      key,
      name: nameOfKey(state, by, key),
      ...counts,
      shares: by === 'teacher' ? [] : sharesOf(counts),
      credit: written(
        total(
          credits.filter(({ teacherId }) => teacherId === key),
          ({ amount }) => amount,
        ),
      ),
    }));
    return {
      rows: rows.sort((a, b) => naturally(a.name, b.name)),
      unplannedDates: datesFrom(from, to).filter(
        (date) =>
          gridDayOn(state, date) !== null &&
          !timetableOn(state, date) &&
          bookingsOn(state, date).length === 0,
      ),
    };
  }

  @Get('teaching/periods')
  @Route('statistics.read', 'The periods behind one figure', [dto.CountedPeriodDto])
  async periods(@AtDesk() desk: Books, @Query() query: dto.PeriodsQueryDto): Promise<dto.CountedPeriodDto[]> {
    const { state } = await desk.known(query);
    const days = await eachDay(query, (date) =>
      periodsOn(state, date, query.by)
        .filter((period) => period.key.join(' ') === query.key && isMeasured(period, query.measure))
        .map(({ occurrence, outcome }) => ({ ...told(state, occurrence), outcome })),
    );
    return days.flat();
  }

  @Get('absences')
  @Route('statistics.read', "Teachers' absences by reason", [dto.AbsenceStatisticsDto])
  async absences(@AtDesk() desk: Books, @Query() query: dto.RangeDto): Promise<dto.AbsenceStatisticsDto[]> {
    const { state } = await desk.known(query);
    const tallies = new Map<string, AbsenceTally>();
    await eachDay(query, (date) => tallyAbsences(state, date, tallies));
    return [...tallies.values()]
      .map((each) => ({
        ...each,
        code: teacherCode(state, each.teacherId),
        reason: (state.absenceReasons.get(each.reasonId ?? '')?.name ??
          text('No reason given', 'Ohne Grund'))[desk.language],
      }))
      .sort((a, b) => naturally(a.code, b.code) || naturally(a.reason, b.reason));
  }

  @Get('ministry')
  @Route('statistics.read', 'The return of lessons not given as planned', dto.MinistryReturnDto)
  async ministry(
    @AtDesk() desk: Books,
    @Query() query: dto.MinistryQueryDto,
  ): Promise<dto.MinistryReturnDto> {
    const { state } = await desk.known(query);
    if (query.groupId) found(state.groups, query.groupId, 'groupId');
    const days = await eachDay(query, (date) => casesOn(state, date, query));
    const cases = days
      .flatMap((day) => day.cases)
      .map(({ occurrence, ...rest }) => ({ ...told(state, occurrence), ...rest }));
    return { ...ministryReturn(days), cases };
  }

  @Get('counters')
  @Route('statistics.read', "Each teacher's two cover counters", [dto.CountersDto])
  async counters(@AtDesk() desk: Books, @Query() query: dto.CountersQueryDto): Promise<dto.CountersDto[]> {
    const { state } = await desk.known(query);
    return [...countersOn(state, query.date ?? desk.now.date)]
      .map(([teacherId, readings]) => ({ teacherId, code: teacherCode(state, teacherId), ...readings }))
      .sort((a, b) => naturally(a.code, b.code));
  }

  @Post('counters/reset')
  @Route('overtime.edit', 'Reset a counter, or set it to a value', ReceiptDto)
  reset(@AtDesk() desk: Books, @Body() body: dto.ResetCounterDto): Promise<ReceiptDto> {
    return desk.run(resetCounter, body, body);
  }
}
