import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { Clock } from '../events/clock.js';
import type { Id } from '../events/domain/event.js';
import { AsOfDto, CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { localTime } from '../school/domain/local-time.js';
import { monthOf } from '../school/domain/months.js';
import { detailsOf } from '../school/domain/names.js';
import { total, written } from './domain/amounts.js';
import { carryOver, closeMonth } from './domain/commands.js';
import { statedPolicy, statementsOfAll, yearRows } from './domain/statements.js';
import { nextToClose, type CountedEntry, type StatisticsState } from './domain/statistics.js';
import { entryText } from './domain/wording.js';
import { MonthParamDto, OvertimeDto, OvertimeYearDto, type LedgerEntryDto } from './overtime.dto.js';

type Books = Desk<StatisticsState>;

/** Teachers see their own figures only. */
export const visibleTo =
  (desk: Books) =>
  ({ teacherId }: { teacherId: Id }): boolean =>
    desk.may('overtime.readAll') || teacherId === desk.grant.teacherId;

function told(state: StatisticsState, { language }: Books, entry: CountedEntry): LedgerEntryDto {
  const { date, period, kind, amount, counted, topic } = entry;
  return { date, period, kind, amount, counted, topic, description: entryText(state, entry, language) };
}

function named(state: StatisticsState, teacherId: Id): { code: string; name: string } {
  const { code, name } = detailsOf(state.teachers.get(teacherId));
  return { code, name };
}

@SchoolController('statistics', 'overtime')
export class OvertimeController {
  constructor(private readonly clock: Clock) {}

  @Get(':month')
  @Route('overtime.read', "A month's statements. Without `overtime.readAll`, only one's own", OvertimeDto)
  async month(
    @AtDesk() desk: Books,
    @Param() { month }: MonthParamDto,
    @Query() query: AsOfDto,
  ): Promise<OvertimeDto> {
    const { state } = await desk.known(query);
    const rows = statementsOfAll(state, month).filter(visibleTo(desk));
    const isOver = month < monthOf(localTime(this.clock.now(), state.timeZone).date);
    return {
      month,
      closed: state.closedStatements.has(month),
      closable: isOver && (nextToClose(state) ?? month) === month,
      policy: statedPolicy(state, month),
      total: written(total(rows, ({ balance }) => balance)),
      payable: written(total(rows, ({ payable }) => payable)),
      pay: written(total(rows, ({ pay }) => pay)),
      rows: rows.map((row) => ({
        ...row,
        ...named(state, row.teacherId),
        entries: row.entries.map((entry) => told(state, desk, entry)),
      })),
    };
  }

  @Get(':month/year')
  @Route('overtime.read', 'Teachers by months, for the school year that a month is in', OvertimeYearDto)
  async year(
    @AtDesk() desk: Books,
    @Param() { month }: MonthParamDto,
    @Query() query: AsOfDto,
  ): Promise<OvertimeYearDto> {
    const { state } = await desk.known(query);
    const year = yearRows(state, month);
    const rows = year.rows.filter(visibleTo(desk));
    return {
      months: year.months.map((each, at) => {
        const sum = (figure: 'plus' | 'minus' | 'balance'): string =>
          written(total(rows, (row) => row.statements[at]![figure]));
        return {
          month: each,
          closed: state.closedStatements.has(each),
          plus: sum('plus'),
          minus: sum('minus'),
          balance: sum('balance'),
        };
      }),
      rows: rows.map(({ statements, openings, ...row }) => ({
        ...row,
        ...named(state, row.teacherId),
        openings: openings.map((entry) => told(state, desk, { ...entry, counted: entry.amount })),
        cells: statements.map(({ plus, minus, duties, balance, entries }) => ({
          plus,
          minus,
          duties,
          balance,
          entries: entries.length,
        })),
      })),
    };
  }

  @Post(':month/close')
  @Route('overtime.edit', "Fix a month's statements for good", ReceiptDto)
  close(
    @AtDesk() desk: Books,
    @Param() { month }: MonthParamDto,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(closeMonth, month, body);
  }

  @Post(':month/carry-over')
  @Route(
    'overtime.edit',
    "Open the next school year with the totals of this month's. Safe to repeat",
    ReceiptDto,
  )
  carry(
    @AtDesk() desk: Books,
    @Param() { month }: MonthParamDto,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(carryOver, month, body);
  }
}
