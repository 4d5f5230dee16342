import { groupBy } from '../../../contract/lists.js';
import { msg } from '../../../contract/message.js';
import { isCurrency, type Money, negate } from '../../../contract/money.js';
import { commonest } from '../../statements/table/grid.js';
import type { BookBuilder } from '../book-builder.js';
import type { CsvTable } from '../csv-table.js';
import { checkedDate } from '../faults.js';
import { partNote, withTags } from '../notes.js';
import type { SourceBook, SourcePart, SourceTransaction } from '../source-book.js';
import { ASSET_ACCOUNT, type FireflyRow, fireflyRows } from './firefly-rows.js';

const OWN_TYPES = new Set([ASSET_ACCOUNT, 'Default account', 'Loan', 'Debt', 'Mortgage', 'Credit card']);
const BOOKKEEPING = /^(?:Initial balance|Reconciliation|Liability credit|Cash) account$/;

type End = 'source' | 'destination';

interface Vote {
  readonly key: string;
  readonly currency: string;
}

export function readFirefly(table: CsvTable, book: BookBuilder): SourceBook {
  const rows = fireflyRows(table);
  const currencies = usualCurrencies(rows);
  const groups = new Map<string, SourceTransaction>();
  // The newest row comes first.
  for (const row of (rows[0]?.date ?? '') > (rows.at(-1)?.date ?? '') ? rows.reverse() : rows) {
    const transaction = transactionOf(row, currencies, book);
    const key = [row.groupId, transaction?.account, transaction?.date].join();
    const group = row.groupId === '' ? undefined : groups.get(key);
    if (!transaction) book.count('leftUnowned');
    else if (group) addToSplit(group, transaction, row.groupTitle);
    else {
      groups.set(key, transaction);
      book.add(transaction);
    }
  }
  book.chooseMainCurrency();
  book.leftOut.push(msg('moveIn.leftBudgets'));
  return book.finish('firefly', 'none');
}

function isOwn(row: FireflyRow, end: End): boolean {
  return OWN_TYPES.has(row[`${end}Type`]);
}

/** A name is unique only within its type. */
function keyOf(row: FireflyRow, end: End): string {
  return `${row[`${end}Type`]}:${row[end]}`;
}

/**
 * The file gives no account's currency. It is that of most of its rows. What arrives from another of the user's
 * accounts counts last, since a foreign amount there may be no more than a remark.
 */
function usualCurrencies(rows: readonly FireflyRow[]): Map<string, string | undefined> {
  const [sure, doubtful]: [Vote[], Vote[]] = [[], []];
  for (const row of rows) {
    const isBetweenOwn = isOwn(row, 'source') && isOwn(row, 'destination');
    // A row is in the currency of its source, and a deposit in that of its destination.
    const [main, other]: [End, End] =
      isOwn(row, 'source') && !(isBetweenOwn && row.type === 'Deposit')
        ? ['source', 'destination']
        : ['destination', 'source'];
    sure.push({ key: keyOf(row, main), currency: row.currency });
    if (isBetweenOwn)
      doubtful.push({
        key: keyOf(row, other),
        currency: hasForeign(row) ? row.foreignCurrency : row.currency,
      });
  }
  return new Map(
    [doubtful, sure]
      .flatMap((votes) => [...groupBy(votes, ({ key }) => key)])
      .map(([key, own]) => [key, commonest(own.map(({ currency }) => currency))]),
  );
}

function hasForeign({ foreignCurrency, foreignAmount }: FireflyRow): boolean {
  return foreignCurrency !== '' && /[1-9]/.test(foreignAmount);
}

/** What one of the user's accounts sees of a row. Rows in neither of its currencies get an account of their own. */
function ownSide(
  row: FireflyRow,
  end: End,
  currencies: ReadonlyMap<string, string | undefined>,
  book: BookBuilder,
): { account: number; amount: Money } | undefined {
  if (!isOwn(row, end)) return undefined;
  const usual = currencies.get(keyOf(row, end));
  const isForeign = row.currency !== usual && row.foreignCurrency === usual && hasForeign(row);
  const [text, currency] = isForeign ? [row.foreignAmount, row.foreignCurrency] : [row.amount, row.currency];
  if (!isCurrency(currency)) {
    book.leaveOutAccount(row[end], currency);
    return undefined;
  }
  const type = row[`${end}Type`];
  const size = Math.abs(book.decimal(text, `line ${row.line}`, currency));
  const account = book.accounts.add(`${keyOf(row, end)}:${currency}`, {
    name: row[end],
    qualifier: currency === usual ? type : currency,
    kind: /^(?:Loan|Debt|Mortgage)$/.test(type) ? 'loan' : undefined,
    currency,
  });
  return { account, amount: end === 'source' ? negate(size) : size };
}

function transactionOf(
  row: FireflyRow,
  currencies: ReadonlyMap<string, string | undefined>,
  book: BookBuilder,
): SourceTransaction | undefined {
  const [source, destination] = [
    ownSide(row, 'source', currencies, book),
    ownSide(row, 'destination', currencies, book),
  ];
  const own = source ?? destination;
  const date = checkedDate(row.date, `line ${row.line}`);
  if (!own) return undefined;
  const state = /^(?:1|true)$/.test(row.reconciled) ? 'reconciled' : 'cleared';
  const far = source ? 'destination' : 'source';
  const isOpening = row.type === 'Opening balance';
  // A budget is what spending comes out of. The category says more, and is kept as a tag.
  const name = row.type === 'Transfer' ? '' : row.budget || row.category;
  const category =
    name === ''
      ? undefined
      : book.categories.add(name, { name, group: row.budget === '' ? 'Categories' : 'Budgets', months: {} });
  return {
    account: own.account,
    date,
    payee: (source && destination) || isOpening || BOOKKEEPING.test(row[`${far}Type`]) ? '' : row[far],
    note: [row.description, row.notes].filter(Boolean).join(' – '),
    tags: [...row.tags.split(','), row.category === name ? '' : row.category].filter(Boolean),
    state,
    isOpening,
    parts: [
      { amount: own.amount, category, farSide: source && destination && { ...destination, date, state } },
    ],
  };
}

function addToSplit(group: SourceTransaction, more: SourceTransaction, title: string): void {
  const asParts = ({ parts, note, payee, tags = [] }: SourceTransaction): SourcePart[] =>
    parts.map((part) => ({
      ...part,
      note: withTags(
        partNote(note, payee, group.payee),
        tags.filter((tag) => !group.tags?.includes(tag)),
      ),
    }));
  if (group.parts.length === 1) [group.parts, group.note] = [asParts(group), title];
  group.parts.push(...asParts(more));
}
