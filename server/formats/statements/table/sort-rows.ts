import { msg } from '../../../contract/message.js';
import { quote, type ReadingContext } from '../reading.js';
import { parseAmount } from '../values/amounts.js';
import type { DateParser, WrittenDate } from '../values/dates.js';
import { type BalanceLine, readBalanceLine } from './balance-lines.js';
import { BOOKED, PENDING, TOTAL } from './cell-words.js';
import { cellAt, filledCells, type GridRow } from './grid.js';
import type { Layout } from './layout.js';
import { type FileTable, isHeader, movementTest } from './locate-table.js';
import { unbookedTest } from './unbooked-rows.js';

/** A date and then decimals, as in a row whose cells have run together. */
const RUN_TOGETHER = /^\W{0,2}\d{1,4}[-/.]\w{1,3}[-/.]\d{2,4}\W.*\d[.,]\d\d(?![\d.:/])/s;

/** A row of the table that is a booked movement, or is reported if it cannot be read as one. */
export interface TableEntry {
  readonly row: GridRow;
  readonly date: WrittenDate | null;
  /** Text that goes on in the rows below. */
  readonly moreText: string[];
}

/** Tells movements from balances, totals, pending rows and notes. A row with money in it is never passed over. */
export function sortRows(
  table: FileTable,
  layout: Layout,
  dates: DateParser,
  reading: ReadingContext,
): { entries: TableEntry[]; balanceLines: BalanceLine[] } {
  const entries: TableEntry[] = [];
  const balanceLines = table.titleRows.flatMap((row) => readBalanceLine(row, dates) ?? []);
  const unbookedKind = unbookedTest(layout, dates);
  const isMovement = movementTest(undefined, dates);
  let previous: TableEntry | undefined;
  let isPendingSection = table.titleRows.slice(-1).some((row) => PENDING.has(row.cells.join('')));
  let isOtherTable = false;

  for (const row of table.titleRows) {
    const fitsColumns = dates.parse(layout.text(row, 'date')) && parseAmount(layout.moneyText(row));
    if (fitsColumns && !readBalanceLine(row, dates)) reading.reject(row.line, msg('file.aboveHeader'));
  }

  for (const row of table.body) {
    const dateText = layout.text(row, 'date');
    const date = dates.parseExpected(dateText);
    const moneyText = layout.moneyText(row);
    const hasMoney = /\d/.test(moneyText);
    const balanceLine = readBalanceLine(row, dates);
    const above = previous;
    previous = undefined;

    if (balanceLine && !(date && hasMoney && isOrdinaryText(balanceLine, row, layout))) {
      balanceLines.push(balanceLine);
      if (date && hasMoney) reading.leaveOut(row.line, 'balance');
    } else if (!date && !hasMoney) {
      const text = filledCells(row).join(' ');
      if (PENDING.has(text) || BOOKED.has(text)) isPendingSection = PENDING.has(text);
      else if (isHeader(row, dates)) isOtherTable = !sameHeadings(row, layout);
      else if (RUN_TOGETHER.test(text))
        reading.reject(row.line, msg('file.doesNotFit', { text: quote(text) }));
      else if (dateText === '' && isMovement(row)) reading.leaveOut(row.line, 'unbooked');
      else if (dateText === '') (previous = above)?.moreText.push(...layout.texts(row, 'description'));
    } else if (date ?? !row.cells.some((cell) => isTotal(cell, row, layout))) {
      const unbooked = isPendingSection ? 'pending' : unbookedKind(row);
      if (unbooked) reading.leaveOut(row.line, unbooked);
      else if (isBareBalance(row, table)) reading.leaveOut(row.line, 'balance');
      else if (isOtherTable) reading.reject(row.line, msg('file.secondTable'));
      else if (isSplitAmount(row, table, layout)) reading.reject(row.line, msg('file.tooManyCells'));
      else entries.push((previous = { row, date, moreText: [] }));
    }
  }
  return { entries, balanceLines };
}

/** A budgeting program's "Starting Balance" is a movement, and "New Balance" is a shop. */
function isOrdinaryText({ label }: BalanceLine, row: GridRow, layout: Layout): boolean {
  const texts = [...layout.texts(row, 'description'), ...layout.texts(row, 'payee')];
  return /^(?:starting|new) balance|^balance$/i.test(label) || texts.some((text) => text !== label);
}

/** Without a header, a balance may stand first or last, shorter than the other rows and with no word in it. */
function isBareBalance(row: GridRow, { headerWidth, body }: FileTable): boolean {
  if (headerWidth > 0 || (row !== body[0] && row !== body.at(-1))) return false;
  const others = body.slice(1, -1);
  const hasWord = ({ cells }: GridRow): boolean => /\p{L}{2}/u.test(cells.join(' '));
  return (
    !hasWord(row) &&
    others.length > 0 &&
    others.every((other) => hasWord(other) && other.cells.length > row.cells.length)
  );
}

function isTotal(cell: string, row: GridRow, layout: Layout): boolean {
  // Under a garbled date, "Total" may as well be a filling station.
  return TOTAL.occursIn(cell) && (cell === layout.text(row, 'date') || !/\d/.test(layout.text(row, 'date')));
}

function sameHeadings({ cells }: GridRow, { headings }: Layout): boolean {
  return headings.every((heading, at) => heading === (cells[at] ?? '').replace(/\s+/g, ' '));
}

/** An unquoted 1,234.50 in a file of commas falls into two cells, and the first would pass for an amount. */
function isSplitAmount(row: GridRow, { headerWidth }: FileTable, layout: Layout): boolean {
  if (headerWidth === 0 || row.cells.length <= headerWidth) return false;
  return [...layout.columns('amount'), ...layout.columns('debit'), ...layout.columns('credit')].some(
    (column) =>
      /^[^.,]*\d$/.test(cellAt(row, column)) && /^(?:\d\d?|\d{3}(?:\.\d+)?)$/.test(cellAt(row, column + 1)),
  );
}
