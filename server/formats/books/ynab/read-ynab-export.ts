import { isMonthName } from '../../../contract/dates.js';
import { msg } from '../../../contract/message.js';
import { DateParser } from '../../statements/values/dates.js';
import type { BookBuilder } from '../book-builder.js';
import type { CsvRow, CsvTable } from '../csv-table.js';
import { badValue } from '../faults.js';
import { partNote } from '../notes.js';
import type { SourceBook, SourcePart } from '../source-book.js';
import { amountReader, currencyAround, dateReader } from '../written-values.js';
import { CARD_GROUP, HIDDEN_GROUP, isStartingBalance, unhidden, ynabState } from './ynab-terms.js';

const CATEGORY_COLUMNS = {
  group: ['category group', 'master category'],
  category: ['sub category', 'category'],
};
const REGISTER_COLUMNS = {
  ...CATEGORY_COLUMNS,
  account: ['account'],
  flag: ['flag', ''],
  date: ['date'],
  payee: ['payee'],
  memo: ['memo'],
  outflow: ['outflow'],
  inflow: ['inflow'],
  cleared: ['cleared', ''],
};
const PLAN_COLUMNS = {
  ...CATEGORY_COLUMNS,
  month: ['month'],
  assigned: ['assigned', 'budgeted'],
  available: ['available', 'category balance'],
};
const SPLIT_MARK = /^(?:Split \((\d+)\/(\d+)\)|\(Split (\d+)\/(\d+)\)) ?/;
const TRANSFER_PAYEE = /^(?:(.*) \/ )?Transfer ?: (.+)$/;
const INCOME =
  /^(?:Inflow:|Income:Available (?:this|next) month$|Internal Master Category:|:Uncategorized$|Uncategorized Transactions:)/;

type RegisterRow = CsvRow<keyof typeof REGISTER_COLUMNS>;
type PlanRow = CsvRow<keyof typeof PLAN_COLUMNS>;
type ReadAmount = ReturnType<typeof amountReader>;

export function isYnabRegister(table: CsvTable): boolean {
  return table.has('account', 'payee', 'outflow', 'inflow');
}

export function isYnabPlan(table: CsvTable): boolean {
  return table.has('month', 'category') && (table.has('assigned') || table.has('budgeted'));
}

/** Reads the CSV or TSV export of YNAB and of YNAB 4. */
export function readYnabExport(
  register: CsvTable,
  plan: CsvTable | undefined,
  book: BookBuilder,
): SourceBook {
  const rows = register.rows(REGISTER_COLUMNS);
  const planRows = plan?.rows(PLAN_COLUMNS) ?? [];
  book.settleCurrency({ guessed: currencyAround(rows[0]?.outflow, book.options) });
  const readAmount = amountReader(
    book,
    rows.flatMap(({ outflow, inflow }) => [outflow, inflow]),
  );
  const knownMonths = readPlan(planRows, book, readAmount);
  const readDate = dateReader(
    book,
    rows.map(({ date }) => date),
    { knownMonths },
  );

  for (const { account } of rows) book.accounts.add(account, { name: account });
  for (const split of splitsOf(rows)) {
    const [first] = split;
    const payees = split.map(({ payee }) => payee.replace(TRANSFER_PAYEE, '$1'));
    const payee = payees.find(Boolean) ?? (split.length === 1 ? first.payee : '');
    const parts = split.map((row, at): SourcePart => {
      const other = TRANSFER_PAYEE.exec(row.payee)?.[2];
      return {
        amount: readAmount(row.inflow, row.line) - readAmount(row.outflow, row.line),
        category: categoryOf(row, book),
        note: split.length > 1 ? partNote(row.memo.replace(SPLIT_MARK, ''), payees[at] ?? '', payee) : '',
        transferTo: other === undefined ? undefined : (book.accounts.placeOf(other) ?? 'any'),
      };
    });
    book.add({
      account: book.accounts.placeOf(first.account) ?? 0,
      date: readDate(first.date, first.line),
      payee,
      note: split.length > 1 ? '' : first.memo,
      tags: first.flag === '' ? undefined : [first.flag],
      state: ynabState(first.cleared),
      isOpening: isStartingBalance(payee),
      parts,
    });
  }
  // The export lists the newest first, and within a day the log goes by the order of recording.
  if ((book.transactions[0]?.date ?? '') > (book.transactions.at(-1)?.date ?? ''))
    book.transactions.reverse();
  markCards(book);
  markTrackingAccounts(rows, book);

  const isYnab4 = register.has('master category');
  if (!plan) book.notes.push(msg('moveIn.noPlan'));
  const budgeting = isYnab4 ? 'envelopes' : 'envelopesAndCards';
  return book.finish(isYnab4 ? 'ynab4' : 'ynab', plan ? budgeting : 'none');
}

