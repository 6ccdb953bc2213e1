import { setImmediate as breathe } from 'node:timers/promises';
import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { forbidden } from '../access/access.js';
import type { Id } from '../events/domain/event.js';
import { AsOfDto, CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { addMonths, monthOf, monthsFrom, type Month } from '../school/domain/months.js';
import { detailsOf } from '../school/domain/names.js';
import { total, written } from './domain/amounts.js';
import { carryOf } from './domain/carry-over.js';
import { carryOver, closeMonth } from './domain/commands.js';
import { fromPosting, ledgerOf } from './domain/ledger.js';
import {
  CORRECTED_MONTHS,
  correctedIn,
  statedPolicy,
  statementsOf,
  statementsOfAll,
  yearRows,
} from './domain/statements.js';
import {
  closedMonths,
  isNextInOrder,
  nextToClose,
  yearOf,
  type CountedEntry,
  type StatisticsState,
} from './domain/statistics.js';
import { entryText } from './domain/wording.js';
import {
  CauseDto,
  CauseQueryDto,
  MonthParamDto,
  OvertimeDto,
  OvertimeYearDto,
  type LedgerEntryDto,
} from './overtime.dto.js';

type Books = Desk<StatisticsState>;

/** Teachers see their own figures only. */
const visibleTo =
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

/** Counts the days of these months, and of those that late changes may correct, letting other requests in between. */
async function countAhead(state: StatisticsState, months: Month[]): Promise<void> {
  const closed = closedMonths(state).slice(-CORRECTED_MONTHS);
  for (const month of new Set([...closed, ...months])) {
    ledgerOf(state, month);
    await breathe();
  }
}

@SchoolController('statistics', 'overtime')
export class OvertimeController {
  @Get(':month')
  @Route('overtime.read', "A month's statements. Without `overtime.readAll`, only one's own", OvertimeDto)
  async month(
    @AtDesk() desk: Books,
    @Param() { month }: MonthParamDto,
    @Query() query: AsOfDto,
  ): Promise<OvertimeDto> {
    const { state } = await desk.known(query);
    await countAhead(state, [month]);
    const rows = statementsOfAll(state, month).filter(visibleTo(desk));
    const isOver = month < monthOf(desk.now.date);
    const closed = state.closedStatements.has(month);
    const closing = closed ? await desk.chronicle.latestAbout([`closing:${month}`]) : undefined;
    const later = correctedIn(state, month);
    return {
      month,
      closed,
      closing: closing ? { by: closing.by, at: closing.at } : null,
      nextToClose: nextToClose(state) ?? null,
      closable: isOver && isNextInOrder(state, month),
      policy: statedPolicy(state, month),
      total: written(total(rows, ({ balance }) => balance)),
      payable: written(total(rows, ({ payable }) => payable)),
      pay: written(total(rows, ({ pay }) => pay)),
      rows: rows.map((row) => ({
        ...row,
        ...named(state, row.teacherId),
        entries: row.entries.map((entry) => told(state, desk, entry)),
        correctedIn: later.get(row.teacherId) ?? [],
      })),
    };
  }

  @Get(':month/cause')
  @Route('overtime.read', "Who brought about an entry of this month's statement, and when; newest first", [
    CauseDto,
  ])
  async cause(
    @AtDesk() desk: Books,
    @Param() { month }: MonthParamDto,
    @Query() { topic }: CauseQueryDto,
  ): Promise<CauseDto[]> {
    const { state } = desk;
    const entries = [
      ...statementsOf(state, month).flatMap((each) => each.entries),
      ...[...state.postings.values()].map(fromPosting),
    ];
    if (!entries.filter(visibleTo(desk)).some((entry) => entry.topic === topic)) throw forbidden();
    const changes = await desk.chronicle.page({ about: [[topic]] });
    // The reasons that planners give may speak of colleagues, and a booking's sentences of lecturers' rates.
    return changes.entries.map(({ by, at, lines }) => ({
      by,
      at,
      lines: topic.startsWith('booking:') ? [] : lines,
    }));
  }

  @Get(':month/year')
  @Route('overtime.read', 'Teachers by months, for the school year that a month is in', OvertimeYearDto)
  async year(
    @AtDesk() desk: Books,
    @Param() { month }: MonthParamDto,
    @Query() query: AsOfDto,
  ): Promise<OvertimeYearDto> {
    const { state } = await desk.known(query);
    const first = yearOf(state, month);
    await countAhead(state, monthsFrom(first, addMonths(first, 11)));
    const year = yearRows(state, month);
    const rows = year.rows.filter(visibleTo(desk));
    const last = year.months.at(-1)!;
    return {
      carry: statedPolicy(state, last).carry,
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
      rows: rows.map((row) => ({
        ...{ teacherId: row.teacherId, opening: row.opening, total: row.total, payable: row.payable },
        ...named(state, row.teacherId),
        ...carryOf(state, last, row),
        openings: row.openings.map((entry) => told(state, desk, { ...entry, counted: entry.amount })),
        cells: row.statements.map(({ plus, minus, duties, balance, payable, pay, entries }) => ({
          ...{ plus, minus, duties, balance, payable, pay },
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
