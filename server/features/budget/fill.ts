import type { Budget, BudgetFill, BudgetPot, FillOutcome } from '../../contract/budget.js';
import { accountCurrency } from '../../contract/currencies.js';
import { addToMonthName, monthNamed } from '../../contract/dates.js';
import { msg } from '../../contract/message.js';
import { type Money, negate, sumAmounts } from '../../contract/money.js';
import type { PotShare } from '../../contract/settlements.js';
import { sumOf } from '../../contract/statistics.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { type LedgerRows, readBookRow, readLedger } from '../../database/read-ledger.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { isOpenPot, namedAccount } from '../../ledger/ledger.js';
import { type Moment, readHeadroom } from '../forecast/index.js';
import { allocateFunds } from '../funding/index.js';
import { refuseUnlessOpenPot } from '../goals/index.js';
import { Assignments } from './assignments.js';
import { budgetMonthNamed, type MonthFigures, readMonthFigures } from './month-figures.js';
import { readBudget } from './read-budget.js';

const AVERAGED_MONTHS = 3;

/** What each pot would get. Pots are served in the user's order, for as long as the free money lasts and no bill needs it. */
export async function planFill(
  db: DbTransaction,
  name: string,
  { by, accountIds }: BudgetFill,
  now: Date,
): Promise<FillOutcome> {
  const ledger = await readLedger(db);
  accountIds?.forEach((id) => refuseUnlessOpenPot(namedAccount(ledger, id, 'accountIds'), 'accountIds'));
  const budget = await readBudget(db, name);
  const changeOf = await readMethod(db, ledger, budget, by);
  const wanted = budget.pots
    .filter(({ accountId }) => isOpenPot(ledger, accountId) && (accountIds?.includes(accountId) ?? true))
    .map((pot) => ({ accountId: pot.accountId, amount: changeOf(pot) }));

  const share = async (currency: string, free: Money): Promise<Shared> => {
    const own = wanted.filter(({ accountId }) => accountCurrency(ledger, accountId) === currency);
    return shareOut(own, free, (await readHeadroom(db, now, currency)).moments);
  };

  const outcome: FillOutcome = {
    ...(await share(ledger.currency, budget.leftToAssign)),
    otherCurrencies: [],
  };
  for (const { currency, leftToAssign } of budget.otherCurrencies) {
    const { changes, unfunded } = await share(currency, leftToAssign);
    outcome.changes.push(...changes);
    outcome.otherCurrencies.push({ currency, unfunded });
  }
  return outcome;
}

type Shared = Pick<FillOutcome, 'changes' | 'unfunded'>;

/** Within one currency. */
function shareOut(wanted: readonly PotShare[], free: Money, ahead: readonly Moment[]): Shared {
  const givenBack = wanted.filter(({ amount }) => amount < 0);
  const claims = wanted
    .filter(({ amount }) => amount > 0)
    .map(({ accountId, amount }) => ({ accountId, needed: amount, wished: 0 }));
  const moments = ahead.map((moment) => afterGivingBack(moment, givenBack));
  const { shares, unfunded } = allocateFunds({ amount: free - sumAmounts(givenBack), moments }, claims, true);
  const given = shares
    .filter(({ amount }) => amount > 0)
    .map(({ accountId, amount }) => ({ accountId, amount }));
  return { changes: [...givenBack, ...given], unfunded };
}

export async function fill(write: UnitOfWork, name: string, request: BudgetFill): Promise<FillOutcome> {
  const outcome = await planFill(write, name, request, write.now);
  const assignments = await Assignments.read(write, budgetMonthNamed(name, write.book.monthStartDay));
  for (const { accountId, amount } of outcome.changes) assignments.add(accountId, amount);
  write.describe(msg('history.potsFunded', { count: outcome.changes.length }));
  return outcome;
}

/** Returns a function that gives by how much a method changes a pot's assigned amount. */
async function readMethod(
  db: DbTransaction,
  ledger: LedgerRows,
  { month }: Budget,
  by: BudgetFill['by'],
): Promise<(pot: BudgetPot) => Money> {
  if (by === 'goals') return ({ goal }) => goal?.needed ?? 0;
  if (by === 'overspending') return ({ available }) => Math.max(0, negate(available));

  const { monthStartDay } = await readBookRow(db);
  const earlierMonths: ((potId: number) => MonthFigures)[] = [];
  for (let back = by === 'average' ? AVERAGED_MONTHS : 1; back > 0; back -= 1)
    earlierMonths.push(
      await readMonthFigures(db, ledger, monthNamed(addToMonthName(month, -back), monthStartDay)),
    );
  return ({ accountId, assigned, available }) => {
    const figures = earlierMonths.map((figuresOf) => figuresOf(accountId));
    const target = by === 'average' ? averageSpending(figures) : (figures[0]?.assigned ?? 0);
    // A pot never gives back money that it has spent.
    return Math.max(Math.max(0, target) - assigned, negate(Math.max(0, available)));
  };
}

/** The months before a pot's first use don't count, or a new pot would get a third of what it needs. */
function averageSpending(months: readonly MonthFigures[]): Money {
  const first = months.findIndex(({ isUsed }) => isUsed);
  return first < 0 ? 0 : Math.round(sumOf(months.map(({ spent }) => spent)) / (months.length - first));
}

/** What a pot gives back is free only if the pot does not need it for a bill by that day. */
function afterGivingBack({ date, free, balances }: Moment, givenBack: readonly PotShare[]): Moment {
  const after = new Map(balances);
  let freed = 0;
  for (const { accountId, amount } of givenBack) {
    const balance = balances.get(accountId) ?? 0;
    freed += Math.min(negate(amount), Math.max(0, balance));
    after.set(accountId, balance + amount);
  }
  return { date, free: free + freed, balances: after };
}
