import { z } from 'zod';
import { addToMonthName } from '../../../contract/dates.js';
import { groupBy } from '../../../contract/lists.js';
import { msg } from '../../../contract/message.js';
import { parseJson } from '../../../contract/text.js';
import { quote } from '../../statements/reading.js';
import type { BookBuilder } from '../book-builder.js';
import { checkedDate } from '../faults.js';
import { partNote } from '../notes.js';
import type { SourceBook, SourceTransaction } from '../source-book.js';
import type { SqliteFile } from '../sqlite-file.js';
import { actualGoal } from './actual-goals.js';
import { readActualRules } from './actual-rules.js';
import { ActualData, type ActualRow } from './actual-tables.js';

type Row = ActualRow<'transactions'>;

/** Older versions keep this setting beside the database. */
const metadataSchema = z.object({ budgetType: z.string() });

export function readActual(file: SqliteFile, metadata: string, book: BookBuilder): SourceBook {
  const data = new ActualData(file, book);
  book.settleCurrency({ stated: data.preferences.get('defaultCurrencyCode') });
  for (const { id, name, offbudget, closed } of data.live('accounts').sort(bySortOrder))
    book.accounts.add(id, { name, isClosed: closed, isOffBudget: offbudget });
  readCategories(data);
  readTransactions(data);
  readActualRules(data);

  const type =
    data.preferences.get('budgetType') ?? metadataSchema.safeParse(parseJson(metadata)).data?.budgetType;
  const isTracking = type === 'tracking' || type === 'report';
  if (isTracking) book.leftOut.push(msg('moveIn.leftBudgets'));
  else readAssignments(data);
  return book.finish('actual', isTracking ? 'none' : 'envelopes');
}

function bySortOrder(a: { sort_order: number }, b: { sort_order: number }): number {
  return a.sort_order - b.sort_order;
}

function readCategories(data: ActualData): void {
  const notes = new Map(data.live('notes').map(({ id, note }) => [id, note]));
  const byGroup = groupBy(data.live('categories').sort(bySortOrder), (category) => category.cat_group);
  for (const group of data.live('category_groups').sort(bySortOrder)) {
    for (const { id, name, hidden, is_income, goal_def } of byGroup.get(group.id) ?? [])
      data.book.categories.add(id, {
        name,
        group: group.name,
        isHidden: hidden || group.hidden,
        isIncome: is_income || group.is_income,
        goal: actualGoal(goal_def, notes.get(id) ?? '', data.book),
        months: {},
      });
  }
  data.book.count('leftNotes', [...notes.values()].filter((note) => /^[^#]/m.test(note.trim())).length);
}

function readAssignments(data: ActualData): void {
  for (const { month, category, amount, carryover } of data.live('zero_budgets')) {
    // A merge has already moved the amounts of a deleted category, so its rows are not followed.
    const months = data.book.categories.get(category)?.months;
    if (!months || month === 0) continue;
    const name = checkedDate(`${month}01`, 'zero_budgets').slice(0, 7);
    months[name] = { assigned: data.money(amount), carriesDebt: carryover };
    // In Actual the setting holds for its own month only.
    if (carryover) months[addToMonthName(name, 1)] ??= { assigned: 0, carriesDebt: false };
  }
}

function readTransactions(data: ActualData): void {
  const { book } = data;
  const rows = data.live('transactions').sort(bySortOrder);
  const children = groupBy(
    rows.filter(({ isChild }) => isChild),
    // Old versions put the parent's id before a slash in the child's.
    ({ id, parent_id }) => parent_id || id.split('/')[0],
  );
  const add = (row: Row, parts: readonly Row[]): void => {
    const account = book.accounts.placeOf(row.acct);
    if (account === undefined || row.date === 0) book.count('leftUnowned');
    else book.add(transactionOf(row, parts, account, data));
  };
  for (const row of rows) {
    if (row.isChild) continue;
    // Actual lists a split's parts from the highest sort order down.
    const all = children.get(row.id)?.toReversed() ?? [];
    // It counts each part by its own account and date, which syncing can leave unlike the parent's.
    const isWithin = ({ acct, date }: Row): boolean => row.isParent && acct === row.acct && date === row.date;
    const parts = row.isParent ? all.filter(isWithin) : [row];
    if (parts.length > 0) add(row, parts);
    for (const child of all) if (!isWithin(child)) add(child, [child]);
  }
}

function transactionOf(
  row: Row,
  parts: readonly Row[],
  account: number,
  data: ActualData,
): SourceTransaction {
  const payees = [row, ...parts].map(({ description }) => data.payee(description));
  const { name: payee = '' } =
    payees.find(({ name, account: other }) => name !== '' && other === undefined) ?? payees[0] ?? {};
  const state = row.cleared ? 'cleared' : 'uncleared';
  return {
    account,
    date: checkedDate(String(row.date), quote(payee)),
    payee,
    note: row.notes,
    state: row.reconciled ? 'reconciled' : state,
    isOpening: row.starting_balance_flag,
    parts: parts.map((part) => {
      const { name, account: other } = data.payee(part.description);
      return {
        amount: data.money(part.amount),
        category: data.book.accounts.items[account]?.isOffBudget ? undefined : data.category(part.category),
        note: part === row ? '' : partNote(part.notes, other === undefined ? name : '', payee),
        transferTo: other,
      };
    }),
  };
}
