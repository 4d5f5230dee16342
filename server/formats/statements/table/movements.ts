import { msg } from '../../../contract/message.js';
import type { Money } from '../../../contract/money.js';
import type { DateOrder, StatementRow } from '../../../contract/statements.js';
import { quote, type ReadingContext } from '../reading.js';
import { PAYEE, PAYER } from './columns/heading-words.js';
import { cellAt, type GridRow } from './grid.js';
import type { Layout } from './layout.js';
import type { RowMoney } from './read-amounts.js';
import type { TableEntry } from './sort-rows.js';

/** A row of a table, with what else its cells say. */
export interface Movement extends StatementRow {
  readonly fee: Money;
  readonly balance: Money | null;
  readonly account: string | null;
  readonly currency: string | null;
}

export function readMovements(
  entries: readonly TableEntry[],
  money: readonly RowMoney[],
  order: DateOrder,
  layout: Layout,
  reading: ReadingContext,
): Movement[] {
  const payeeOf = payeeReader(layout);
  return entries.flatMap(({ row, date, moreText }, at): Movement[] => {
    const rowMoney = money[at];
    if (!rowMoney) return [];
    const { amount, text, fee, balance, currency, isUnknownMark } = rowMoney;
    if (isUnknownMark) {
      reading.reject(row.line, msg('file.unknownMark', { text: quote(text) }));
      return [];
    }
    const dateField = { text: layout.text(row, 'date'), value: date?.[order] ?? null };
    const booked = reading.accept(row.line, dateField, { text, value: amount });
    if (!booked) return [];
    return [
      {
        date: booked.date,
        amount: booked.amount,
        description: distinct(layout.texts(row, 'description').concat(moreText)).join(' '),
        payee: payeeOf(row, booked.amount),
        line: row.line,
        bankId: layout.text(row, 'bankId') || null,
        fee,
        balance,
        account: layout.text(row, 'account') || null,
        currency,
      },
    ];
  });
}

function distinct(texts: string[]): string[] {
  return texts.length > 1 ? [...new Set(texts)] : texts;
}

/** If a table names both parties, the payee is the recipient for a debit, and the payer for a credit. */
function payeeReader(layout: Layout): (row: GridRow, amount: Money) => string {
  const leaning = (column: number): number => {
    const heading = layout.headings[column] ?? '';
    return Number(PAYER.occursIn(heading)) - Number(PAYEE.occursIn(heading));
  };
  const forDebits = layout.columns('payee').toSorted((a, b) => leaning(a) - leaning(b));
  const forCredits = layout.columns('payee').toSorted((a, b) => leaning(b) - leaning(a));
  return (row, amount) =>
    (amount < 0 ? forDebits : forCredits).map((column) => cellAt(row, column)).find(Boolean) ?? '';
}
