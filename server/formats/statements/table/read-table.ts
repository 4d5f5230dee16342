import { msg } from '../../../contract/message.js';
import { negate } from '../../../contract/money.js';
import type { DateOrder, Statement, StatementMapping, StatementTable } from '../../../contract/statements.js';
import { truncate } from '../../../contract/text.js';
import { emptyStatement, type ReadingContext } from '../reading.js';
import { toMoney } from '../values/amounts.js';
import type { DateParser } from '../values/dates.js';
import type { BalanceLine } from './balance-lines.js';
import { chooseChargeSign } from './columns/charge-sign.js';
import { currencyInTitle } from './columns/currency-column.js';
import { chooseRoles } from './columns/infer-roles.js';
import type { GridRow } from './grid.js';
import { Layout, MONEY_ROLES } from './layout.js';
import { type FileTable, isHeader, locateTable } from './locate-table.js';
import { readMovements } from './movements.js';
import { readAmounts, type TableMoney } from './read-amounts.js';
import { sortRows } from './sort-rows.js';
import { orderOfDates } from './table-dates.js';
import { type Balances, signedByBalance, tableStatements } from './table-statements.js';

const SAMPLE_ROWS = 8;
const MAX_SAMPLE_CELL_LENGTH = 200;

export interface TableContent {
  readonly parts: Statement[];
  readonly table: StatementTable;
}

/** Reads the rows of a CSV file or a sheet. `source` is the part of the mapping that led to those rows. */
export function readTable(
  rows: readonly GridRow[],
  source: StatementMapping,
  dates: DateParser,
  reading: ReadingContext,
): TableContent {
  const table = locateTable(rows, dates);
  const layout = new Layout(chooseRoles(table, dates, reading), table.headings);
  const { parts, mapping } = readBody(table, layout, dates, reading);

  const headings = [...table.headings];
  const sampleRows = (table.sample.length > 0 ? table.sample : table.body)
    .slice(0, SAMPLE_ROWS)
    .map(({ cells }) => headings.map((_, at) => truncate(cells[at] ?? '', MAX_SAMPLE_CELL_LENGTH)));
  const used = { ...reading.mapping, ...source, ...mapping, columns: [...layout.roles], headings };
  return { parts, table: { mapping: used, headings, sampleRows } };
}

/** A month without movements: a known header, and under it a note at most. */
function isWithoutRows({ headings, body }: FileTable, dates: DateParser): boolean {
  return (
    isHeader({ line: 0, cells: headings }, dates) && body.every(({ cells }) => !/\d/.test(cells.join('')))
  );
}

function readBody(
  table: FileTable,
  layout: Layout,
  dates: DateParser,
  reading: ReadingContext,
): { parts: Statement[]; mapping: StatementMapping } {
  if (isWithoutRows(table, dates)) return { parts: [emptyStatement()], mapping: {} };
  if (!layout.has('date') || !MONEY_ROLES.some((role) => layout.has(role))) {
    const why = msg('file.columnsNotFound');
    reading.ask({ topic: 'columns', why, choices: [] });
    return { parts: [], mapping: {} };
  }

  const { entries, balanceLines } = sortRows(table, layout, dates, reading);
  const money = readAmounts(
    entries.map(({ row }) => row),
    layout,
    { balances: balanceLines.map(({ amount }) => amount), currency: currencyInTitle(table.titleRows) },
    reading,
  );
  const dateOrder = orderOfDates(table, entries, layout, money, dates, reading);
  const stated = statedBalances(balanceLines, money, dateOrder, reading);
  const written = readMovements(entries, money.rows, dateOrder, layout, reading);

  const byBalance = money.isDirected ? null : signedByBalance(written, stated.opening, reading);
  const statedChange =
    stated.opening === null || stated.closing === null ? null : stated.closing - stated.opening;
  const charges =
    money.isDirected || byBalance ? undefined : chooseChargeSign(written, statedChange, reading);
  const movements = byBalance ?? written;
  for (const movement of movements) {
    movement.amount = (charges === 'positive' ? negate(movement.amount) : movement.amount) - movement.fee;
  }
  return {
    parts: tableStatements(movements, stated, reading),
    mapping: { dateOrder, decimalMark: money.mark, ...(charges && { charges }) },
  };
}

function statedBalances(
  lines: readonly BalanceLine[],
  money: TableMoney,
  order: DateOrder,
  reading: ReadingContext,
): Balances {
  const digits = reading.digits(money.rows[0]?.currency ?? null);
  const byDate = lines
    .filter(({ amount }) => amount !== null)
    .toSorted((a, b) => (a.date?.[order] ?? '').localeCompare(b.date?.[order] ?? ''));
  const opening = byDate.find(({ kind }) => kind === 'opening');
  const closing = byDate.findLast(({ kind }) => kind === 'closing');
  return {
    opening: toMoney(opening?.amount ?? null, money.mark, digits),
    closing: toMoney(closing?.amount ?? null, money.mark, digits),
    closingDate: closing?.date?.[order] ?? null,
  };
}
