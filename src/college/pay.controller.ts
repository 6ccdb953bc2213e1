import { Get, Param } from '@nestjs/common';
import { naturally } from '../events/domain/collections.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { monthOf, type Month } from '../school/domain/months.js';
import { codesOf, detailsOf, teacherCode, teachingName } from '../school/domain/names.js';
import { total, written } from '../statistics/domain/amounts.js';
import { isNextInOrder } from '../statistics/domain/statistics.js';
import { MonthParamDto } from '../statistics/overtime.dto.js';
import { inTurns } from './counting.js';
import type { CollegeState, PayStatement, PaySum } from './domain/college.js';
import { earnedIn, payFor } from './domain/pay/earned.js';
import { isPaidByTheHour, payStatementsOf } from './domain/pay/statements.js';
import {
  OwnPayDto,
  OwnPayMonthDto,
  PayMonthDto,
  type PayFiguresDto,
  type PayStatementDto,
} from './pay.dto.js';

function figuresOf(month: Month, sums: PaySum[]): PayFiguresDto {
  const [own, late] = [sums.filter((sum) => sum.month === month), sums.filter((sum) => sum.month !== month)];
  const payIn = (some: PaySum[]): string => written(total(some, ({ pay }) => pay));
  const hours = written(total(own, (sum) => sum.hours));
  return { hours, earned: payIn(own), corrected: payIn(late), pay: payIn(sums) };
}

function shown(state: CollegeState, month: Month, { teacherId, sums, lines }: PayStatement): PayStatementDto {
  const { code, name } = detailsOf(state.teachers.get(teacherId));
  return {
    ...{ teacherId, code, name, ...figuresOf(month, sums) },
    corrections: sums.filter((sum) => sum.month !== month),
    lines: lines.map(({ subjectId, groupIds, ...line }) => ({
      ...line,
      lesson: subjectId ? teachingName(state, { subjectId, groupIds }) : codesOf(state.groups, groupIds),
      pay: written(payFor(line)),
    })),
  };
}

const byCode = <T extends { code: string }>(rows: T[]): T[] => rows.sort((a, b) => naturally(a.code, b.code));

@SchoolController('college', 'college')
export class PayController {
  @Get('own-pay')
  @Route('overtime.read', 'Whether you are paid by the hour', OwnPayDto)
  own(@AtDesk() { state, grant: { teacherId } }: Desk<CollegeState>): OwnPayDto {
    return { hourly: teacherId !== null && isPaidByTheHour(state, teacherId) };
  }

  @Get('own-pay/:month')
  @Route('overtime.read', 'Your own statement for a month, if you have one', OwnPayMonthDto)
  async ownMonth(
    @AtDesk() { state, grant }: Desk<CollegeState>,
    @Param() { month }: MonthParamDto,
  ): Promise<OwnPayMonthDto> {
    const closed = state.closedStatements.has(month);
    const own = (await inTurns(payStatementsOf(state, month))).find(
      ({ teacherId }) => teacherId === grant.teacherId,
    );
    return { month, closed, statement: own ? shown(state, month, own) : null };
  }

  @Get('pay/:month')
  @Route(
    'college.read',
    "What each lecturer is paid for a month. A closed month's never changes",
    PayMonthDto,
  )
  async month(
    @AtDesk() { state, now }: Desk<CollegeState>,
    @Param() { month }: MonthParamDto,
  ): Promise<PayMonthDto> {
    const closed = state.closedStatements.has(month);
    const isOver = month < monthOf(now.date);
    const statements = await inTurns(payStatementsOf(state, month));
    const unrated = closed ? [] : [...(await inTurns(earnedIn(state, month))).unrated];
    return {
      month,
      closed,
      closable: isOver && isNextInOrder(state, month),
      rows: byCode(statements.map((statement) => shown(state, month, statement))),
      total: figuresOf(
        month,
        statements.flatMap(({ sums }) => sums),
      ),
      unrated: byCode(
        unrated.map(([id, hours]) => ({ code: teacherCode(state, id), hours: written(hours) })),
      ),
    };
  }
}
