// Rows that only sum up other rows, though they have a date and an amount like any payment.
import { groupBy } from '../../contract/lists.js';
import { sumAmounts } from '../../contract/money.js';
import type { StatementRow } from '../../contract/statements.js';
import { COLLECTIVE } from './table/cell-words.js';

/** With fewer rows, sums agree by chance too often. */
const MIN_BALANCES = 3;
const MIN_ROWS_UNDER_TOTAL = 3;
const MAX_ROWS_SEARCHED = 5000;

/** Rows with one text whose amounts are the running balance of the other rows, in whatever language. */
export function findBalanceRows<Row extends StatementRow>(rows: readonly Row[]): Row[] {
  if (rows.length > MAX_ROWS_SEARCHED) return [];
  const groups = [...groupBy(rows, ({ description }) => description.replace(/[\d./-]/g, '')).values()];
  const areBalances = (own: ReadonlySet<Row>, inOrder: readonly Row[]): boolean => {
    let reached: number | null = null;
    for (const row of inOrder) {
      if (own.has(row) && reached !== null && reached !== row.amount) return false;
      if (own.has(row)) reached = row.amount;
      else if (reached !== null) reached += row.amount;
    }
    return true;
  };
  const reversed = rows.toReversed();
  return (
    groups
      .filter((group) => new Set(group.map(({ amount }) => amount)).size >= MIN_BALANCES)
      .find((group) => [rows, reversed].some((inOrder) => areBalances(new Set(group), inOrder))) ?? []
  );
}

/** A last row that is the sum of all the others. */
export function findTotalRow<Row extends StatementRow>(rows: readonly Row[]): Row | undefined {
  const last = rows.at(-1);
  return last &&
    last.amount !== 0 &&
    rows.length > MIN_ROWS_UNDER_TOTAL &&
    sumAmounts(rows) === 2 * last.amount
    ? last
    : undefined;
}

/** The rows below a collective booking that add up to it. */
export function findDetailRows<Row extends StatementRow>(rows: readonly Row[]): Row[] {
  return rows.flatMap((head, at) => {
    let sum = 0;
    for (let end = at + 1; rows[end]?.date === head.date; end += 1) {
      const amount = Math.abs(rows[end]?.amount ?? 0);
      sum += amount;
      if (sum > Math.abs(head.amount) || amount === 0) break;
      if (sum === Math.abs(head.amount))
        return end > at + 1 && COLLECTIVE.occursIn(head.description) ? rows.slice(at + 1, end + 1) : [];
    }
    return [];
  });
}
