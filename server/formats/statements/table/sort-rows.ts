import { msg } from '../../../contract/message.js';
import { type LeftOutKind, quote, type ReadingContext } from '../reading.js';
import { parseAmount } from '../values/amounts.js';
import type { DateParser, WrittenDate } from '../values/dates.js';
import { balanceKindOf, type BalanceLine, readBalanceLine, readSummary } from './balance-lines.js';
import { BOOKED, PENDING, TOTAL } from './cell-words.js';
import { filledCells, type GridRow } from './grid.js';
import type { Layout } from './layout.js';
import { type FileTable, isHeader, movementTest } from './locate-table.js';
import { unbookedTest } from './unbooked-rows.js';

/** A date and then decimals, as in a row whose cells have run together. */
const RUN_TOGETHER = /^\W{0,2}\d{1,4}[-/.]\w{1,3}[-/.]\d{2,4}\W.*\d[.,]\d\d(?![\d.:/])/s;

/** A row of the table that may be a movement. It is reported if it cannot be read as one. */
export interface TableEntry {
  readonly row: GridRow;
  readonly date: WrittenDate | null;
  /** What the row's words say against it. The balances have the last word. */
  readonly unbooked: LeftOutKind | null;
  /** Text that goes on in the rows below. */
  moreText: string;
}

export interface SortedRows {
  readonly entries: TableEntry[];
  readonly balanceLines: BalanceLine[];
  readonly totalRows: GridRow[];
}

/** Tells movements from balances, totals and notes. A row with money in it is never passed over. */
export function sortRows(
  table: FileTable,
  layout: Layout,
  dates: DateParser,
  reading: ReadingContext,
): SortedRows {
  const entries: TableEntry[] = [];
  const totalRows: GridRow[] = [];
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

  for (const [at, row] of table.body.entries()) {
    const dateText = layout.text(row, 'date');
    const date = dates.parseExpected(dateText);
    const hasMoney = /\d/.test(layout.moneyText(row));
    const balanceLine = readBalanceLine(row, dates);
    const above = previous;
    previous = undefined;

    const rowAbove = table.body[at - 1];
    const summary = !date && rowAbove ? readSummary(rowAbove, row, dates) : null;
    if (summary) {
      balanceLines.push(...summary);
      reading.leaveOut(row.line, 'total');
    } else if (balanceLine && !(date && hasMoney && isOrdinaryText(balanceLine, row, layout))) {
      balanceLines.push(balanceLine);
      if (date && hasMoney) reading.leaveOut(row.line, 'balance');
    } else if (!date && !hasMoney) {
      const text = filledCells(row).join(' ');
      balanceLines.push(...balancesUnderHeadings(row, layout));
      if (PENDING.has(text) || BOOKED.has(text)) isPendingSection = PENDING.has(text);
      else if (isHeader(row, dates)) isOtherTable = !sameHeadings(row, layout);
      else if (
        row.cells.some((cell) => RUN_TOGETHER.test(cell)) ||
        (dateText !== '' && RUN_TOGETHER.test(text))
      )
        reading.reject(row.line, msg('file.doesNotFit', { text: quote(text) }));
      else if (dateText === '' && isMovement(row)) reading.leaveOut(row.line, 'unbooked');
      else if (dateText === '' && above)
        (previous = above).moreText += ` ${layout.texts(row, 'description').join(' ')}`;
    } else if (!date && row.cells.some((cell) => isTotal(cell, row, layout))) {
      totalRows.push(row);
    } else if (
      isAccountLine(row, table, dateText, dates) ||
      isBareBalance(row, table) ||
      (layout.moneyText(row) === '' &&
        !/[1-9]/.test(layout.text(row, 'fee')) &&
        repeatsBalance(table.body, at, layout))
    ) {
      reading.leaveOut(row.line, 'balance');
    } else {
      const unbooked = isPendingSection ? 'pending' : unbookedKind(row);
      if (unbooked && (!date || isOtherTable || unbooked === 'total')) reading.leaveOut(row.line, unbooked);
      else if (isOtherTable) reading.reject(row.line, msg('file.secondTable'));
      else entries.push((previous = { row, date, unbooked, moreText: '' }));
    }
  }
  return { entries, balanceLines, totalRows };
}

/** A table may have columns for its opening and closing balance, filled in rows of their own. */
function balancesUnderHeadings({ cells }: GridRow, layout: Layout): BalanceLine[] {
  return layout.headings.flatMap((label, at) => {
    const amount = layout.roles[at] === 'ignore' ? parseAmount(cells[at]) : null;
    const kind = amount && balanceKindOf(label);
    return kind ? [{ kind, label, amount, date: null }] : [];
  });
}

/** A row with a balance and no amount opens or closes the table or a day, whatever it is called. */
function repeatsBalance(body: readonly GridRow[], at: number, layout: Layout): boolean {
  const [above, own, below] = [at - 1, at, at + 1].map(
    (place) => body[place] && layout.text(body[place], 'balance'),
  );
  return Boolean(own) && [above, below].some((other) => other === undefined || other === own);
}

/** A budgeting program's "Starting Balance" is a movement, and "New Balance" is a shop. */
function isOrdinaryText({ label }: BalanceLine, row: GridRow, layout: Layout): boolean {
  const texts = [...layout.texts(row, 'description'), ...layout.texts(row, 'payee')];
  return (
    /^(?:starting|new) balance|^balance$/i.test(label) ||
    texts.some((text) => text !== label && /\p{L}{2}/u.test(text) && !balanceKindOf(text))
  );
}

/** In place of a header, the first line may name the account, a day and the balance. */
function isAccountLine(
  row: GridRow,
  { headerWidth, body }: FileTable,
  dateText: string,
  dates: DateParser,
): boolean {
  return (
    headerWidth === 0 &&
    row === body[0] &&
    /^\D*\p{L}{3}\D*$/u.test(dateText) &&
    row.cells.some((cell) => dates.parse(cell))
  );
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
