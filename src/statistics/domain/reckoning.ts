import Big from 'big.js';
import { groupBy } from '../../events/domain/collections.js';
import type { Id } from '../../events/domain/event.js';
import { weekStartOf } from '../../school/domain/calendar.js';
import type { IsoDate } from '../../school/domain/dates.js';
import { addMonths, firstDayOf, type Month } from '../../school/domain/months.js';
import { least, most, total, written, ZERO, type Amount } from './amounts.js';
import { ledgerOf } from './ledger.js';
import type { PolicyTerms } from './policy.js';
import { employmentsIn, policyIn } from './statistics.js';
import type { CountedEntry, LedgerEntry, Statement, StatisticsState } from './statistics.js';

/** Periods that one month hands on: minus that can still be set off, or overtime that waits to be paid. */
interface Lot {
  until: Month;
  periods: Big;
  rate: Big;
}

interface Account {
  debts: Lot[];
  claims: Lot[];
}

const isTime = ({ kind }: LedgerEntry): boolean => kind !== 'duty' && kind !== 'credit';

/** What one teacher's entries count. A minus that the policy spares still cancels what they are paid for the same period. */
function weigh(entries: LedgerEntry[], policy: PolicyTerms, partTime: boolean): CountedEntry[] {
  const weighed = ({ kind, amount }: LedgerEntry): Big =>
    new Big(amount).times(policy.weights.find((each) => each.kind === kind)?.factor ?? 1);
  const isSpared = ({ kind, reasonId }: LedgerEntry): boolean =>
    (partTime && !policy.partTimeLoses && (kind === 'lost' || kind === 'class-absent')) ||
    (reasonId !== null && policy.ignoredReasonIds.includes(reasonId));
  const paidDuring = ({ date, period }: LedgerEntry): Big =>
    total(
      entries.filter((each) => each.date === date && each.period === period),
      (each) => most(ZERO, weighed(each)),
    );
  return entries.map((entry) => ({
    ...entry,
    counted: written(isSpared(entry) ? most(weighed(entry), paidDuring(entry).neg()) : weighed(entry)),
  }));
}

/** The sums of the lines that add time, and of those that take it. */
export function plusAndMinus(entries: CountedEntry[]): Pick<Statement, 'plus' | 'minus'> {
  const sumOf = (side: typeof most): Amount =>
    written(total(entries.filter(isTime), ({ counted }) => side(ZERO, new Big(counted))));
  return { plus: sumOf(most), minus: sumOf(least) };
}

function capped(net: Big, { weeklyPlus, weeklyMinus }: PolicyTerms): Big {
  const upTo = weeklyPlus === null ? net : least(net, new Big(weeklyPlus));
  return weeklyMinus === null ? upTo : most(upTo, ZERO.minus(weeklyMinus));
}

/** Uses up lots, oldest first. Returns what is left of them, and how much was taken. */
function take(lots: readonly Lot[], wanted: Big): [left: Lot[], taken: Big] {
  let taken = ZERO;
  const left = lots.map((lot) => {
    const share = least(lot.periods, wanted.minus(taken));
    taken = taken.plus(share);
    return { ...lot, periods: lot.periods.minus(share) };
  });
  return [left.filter(({ periods }) => periods.gt(0)), taken];
}

function earnedBy(net: Big, plus: Big, threshold: Big, { mode, test }: PolicyTerms): Big {
  if (mode === 'allowance') return most(ZERO, net.minus(threshold));
  return (test === 'gross' ? plus : net).gt(threshold) ? most(ZERO, net) : ZERO;
}

/** What each month comes to as things stand now, whether it is closed or not. */
export class Reckoning {
  private readonly entries = new Map<Month, Map<Id, CountedEntry[]>>();
  private readonly months = new Map<Month, { statements: Map<Id, Statement>; accounts: Map<Id, Account> }>();
  /** No month before this one hands anything on. */
  private readonly handingOnFrom: Month;

  constructor(private readonly state: StatisticsState) {
    const handing = [...state.policies.values()].filter((each) => each.offsetMonths + each.waitMonths > 0);
    this.handingOnFrom = handing.map(({ id }) => id).sort()[0] ?? '9999-12';
  }

  /** By teacher. Whoever has nothing in the month is left out. */
  statements(month: Month): Map<Id, Statement> {
    return this.month(month).statements;
  }