/** Returns the plan's months. */
function readPlan(rows: readonly PlanRow[], book: BookBuilder, readAmount: ReadAmount): string[] {
  const parser = new DateParser();
  return rows.map((row) => {
    const month = (/^\d{4}-\d\d/.exec(row.month)?.[0] ?? parser.parse(`1 ${row.month}`)?.dmy)?.slice(0, 7);
    if (month === undefined || !isMonthName(month)) throw badValue('Date', row.month, `line ${row.line}`);
    const months = book.categories.items[categoryOf(row, book) ?? -1]?.months ?? {};
    // Two hidden categories can have one name, and the register cannot tell them apart.
    const { assigned = 0, available = 0 } = months[month] ?? {};
    months[month] = {
      assigned: assigned + readAmount(row.assigned, row.line),
      available: available + readAmount(row.available, row.line),
    };
    return month;
  });
}

function categoryOf({ group, category }: RegisterRow | PlanRow, book: BookBuilder): number | undefined {
  const key = `${group}:${category}`;
  if (category === '' || INCOME.test(key)) return undefined;
  return (
    book.categories.placeOf(key) ??
    book.categories.add(key, { ...unhidden(category, group), isHidden: group === HIDDEN_GROUP, months: {} })
  );
}

/** Each transaction's rows. The parts of a split are neighbours, numbered upward or downward. */
function splitsOf(rows: readonly RegisterRow[]): [RegisterRow, ...RegisterRow[]][] {
  const splits: [RegisterRow, ...RegisterRow[]][] = [];
  let missing = 0;
  for (const row of rows) {
    const mark = SPLIT_MARK.exec(row.memo);
    const last = splits.at(-1);
    if (mark && missing > 0 && last?.[0].account === row.account && last[0].date === row.date) {
      last.push(row);
      missing -= 1;
    } else {
      splits.push([row]);
      missing = Number(mark?.[2] ?? mark?.[4] ?? 1) - 1;
    }
  }
  return splits;
}

/** A card has a payment category of its own name. That of a closed card is hidden, and no row uses it. */
function markCards({ accounts, categories, transactions }: BookBuilder): void {
  const used = new Set(transactions.flatMap(({ parts }) => parts.map(({ category }) => category)));
  for (const [place, category] of categories.items.entries()) {
    const card = accounts.get(category.name);
    if (!card || !(category.group === CARD_GROUP || (category.group === HIDDEN_GROUP && !used.has(place))))
      continue;
    card.kind = 'card';
    category.paysAccount = accounts.placeOf(category.name);
  }
}

/** A tracking account has no category on any row. A transfer to it has one on the other side. */
function markTrackingAccounts(rows: readonly RegisterRow[], book: BookBuilder): void {
  const [budgeted, tracked] = [new Set<string>(), new Set<string | undefined>()];
  for (const { account, payee, category } of rows) {
    const other = TRANSFER_PAYEE.exec(payee)?.[2];
    if (category !== '') budgeted.add(account);
    tracked.add(category === '' ? (other ? undefined : account) : other);
  }
  for (const account of book.accounts.items)
    account.isOffBudget = account.kind !== 'card' && tracked.has(account.name) && !budgeted.has(account.name);
}
