// Mint and Monarch list what they fetched from the banks: no opening balances, no splits and no links between rows.
import type { SourceApp } from '../../contract/app-names.js';
import { negate } from '../../contract/money.js';
import type { BookBuilder } from './book-builder.js';
import type { CsvRow, CsvTable } from './csv-table.js';
import { badLine, badValue } from './faults.js';
import type { SourceBook } from './source-book.js';
import { amountReader, currencyAround, dateReader } from './written-values.js';

const COLUMNS = {
  date: ['date'],
  payee: ['merchant', 'description'],
  amount: ['amount'],
  category: ['category'],
  account: ['account name', 'account'],
  notes: ['notes', ''],
};
const TRANSFER = /^(?:transfers?|credit card payment|transfer for cash spending)$/i;
const NO_CATEGORY = /^(?:uncategorized|balance adjustments|)$/i;

type Row = CsvRow<keyof typeof COLUMNS>;

export function readMint(table: CsvTable, book: BookBuilder): SourceBook {
  const rows = table.rows({ ...COLUMNS, direction: ['transaction type'], labels: ['labels', ''] });
  return readRows(rows, book, 'mint', ({ direction, labels, line }) => {
    if (!/^(?:debit|credit)$/i.test(direction)) throw badLine(line);
    return { sign: /^d/i.test(direction) ? -1 : 1, tags: labels.split(labels.includes(',') ? ',' : ' ') };
  });
}

export function readMonarch(table: CsvTable, book: BookBuilder): SourceBook {
  const rows = table.rows({ ...COLUMNS, tags: ['tags', ''] });
  return readRows(rows, book, 'monarch', ({ tags }) => ({ sign: 1, tags: tags.split(',') }));
}

function readRows<Own extends Row>(
  rows: Own[],
  book: BookBuilder,
  app: SourceApp,
  describe: (row: Own) => { sign: number; tags: string[] },
): SourceBook {
  book.settleCurrency({ guessed: currencyAround('$', book.options) });
  const readAmount = amountReader(
    book,
    rows.map(({ amount }) => amount),
  );
  const readDate = dateReader(
    book,
    rows.map(({ date }) => date),
    { custom: 'mdy' },
  );
  // The newest row comes first.
  for (const row of rows.reverse()) {
    const { sign, tags } = describe(row);
    if (row.amount === '') throw badValue('Amount', '', `line ${row.line}`);
    const amount = readAmount(row.amount, row.line);
    const isTransfer = TRANSFER.test(row.category);
    const category =
      isTransfer || NO_CATEGORY.test(row.category)
        ? undefined
        : book.categories.add(row.category, { name: row.category, months: {} });
    book.add({
      account: book.accounts.add(row.account, { name: row.account }),
      date: readDate(row.date, row.line),
      payee: row.payee,
      note: row.notes,
      tags,
      state: 'cleared',
      parts: [
        { amount: sign < 0 ? negate(amount) : amount, category, transferTo: isTransfer ? 'any' : undefined },
      ],
    });
  }
  return book.finish(app, 'none');
}
