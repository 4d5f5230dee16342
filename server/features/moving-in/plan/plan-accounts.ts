import type { RealAccountKind } from '../../../contract/accounts.js';
import type { SourceApp } from '../../../contract/app-names.js';
import { earlier, type IsoDate, later } from '../../../contract/dates.js';
import { msg } from '../../../contract/message.js';
import type { Message } from '../../../contract/messages/formats.js';
import { type Money, sumAmounts } from '../../../contract/money.js';
import type { MoveInChoices } from '../../../contract/moving-in.js';
import { Refusal } from '../../../contract/refusal.js';
import { kindByName } from '../../../formats/books/account-kinds.js';
import type {
  Budgeting,
  FarSide,
  SourceAccount,
  SourceBook,
  SourceCategory,
  SourceTransaction,
} from '../../../formats/books/source-book.js';
import { dayBefore } from '../../../ledger/opening.js';
import { itemAt, monthOfDate, type PlannedAccount } from './plan.js';
import type { UniqueNames } from './unique-names.js';

/** These apps export any period that is asked for, so their rows need not add up to a balance. */
const PARTIAL_EXPORTS: readonly SourceApp[] = ['mint', 'monarch', 'firefly', 'qif'];

interface Activity {
  sum: Money;
  count: number;
  first?: IsoDate;
  last?: IsoDate;
  opening?: SourceTransaction;
  isEverCleared: boolean;
}

/** Adds to the book's transactions what leads to the balances that the user or the file states. */
export function planAccounts(
  book: SourceBook,
  { accounts: corrections = [] }: MoveInChoices,
  { today, names, notes }: { today: IsoDate; names: UniqueNames; notes: Message[] },
): PlannedAccount[] {
  if (corrections.some(({ index }) => index >= book.accounts.length))
    throw Refusal.ofField('invalid_field', 'choices', msg('moveIn.otherAccounts'));
  const activities = activitiesOf(book);
  clearWhereUnused(book.transactions, activities);
  const uniqueNames = names.giveTo(book.accounts);

  const accounts = book.accounts.map((account, place): PlannedAccount => {
    const { sum, count, first = today, last = today, opening } = itemAt(activities, place);
    const { currency = book.currency, statedBalance = sum, isClosed = false } = account;
    const name = itemAt(uniqueNames, place);
    const given = corrections.find(({ index }) => index === place);
    const kind = given?.kind ?? account.kind ?? guessKind(account, sum, book.budgeting);
    const rowOf = (date: IsoDate, note: string, amount: Money): SourceTransaction => ({
      account: place,
      date,
      payee: '',
      note,
      state: 'cleared',
      parts: [{ amount }],
    });

    const unlisted = account.kind === 'loan' ? statedBalance - sum : 0;
    if (unlisted !== 0) {
      book.transactions.push(rowOf(last, 'Interest and fees', unlisted));
      notes.push(msg('moveIn.loanAdjusted', { name, amount: { amount: Math.abs(unlisted), currency } }));
    } else if (statedBalance !== sum)
      notes.push(msg('moveIn.staleBalance', { name, stated: { amount: statedBalance, currency } }));

    const oldBalance = given?.balance ?? sum + unlisted;
    const missing = oldBalance - sum - unlisted;
    if (missing !== 0 && opening) opening.parts = [{ amount: sumAmounts(opening.parts) + missing }];
    else if (missing !== 0)
      book.transactions.push({ ...rowOf(dayBefore(first), 'Opening balance', missing), isOpening: true });

    const needsBalance = !opening && PARTIAL_EXPORTS.includes(book.app);
    const paymentBalances = paymentBalancesOf(
      book.categories.filter(({ paysAccount }) => paysAccount === place),
    );
    return {
      name,
      oldName: account.name,
      kind,
      currency,
      isClosed,
      transactionCount: count,
      lastMonth: monthOfDate(last),
      oldBalance,
      needsBalance,
      paymentBalances,
    };
  });
  if (
    accounts.every(({ needsBalance }) => needsBalance) &&
    corrections.every(({ balance }) => balance === undefined)
  )
    notes.push(msg('moveIn.needsBalances'));
  return accounts;
}

function activitiesOf({ accounts, transactions }: SourceBook): Activity[] {
  const activities = accounts.map((): Activity => ({ sum: 0, count: 0, isEverCleared: false }));
  const count = ({ account, date, state }: SourceTransaction | FarSide, amount: Money): Activity => {
    const activity = itemAt(activities, account);
    activity.sum += amount;
    activity.count += 1;
    activity.first = earlier(activity.first ?? date, date);
    activity.last = later(activity.last ?? date, date);
    activity.isEverCleared ||= state !== 'uncleared';
    return activity;
  };
  for (const transaction of transactions) {
    const activity = count(transaction, sumAmounts(transaction.parts));
    if (
      transaction.isOpening &&
      transaction.parts.every(({ category, farSide }) => category === undefined && !farSide)
    )
      activity.opening ??= transaction;
    for (const { farSide } of transaction.parts) if (farSide) count(farSide, farSide.amount);
  }
  return activities;
}

/** Someone who has never ticked off a row in an account does not mean that the bank has booked none. */
function clearWhereUnused(transactions: readonly SourceTransaction[], activities: readonly Activity[]): void {
  for (const transaction of transactions) {
    for (const side of [transaction, ...transaction.parts.flatMap(({ farSide }) => farSide ?? [])])
      if (!itemAt(activities, side.account).isEverCleared) Object.assign(side, { state: 'cleared' });
  }
}

function guessKind(
  { name, isOffBudget }: SourceAccount,
  balance: Money,
  budgeting: Budgeting,
): RealAccountKind {
  const named = kindByName(name);
  if (isOffBudget) return named === 'loan' || balance < 0 ? 'loan' : 'asset';
  // Whatever its name, the money in an account that is on the budget can be assigned.
  if (budgeting !== 'none' && named === 'loan') return 'card';
  return named === undefined || (budgeting !== 'none' && named === 'asset') ? 'bank' : named;
}

function paymentBalancesOf([category]: readonly SourceCategory[]): Record<string, Money> | undefined {
  return (
    category &&
    Object.fromEntries(
      Object.entries(category.months).map(([month, { available = 0 }]) => [month, available]),
    )
  );
}
