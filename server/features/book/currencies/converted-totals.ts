import { accountCurrency, amountCurrency, convertedCurrency } from '../../../contract/currencies.js';
import type { IsoDate } from '../../../contract/dates.js';
import { groupBy } from '../../../contract/lists.js';
import type { TransactionKind } from '../../../contract/log.js';
import type { Money } from '../../../contract/money.js';
import type { Period } from '../../../contract/reports.js';
import { sumOf } from '../../../contract/statistics.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { listOf, sql } from '../../../database/sql.js';
import { foreignAccountIds, inCurrency } from '../../../ledger/currencies.js';
import type { Flow } from '../../../ledger/flow.js';
import type { Ledger } from '../../../ledger/ledger.js';
import type { Converter } from '../../../ledger/rates/converter.js';
import { inProportion } from '../../../ledger/rates/ratio.js';
import { isCapital, isValuation, loansAndAssetsOf } from '../loans-and-assets.js';
import { monthNumberOf } from '../months.js';
import {
  type MonthTotals,
  NO_TOTALS,
  type PeriodTotals,
  readMonthTotals,
  readPeriodTotals,
  THE_BOOK,
} from '../period-totals.js';

/** What one transaction does to one account in another currency. */
interface Leg extends Flow {
  readonly date: IsoDate;
  readonly kind: TransactionKind;
  readonly accountId: number;
  readonly effect: Money;
  readonly isCapital: number;
  readonly isValuation: number;
}

interface ConvertedLeg extends Pick<Leg, 'date' | 'accountId'> {
  /** Which of the totals it counts in, beside `net`. An opening balance counts in none. */
  readonly column: 'income' | 'spending' | 'transfers' | 'capital' | 'valuation' | null;
  readonly value: Money;
}

/**
 * The totals of a period in the book's currency. The stored totals serve for the accounts in that currency.
 * The transactions of the others are read from the log, and each is valued on its own day.
 */
export class ConvertedTotals {
  private constructor(
    private readonly db: DbTransaction,
    private readonly ledger: Ledger,
    private readonly period: Period,
    private readonly legs: readonly ConvertedLeg[],
  ) {}

  static async read(db: DbTransaction, converter: Converter, period: Period): Promise<ConvertedTotals> {
    const legs = (await readLegs(db, converter.ledger, period)).map((leg) => ({
      date: leg.date,
      accountId: leg.accountId,
      column: columnOf(leg),
      value: valueOf(leg, converter),
    }));
    return new ConvertedTotals(db, converter.ledger, period, legs);
  }

  async ofBook(): Promise<PeriodTotals> {
    return inWholeBook((await readPeriodTotals(this.db, THE_BOOK, this.period))(0), this.legs);
  }

  /** `balance` counts the book's currency alone. */
  async ofBookByMonth(startDay: number): Promise<MonthTotals[]> {
    const legs = groupBy(this.legs, ({ date }) => monthNumberOf(date, startDay));
    return (await readMonthTotals(this.db, THE_BOOK, this.period, startDay))(0).map((month) =>
      inWholeBook(month, legs.get(monthNumberOf(month.from, startDay)) ?? []),
    );
  }

  /** Returns a function that gives the totals of each account by its id. */
  async ofAccounts(): Promise<(id: number) => PeriodTotals> {
    const ids = [...inCurrency(this.ledger, this.ledger.currency).accounts.keys()];
    const stored = await readPeriodTotals(this.db, { scope: 'account', ids }, this.period);
    const legs = groupBy(this.legs, ({ accountId }) => accountId);
    return (id) => (ids.includes(id) ? stored(id) : withLegs(NO_TOTALS, legs.get(id) ?? []));
  }
}

async function readLegs(db: DbTransaction, ledger: Ledger, { from, to }: Period): Promise<Leg[]> {
  const ids = foreignAccountIds(ledger);
  if (ids.length === 0) return [];
  const accounts = loansAndAssetsOf(ledger);
  return db.select<Leg>(sql`
    SELECT t.date, t.kind, t.amount, t.convertedAmount, t.sourceId, t.targetId, t.realAccountId, legs.accountId, legs.effect,
           ${isCapital(accounts)} AS isCapital, ${isValuation(accounts)} AS isValuation
    FROM (SELECT transactionId, accountId, SUM(amount) AS effect FROM postings WHERE accountId IN ${listOf(ids)}
          GROUP BY transactionId, accountId) legs
    JOIN transactions t ON t.id = legs.transactionId WHERE t.date BETWEEN ${from} AND ${to}`);
}

function isTransferLeg({ kind, accountId, sourceId, targetId }: Leg): boolean {
  return kind === 'transfer' || (accountId !== sourceId && accountId !== targetId);
}

function columnOf(leg: Leg): ConvertedLeg['column'] {
  if (isTransferLeg(leg)) return leg.isCapital ? 'capital' : 'transfers';
  if (leg.isValuation) return 'valuation';
  if (leg.kind === 'opening') return null;
  return leg.kind === 'income' ? 'income' : 'spending';
}

/** Both sides of an exchange get the same value, so that transfers cancel out as they do within one currency. */
function valueOf(leg: Leg, converter: Converter): Money {
  const { ledger } = converter;
  const { accountId, effect, date, amount, convertedAmount = null } = leg;
  if (convertedAmount === null || !isTransferLeg(leg)) return converter.ofAccount(accountId, effect, date);
  const currency = amountCurrency(ledger, leg);
  const worth =
    convertedCurrency(ledger, leg) === ledger.currency
      ? convertedAmount
      : converter.convert(amount, currency, date);
  return inProportion(
    effect,
    worth,
    accountCurrency(ledger, accountId) === currency ? amount : convertedAmount,
  );
}

function withLegs<Sums extends PeriodTotals>(totals: Sums, legs: readonly ConvertedLeg[]): Sums {
  const sums = { ...totals, net: totals.net + sumOf(legs.map(({ value }) => value)) };
  const added = (column: NonNullable<ConvertedLeg['column']>): Money =>
    sumOf(legs.filter((leg) => leg.column === column).map(({ value }) => value));
  return {
    ...sums,
    income: sums.income + added('income'),
    spending: sums.spending - added('spending'),
    transfers: sums.transfers + added('transfers'),
    capital: sums.capital - added('capital'),
    valuation: sums.valuation + added('valuation'),
  };
}

/** The book counts capital where it is paid, and its transfers cancel out. */
function inWholeBook<Sums extends PeriodTotals>(stored: Sums, legs: readonly ConvertedLeg[]): Sums {
  const payments = legs.filter(({ column }) => column !== 'transfers' && column !== 'capital');
  const capital = legs.filter(({ column, value }) => column === 'capital' && value < 0);
  const totals = withLegs({ ...stored, net: stored.net - stored.transfers, transfers: 0 }, payments);
  return { ...totals, capital: withLegs(totals, capital).capital };
}