  private month(month: Month): { statements: Map<Id, Statement>; accounts: Map<Id, Account> } {
    const known = this.months.get(month);
    if (known) return known;
    const before =
      month > this.handingOnFrom ? this.month(addMonths(month, -1)).accounts : new Map<Id, Account>();
    const result = { statements: new Map<Id, Statement>(), accounts: new Map<Id, Account>() };
    const [policy, employments] = [policyIn(this.state, month), employmentsIn(this.state, month)];
    for (const teacherId of new Set([...this.counted(month).keys(), ...before.keys()])) {
      const employment = employments.get(teacherId);
      const terms = {
        share: new Big(employment?.share ?? 1),
        rate: new Big(employment?.rate ?? policy.rate ?? 0),
      };
      const [statement, account] = this.settle(teacherId, month, policy, terms, before.get(teacherId));
      if (statement.entries.length > 0 || statement.payable !== '0' || statement.waiting !== '0') {
        result.statements.set(teacherId, statement);
      }
      if (account.debts.length + account.claims.length > 0) result.accounts.set(teacherId, account);
    }
    this.months.set(month, result);
    return result;
  }

  private settle(
    teacherId: Id,
    month: Month,
    policy: PolicyTerms,
    { share, rate }: { share: Big; rate: Big },
    before: Account = { debts: [], claims: [] },
  ): [Statement, Account] {
    const entries = this.counted(month).get(teacherId) ?? [];
    const sumOf = (test: (entry: CountedEntry) => boolean): Big =>
      total(entries.filter(test), (each) => each.counted);
    const { plus, minus } = plusAndMinus(entries);
    const weeks = this.weeks(teacherId, month, policy, entries.filter(isTime));
    const balance = total(weeks, ({ counted }) => counted);
    const part = share.gte(1) || policy.partTime === 'same' ? 1 : policy.partTime === 'none' ? 0 : share;
    const threshold = new Big(policy.threshold).times(part);

    const [debts, offset] = take(before.debts, most(ZERO, balance));
    const [claims, cancelled] = take(before.claims, most(ZERO, balance.neg()));
    debts.push({
      until: addMonths(month, policy.offsetMonths),
      periods: balance.neg().minus(cancelled),
      rate,
    });
    const earned = earnedBy(balance.minus(offset), new Big(plus), threshold, policy);
    claims.push({ until: addMonths(month, policy.waitMonths), periods: earned, rate });
    const goesOn = ({ until, periods }: Lot): boolean => until > month && periods.gt(0);
    const due = claims.filter(({ until }) => until <= month);

    const statement: Statement = {
      teacherId,
      plus,
      minus,
      duties: written(sumOf(({ kind }) => kind === 'duty')),
      credit: written(sumOf(({ kind }) => kind === 'credit')),
      balance: written(balance),
      threshold: written(threshold),
      offset: written(offset),
      waiting: written(total(claims.filter(goesOn), ({ periods }) => periods)),
      payable: written(total(due, ({ periods }) => periods)),
      pay: written(total(due, (lot) => lot.periods.times(lot.rate)).round(2, Big.roundHalfUp)),
      weeks,
      entries,
      corrections: [],
    };
    return [statement, { debts: debts.filter(goesOn), claims: claims.filter(goesOn) }];
  }

  /** A week that began in the month before adds what its cap still allows. */
  private weeks(
    teacherId: Id,
    month: Month,
    policy: PolicyTerms,
    entries: CountedEntry[],
  ): Statement['weeks'] {
    const hasCaps = policy.weeklyPlus !== null || policy.weeklyMinus !== null;
    const begun = (start: IsoDate): CountedEntry[] =>
      hasCaps && start < firstDayOf(month)
        ? (this.counted(addMonths(month, -1)).get(teacherId) ?? []).filter(
            (each) => isTime(each) && each.date >= start,
          )
        : [];
    return [...groupBy(entries, ({ date }) => [weekStartOf(this.state, date)])].map(([start, ofWeek]) => {
      const [earlier, net] = [begun(start), ofWeek].map((list) => total(list, ({ counted }) => counted)) as [
        Big,
        Big,
      ];
      return {
        start,
        net: written(net),
        counted: written(capped(earlier.plus(net), policy).minus(capped(earlier, policy))),
      };
    });
  }

  private counted(month: Month): Map<Id, CountedEntry[]> {
    if (!this.entries.has(month)) {
      const [policy, employments] = [policyIn(this.state, month), employmentsIn(this.state, month)];
      const partTime = (id: Id): boolean => new Big(employments.get(id)?.share ?? 1).lt(1);
      const byTeacher = groupBy(ledgerOf(this.state, month), ({ teacherId }) => [teacherId]);
      this.entries.set(
        month,
        new Map([...byTeacher].map(([id, own]) => [id, weigh(own, policy, partTime(id))])),
      );
    }
    return this.entries.get(month)!;
  }
}
