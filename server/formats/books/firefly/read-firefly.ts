import { groupBy } from '../../../contract/lists.js';
import { msg } from '../../../contract/message.js';
import { type Money, negate } from '../../../contract/money.js';
import { commonest } from '../../statements/table/grid.js';
import type { BookBuilder } from '../book-builder.js';
import type { CsvTable } from '../csv-table.js';
import { checkedCurrencyCode, checkedDate } from '../faults.js';
import { partNote, withTags } from '../notes.js';
import type { SourceBook, SourcePart, SourceTransaction } from '../source-book.js';
import { ASSET_ACCOUNT, type FireflyRow, fireflyRows } from './firefly-rows.js';

const OWN_TYPES = new Set([ASSET_ACCOUNT, 'Default account', 'Loan', 'Debt', 'Mortgage', 'Credit card']);
const BOOKKEEPING = /^(?:Initial balance|Reconciliation|Liability credit|Cash) account$/;

type End = 'source' | 'destination';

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

/** The file gives no account's currency. It is that of most of its rows. */
function usualCurrencies(rows: readonly FireflyRow[]): Map<string, string | undefined> {
  const votes = rows.flatMap((row) => {
    const arriving = isOwn(row, 'source') ? row.foreignCurrency || row.currency : row.currency;
    return [
      ...(isOwn(row, 'source') ? [{ key: keyOf(row, 'source'), currency: row.currency }] : []),
      ...(isOwn(row, 'destination') ? [{ key: keyOf(row, 'destination'), currency: arriving }] : []),
    ];
  });
  return new Map(
    [...groupBy(votes, ({ key }) => key)].map(([key, own]) => [
      key,
      commonest(own.map(({ currency }) => currency)),
    ]),
  );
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
  const isForeign = row.currency !== usual && row.foreignCurrency === usual && row.foreignAmount !== '';
  const [text, currency] = isForeign ? [row.foreignAmount, row.foreignCurrency] : [row.amount, row.currency];
  const type = row[`${end}Type`];
  const size = Math.abs(book.decimal(text, `line ${row.line}`, checkedCurrencyCode(currency)));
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
  if (!own) return undefined;
  const date = checkedDate(row.date, `line ${row.line}`);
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
    payee: isOwn(row, far) || isOpening || BOOKKEEPING.test(row[`${far}Type`]) ? '' : row[far],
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
