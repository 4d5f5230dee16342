import type { RealAccountKind } from '../../../contract/accounts.js';
import { endOfMonth, isIsoDate } from '../../../contract/dates.js';
import type { MovementState } from '../../../contract/entries.js';
import type { GoalTerms } from '../../../contract/goals.js';
import { groupBy } from '../../../contract/lists.js';
import { quote } from '../../statements/reading.js';
import type { BookBuilder } from '../book-builder.js';
import { checked, checkedDate } from '../faults.js';
import { partNote } from '../notes.js';
import type { SourceBook, SourcePart, SourceTransaction } from '../source-book.js';
import { type YnabBudget, ynabBudgetSchema, type YnabPart, type YnabTransaction } from './ynab-api-schema.js';
import { addYnabSchedule, CARD_GROUP, HIDDEN_GROUP, isStartingBalance, ynabState } from './ynab-terms.js';

const THOUSANDTHS = 1000;
const INTERNAL_GROUP = 'Internal Master Category';
const MONTHLY = 1;

/** Reads a budget as YNAB's API gives it. */
export function readYnabApi(json: object, book: BookBuilder): SourceBook {
  const budget = checked(ynabBudgetSchema, json);
  book.settleCurrency({ stated: budget.currency_format?.iso_code });
  for (const { id, name, type, on_budget, closed, balance } of budget.accounts)
    book.accounts.add(id, {
      name,
      kind: kindOf(type, on_budget),
      isClosed: closed,
      isOffBudget: !on_budget,
      statedBalance: balance === undefined ? undefined : book.money(balance, THOUSANDTHS),
    });
  readCategories(budget, book);
  book.count(
    'leftNotes',
    [...budget.accounts, ...budget.categories].filter(({ note }) => note !== '').length,
  );

  const describe = transactionReader(budget, book);
  const parts = groupBy(budget.subtransactions, (part) => part.transaction_id);
  for (const each of budget.transactions) {
    const transaction = describe(each, each.date, parts.get(each.id), ynabState(each.cleared));
    if (transaction) book.add(transaction);
    else book.count('leftUnowned');
  }
  const scheduledParts = groupBy(budget.scheduled_subtransactions, (part) => part.scheduled_transaction_id);
  for (const each of budget.scheduled_transactions)
    addYnabSchedule(
      book,
      describe(each, each.date_next, scheduledParts.get(each.id), 'uncleared'),
      each.frequency,
    );
  return book.finish('ynab', 'envelopesAndCards');
}

function kindOf(type: string, isOnBudget: boolean): RealAccountKind | undefined {
  if (/liability|mortgage|loan|debt/i.test(type)) return 'loan';
  if (!isOnBudget) return undefined;
  if (type === 'creditCard' || type === 'lineOfCredit') return 'card';
  return type === 'cash' ? 'cash' : 'bank';
}

function readCategories(budget: YnabBudget, book: BookBuilder): void {
  const groups = new Map(budget.category_groups.map((group) => [group.id, group]));
  const cardNamed = (name: string): number | undefined =>
    book.accounts.placeOf(budget.accounts.find((account) => account.name === name && account.on_budget)?.id);
  // In the order of the groups, since the categories come in none.
  const placeOf = (id: string): number => budget.category_groups.findIndex((group) => group.id === id);
  for (const category of budget.categories.toSorted(
    (a, b) => placeOf(a.category_group_id) - placeOf(b.category_group_id),
  )) {
    const group = groups.get(category.category_group_id);
    if (group?.name === INTERNAL_GROUP) continue;
    const ownGroup =
      (group?.name === HIDDEN_GROUP ? groups.get(category.original_category_group_id) : undefined) ?? group;
    const paysAccount = ownGroup?.name === CARD_GROUP ? cardNamed(category.name) : undefined;
    book.categories.add(category.id, {
      name: category.name,
      group: ownGroup?.name,
      isHidden: category.hidden || group?.hidden === true || group?.name === HIDDEN_GROUP,
      goal: goalOf(category, book),
      paysAccount,
      months: {},
    });
  }
  for (const { month, categories } of budget.months) {
    for (const { id, budgeted, balance } of categories) {
      const months = book.categories.get(id)?.months ?? {};
      months[checkedDate(month, 'months').slice(0, 7)] = {
        assigned: book.money(budgeted, THOUSANDTHS),
        available: balance === undefined ? undefined : book.money(balance, THOUSANDTHS),
      };
    }
  }
}

function goalOf(category: YnabBudget['categories'][number], book: BookBuilder): GoalTerms | undefined {
  const { goal_type: type, goal_target_month: month, goal_cadence: cadence } = category;
  const amount = book.money(category.goal_target, THOUSANDTHS);
  if (type === '' || amount <= 0) return undefined;
  if (type === 'MF') return { kind: 'monthly', amount };
  if (
    type === 'NEED' &&
    cadence <= MONTHLY &&
    category.goal_cadence_frequency <= 1 &&
    (cadence === MONTHLY || month === '')
  )
    return { kind: category.goal_needs_whole_amount ? 'monthly' : 'refill', amount };
  if (type !== 'DEBT' && isIsoDate(month))
    return { kind: 'amountByDate', amount, date: month.endsWith('-01') ? endOfMonth(month) : month };
  if (type === 'TB') return { kind: 'amount', amount };
  book.count('leftGoals');
  return undefined;
}

function transactionReader(
  budget: YnabBudget,
  book: BookBuilder,
): (
  whole: YnabTransaction,
  date: string,
  parts: readonly YnabPart[] | undefined,
  state: MovementState,
) => SourceTransaction | undefined {
  const payees = new Map(budget.payees.map((payee) => [payee.id, payee]));
  const otherAccountOf = (part: YnabPart): number | undefined =>
    book.accounts.placeOf(part.transfer_account_id || payees.get(part.payee_id)?.transfer_account_id);

  return (whole, date, parts, state) => {
    const account = book.accounts.placeOf(whole.account_id);
    if (account === undefined) return undefined;
    const payee = payees.get(whole.payee_id)?.name ?? '';
    const flag = whole.flag_name || whole.flag_color;
    const partOf = (part: YnabPart): SourcePart => {
      const other = otherAccountOf(part);
      const category = book.accounts.items[account]?.isOffBudget
        ? undefined
        : book.categories.placeOf(part.category_id);
      const ownPayee = other === undefined ? (payees.get(part.payee_id)?.name ?? '') : '';
      // The far side of a transfer in a split may have no link and no payee.
      const mayBeTransfer = !parts && payee === '' && category === undefined;
      return {
        amount: book.money(part.amount, THOUSANDTHS),
        category,
        note: parts ? partNote(part.memo, ownPayee, payee) : '',
        transferTo: other ?? (mayBeTransfer ? 'any' : undefined),
      };
    };
    return {
      account,
      date: checkedDate(date, quote(payee)),
      payee,
      note: whole.memo,
      tags: flag === '' ? undefined : [flag],
      state,
      isOpening: isStartingBalance(payee),
      parts: (parts ?? [whole]).map(partOf),
    };
  };
}
