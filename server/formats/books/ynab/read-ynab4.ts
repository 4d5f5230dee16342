import { z } from 'zod';
import type { RealAccountKind } from '../../../contract/accounts.js';
import { currencyOfCountry } from '../../../contract/countries.js';
import { type Money, sumAmounts } from '../../../contract/money.js';
import { quote } from '../../statements/reading.js';
import type { BookBuilder } from '../book-builder.js';
import { checked, checkedDate } from '../faults.js';
import { anyNumber, flagOrFalse, listWithout, textOrEmpty } from '../loose-fields.js';
import type { SourceBook, SourcePart, SourceTransaction } from '../source-book.js';
import { addYnabSchedule, isStartingBalance, unhidden, ynabState } from './ynab-terms.js';

/** Some of YNAB 4's devices write a number as text. */
const amountSchema = z.coerce.number().default(0);
const named = { entityId: z.string(), name: textOrEmpty, sortableIndex: anyNumber };
const partFields = {
  amount: amountSchema,
  categoryId: textOrEmpty,
  memo: textOrEmpty,
  targetAccountId: textOrEmpty,
};
const transactionFields = {
  ...partFields,
  accountId: textOrEmpty,
  date: textOrEmpty,
  payeeId: textOrEmpty,
  cleared: textOrEmpty,
  flag: textOrEmpty,
  subTransactions: listWithout('isTombstone', partFields),
};

const budgetSchema = z.object({
  budgetMetaData: z.object({ currencyLocale: textOrEmpty, currencyISOSymbol: textOrEmpty }).nullish(),
  accounts: listWithout('isTombstone', {
    ...named,
    accountName: textOrEmpty,
    accountType: textOrEmpty,
    onBudget: flagOrFalse,
    hidden: flagOrFalse,
  }),
  payees: listWithout('isTombstone', {
    ...named,
    autoFillCategoryId: textOrEmpty,
    renameConditions: listWithout('isTombstone', { operand: textOrEmpty }),
  }),
  masterCategories: listWithout('isTombstone', {
    ...named,
    subCategories: listWithout('isTombstone', { ...named, note: textOrEmpty }),
  }),
  monthlyBudgets: listWithout('isTombstone', {
    month: z.string(),
    monthlySubCategoryBudgets: listWithout('isTombstone', {
      categoryId: textOrEmpty,
      budgeted: amountSchema,
      overspendingHandling: textOrEmpty,
    }),
  }),
  transactions: listWithout('isTombstone', transactionFields),
  scheduledTransactions: listWithout('isTombstone', {
    ...transactionFields,
    frequency: textOrEmpty,
    twiceAMonthStartDay: anyNumber,
  }),
});
type Budget = z.output<typeof budgetSchema>;

const KINDS: Readonly<Record<string, RealAccountKind>> = {
  CreditCard: 'card',
  LineofCredit: 'card',
  Cash: 'cash',
};

export function readYnab4(json: object, book: BookBuilder): SourceBook {
  const budget = checked(budgetSchema, json);
  const { currencyISOSymbol, currencyLocale = '' } = budget.budgetMetaData ?? {};
  book.settleCurrency({ stated: currencyISOSymbol, guessed: currencyOfCountry(currencyLocale.slice(-2)) });
  for (const { entityId, accountName, accountType, onBudget, hidden } of inOrder(budget.accounts)) {
    const kind = onBudget ? (KINDS[accountType] ?? 'bank') : undefined;
    book.accounts.add(entityId, { name: accountName, kind, isClosed: hidden, isOffBudget: !onBudget });
  }
  readCategories(budget, book);

  const payees = new Map(budget.payees.map(({ entityId, name }) => [entityId, name]));
  for (const each of budget.transactions) {
    const transaction = transactionOf(each, payees, book);
    if (transaction) book.add(transaction);
    else book.count('leftUnowned');
  }
  for (const each of budget.scheduledTransactions)
    addYnabSchedule(
      book,
      transactionOf(each, payees, book),
      each.frequency,
      each.twiceAMonthStartDay || undefined,
    );
  for (const { name: payee, autoFillCategoryId, renameConditions } of budget.payees) {
    const category = book.categories.placeOf(autoFillCategoryId);
    if (payee.startsWith('Transfer :') || isStartingBalance(payee)) continue;
    if (category !== undefined) book.rules.push({ payee, category });
    for (const { operand } of renameConditions) if (operand !== '') book.rules.push({ text: operand, payee });
  }
  return book.finish('ynab4', 'envelopes');
}

function inOrder<Item extends { sortableIndex: number }>(items: readonly Item[]): Item[] {
  return items.toSorted((a, b) => a.sortableIndex - b.sortableIndex);
}

/** YNAB 4 stores binary fractions, such as 12.300000000000001. */
function moneyOf(amount: number, book: BookBuilder): Money {
  return book.decimal(amount.toFixed(4), 'amount');
}

function readCategories({ masterCategories, monthlyBudgets }: Budget, book: BookBuilder): void {
  for (const master of inOrder(masterCategories)) {
    for (const { entityId, name, note } of inOrder(master.subCategories)) {
      const isHidden = master.entityId === 'MasterCategory/__Hidden__';
      book.categories.add(entityId, { ...unhidden(name, master.name), isHidden, months: {} });
      if (note !== '') book.count('leftNotes');
    }
  }
  for (const { month, monthlySubCategoryBudgets } of monthlyBudgets) {
    for (const { categoryId, budgeted, overspendingHandling } of monthlySubCategoryBudgets) {
      const months = book.categories.get(categoryId)?.months ?? {};
      months[checkedDate(month, 'monthlyBudgets').slice(0, 7)] = {
        assigned: moneyOf(budgeted, book),
        carriesDebt: overspendingHandling === '' ? undefined : overspendingHandling === 'Confined',
      };
    }
  }
}

function transactionOf(
  whole: Budget['transactions'][number],
  payees: ReadonlyMap<string, string>,
  book: BookBuilder,
): SourceTransaction | undefined {
  const account = book.accounts.placeOf(whole.accountId);
  if (account === undefined || whole.date === '') return undefined;
  const isBudgeted = (id: string): boolean => book.accounts.get(id)?.isOffBudget === false;
  const payee = payees.get(whole.payeeId) ?? '';
  const isSplit = whole.subTransactions.length > 0;
  const parts = (isSplit ? whole.subTransactions : [whole]).map((part): SourcePart => ({
    amount: moneyOf(part.amount, book),
    category:
      isBudgeted(whole.accountId) && !isBudgeted(part.targetAccountId)
        ? book.categories.placeOf(part.categoryId)
        : undefined,
    note: isSplit ? part.memo : '',
    transferTo: book.accounts.placeOf(part.targetAccountId),
  }));
  // YNAB 4 saves a split whose parts do not add up, and counts the total in the account.
  const rest = moneyOf(whole.amount, book) - sumAmounts(parts);
  return {
    account,
    date: checkedDate(whole.date, quote(payee)),
    payee,
    note: whole.memo,
    tags: whole.flag === '' ? undefined : [whole.flag],
    state: ynabState(whole.cleared),
    isOpening: isStartingBalance(payee),
    parts: rest === 0 ? parts : [...parts, { amount: rest }],
  };
}
