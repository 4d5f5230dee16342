import type { MovementState } from '../../../contract/entries.js';
import { drain, groupBy } from '../../../contract/lists.js';
import { msg } from '../../../contract/message.js';
import { type Money, negate, sumAmounts } from '../../../contract/money.js';
import { sumOf } from '../../../contract/statistics.js';
import { highest } from '../../statements/table/grid.js';
import type { BookBuilder } from '../book-builder.js';
import { badValue } from '../faults.js';
import type { SourceBook, SourcePart, SourceTransaction } from '../source-book.js';
import { GncAccounts } from './gnucash-accounts.js';
import type { GncBook, GncTransaction } from './gnucash-data.js';
import { gncTiming } from './gnucash-schedules.js';

const STATES: Readonly<Record<string, MovementState>> = { c: 'cleared', y: 'reconciled', f: 'reconciled' };

/** What one of the user's accounts sees of a transaction. */
interface OwnSide {
  readonly account: number;
  readonly currency: string;
  /** In the account's currency. */
  readonly amount: Money;
  /** In the transaction's currency. */
  readonly value: Money;
  readonly memo: string;
  readonly state: MovementState;
}

export function readGnuCash(data: GncBook, book: BookBuilder): SourceBook {
  const accounts = new GncAccounts(data, book);
  const usedIds = new Set(
    data.transactions.flatMap(({ splits }) => splits.map(({ accountId }) => accountId)),
  );
  for (const each of drain(data.transactions)) {
    if (each.splits.every(({ state }) => state === 'v')) continue;
    const found = transactionsOf(each, accounts, book);
    if (found.length === 0) book.count('leftUnowned');
    for (const transaction of found) book.add(transaction);
  }
  for (const schedule of data.schedules) {
    const [template, another] = schedule.templates;
    const timing = gncTiming(schedule);
    const isWhole =
      timing && template && !another && template.splits.every(({ accountId }) => accountId !== '');
    const [transaction] = isWhole ? transactionsOf({ ...template, date: timing.date }, accounts, book) : [];
    if (timing && transaction?.parts.some(({ amount }) => amount !== 0))
      book.addSchedule({
        name: schedule.name,
        transaction,
        automatic: schedule.isAutomatic,
        ...timing.recurrence,
      });
    else book.leaveOutSchedule(schedule.name);
  }
  settleKinds(book);
  book.count('leftUnused', accounts.countUnused(usedIds));
  if (data.hasBudgets) book.leftOut.push(msg('moveIn.leftBudgets'));
  book.chooseMainCurrency();
  return book.finish('gnucash', 'none');
}

/** A plain asset whose name says nothing is taken for a bank account if it has paid several expenses. */
function settleKinds({ accounts, categories, transactions }: BookBuilder): void {
  const expenses = groupBy(
    transactions.filter(({ parts }) =>
      parts.some(({ category = -1 }) => categories.items[category]?.isIncome === false),
    ),
    ({ account }) => account,
  );
  for (const [place, account] of accounts.items.entries())
    account.kind ??= (expenses.get(place)?.length ?? 0) > 1 ? 'bank' : 'asset';
}

function moneyOf(fraction: string, currency: string, book: BookBuilder): Money {
  const [, numerator, denominator = '1'] = /^(-?\d{1,20})(?:\/(\d{1,20}))?$/.exec(fraction) ?? [];
  if (numerator === undefined) throw badValue('Amount', fraction, currency);
  return book.money(BigInt(numerator), BigInt(denominator), currency);
}

/** One transaction of the account that moves most. Opening balances of several accounts become one each. */
function transactionsOf(
  whole: GncTransaction,
  accounts: GncAccounts,
  book: BookBuilder,
): SourceTransaction[] {
  const { date, currency, description, notes, splits } = whole;
  const sides = ownSides(whole, accounts, book);
  const others = splits.filter(
    ({ accountId }) => !accounts.isOwn(accountId) && accounts.typeOf(accountId) !== 'TRADING',
  );
  if (others.length > 0 && others.every(({ accountId }) => accounts.typeOf(accountId) === 'EQUITY'))
    return sides.map(({ account, amount, state }) => ({
      account,
      date,
      payee: '',
      note: description,
      state,
      isOpening: true,
      parts: [{ amount }],
    }));

  const main = highest(sides, ({ value }) => Math.abs(value) + (value < 0 ? 0.5 : 0));
  if (!main) return [];

  // Another split's value, as the main account pays or gets it, at the rate of the main account's own split.
  const shareOf = (value: Money): Money =>
    negate(
      main.currency === currency || main.value === 0 ? value : Math.round(value * (main.amount / main.value)),
    );
  const parts: SourcePart[] = [
    ...others.map(({ accountId, value, memo }) => ({
      amount: shareOf(moneyOf(value, currency, book)),
      category: accounts.category(accountId),
      note: memo,
    })),
    ...sides
      .filter((side) => side !== main)
      .map(({ account, currency: own, amount, value, memo, state }) => ({
        amount: own === main.currency ? negate(amount) : shareOf(value),
        note: memo,
        farSide: { account, amount, date, state },
      })),
  ];
  return [
    {
      account: main.account,
      date,
      payee: others.length > 0 ? description : '',
      note: [others.length > 0 ? '' : description, notes, main.memo].filter(Boolean).join(' – '),
      state: main.state,
      parts: addingUpTo(main.amount, parts),
    },
  ];
}

/** Several splits of one account count as one. */
function ownSides({ splits, currency }: GncTransaction, accounts: GncAccounts, book: BookBuilder): OwnSide[] {
  const byAccount = groupBy(
    splits.filter(({ accountId }) => accounts.isOwn(accountId)),
    ({ accountId }) => accountId,
  );
  return [...byAccount].map(([id, own]) => {
    const { account, currency: ownCurrency, countsShares } = accounts.own(id, currency);
    const value = sumOf(own.map((split) => moneyOf(split.value, currency, book)));
    const amount = countsShares
      ? value
      : sumOf(own.map((split) => moneyOf(split.quantity, ownCurrency, book)));
    return {
      account,
      currency: ownCurrency,
      amount,
      value,
      memo: own[0].memo,
      state: STATES[own[0].state] ?? 'uncleared',
    };
  });
}

/** What converting between currencies leaves over goes to a part that no other account sees. */
function addingUpTo(total: Money, parts: SourcePart[]): SourcePart[] {
  const rest = total - sumAmounts(parts);
  if (rest === 0 && parts.length > 0) return parts;
  const taker = parts.find(({ farSide }) => !farSide);
  return taker
    ? parts.map((part) => (part === taker ? { ...part, amount: part.amount + rest } : part))
    : [...parts, { amount: rest }];
}
