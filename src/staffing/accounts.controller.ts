import { Body, Get, Param, Post, Query } from '@nestjs/common';
import Big from 'big.js';
import { CommandDto, ReceiptDto } from '../http/common.dto.js';
import { AtDesk, type Desk } from '../http/desk.js';
import { Route, SchoolController } from '../http/routes.js';
import { NAMELESS } from '../school/domain/names.js';
import { total, written } from '../statistics/domain/amounts.js';
import { accountsOf, consolidateTerm, quotaUse } from './domain/accounts.js';
import type { StaffingState } from './domain/staffing.js';
import { spanOn } from './domain/terms.js';
import { LoadAccountsDto, StaffingTermQueryDto, type LoadFiguresDto } from './staffing.dto.js';

const FIGURES = [
  'contract',
  'additions',
  'reductions',
  'carried',
  'target',
  'actual',
  'balance',
  'closing',
] as const;

@SchoolController('staffing', 'staffing')
export class AccountsController {
  @Get('accounts')
  @Route('staffing.read', "Each teacher's target, teaching and balance in a term", LoadAccountsDto)
  accounts(
    @AtDesk() { state, now }: Desk<StaffingState>,
    @Query() { termId }: StaffingTermQueryDto,
  ): LoadAccountsDto {
    const span = spanOn(state, now.date, termId);
    const accounts = accountsOf(state, span);
    const use = quotaUse(state, accounts);
    const totals = FIGURES.map((figure) => [figure, written(total(accounts, (each) => each[figure] ?? 0))]);
    return {
      termId: span.id,
      consolidated: state.consolidatedAccounts.has(span.id ?? ''),
      accounts: accounts.map((account) => ({
        ...account,
        adjustments: account.adjustments.map((line) => ({ ...line, why: line.why.details ?? NAMELESS })),
      })),
      totals: Object.fromEntries(totals) as LoadFiguresDto,
      quotas: [...state.reductionQuotas.values()].map(({ id, why, periods }) => ({
        why,
        periods,
        used: use.get(id)!,
        exceeded: new Big(use.get(id)!).gt(periods),
      })),
    };
  }

  @Post('terms/:termId/consolidate')
  @Route('staffing.edit', 'Store the accounts of a term and of those before it, and lock them', ReceiptDto)
  consolidate(
    @AtDesk() desk: Desk<StaffingState>,
    @Param('termId') termId: string,
    @Body() body: CommandDto,
  ): Promise<ReceiptDto> {
    return desk.run(consolidateTerm, { termId, early: body.force }, body);
  }
}
