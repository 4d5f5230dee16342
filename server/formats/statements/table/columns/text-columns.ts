import type { ColumnRole } from '../../../../contract/statements.js';
import type { ReadingContext } from '../../reading.js';
import { isNegative, parseAmount } from '../../values/amounts.js';
import { currencyOf } from '../../values/currencies.js';
import { BOOKED, directionOf, FAILED, PENDING } from '../cell-words.js';
import { highest } from '../grid.js';
import type { FileTable } from '../locate-table.js';
import type { FileColumn } from './columns.js';
import { findCurrencyColumn } from './currency-column.js';
import * as words from './heading-words.js';

/** Gives roles to the columns that are left once the date and the money are known. */
export function assignTextColumns(
  columns: readonly FileColumn[],
  roles: ColumnRole[],
  table: FileTable,
  reading: ReadingContext,
): void {
  const holding = (...wanted: ColumnRole[]): FileColumn | undefined =>
    columns.find(({ index }) => wanted.some((role) => roles[index] === role));
  const free = (): FileColumn[] =>
    columns.filter(({ index, kind }) => roles[index] === 'ignore' && kind !== 'date');
  const assign = (role: ColumnRole, ...chosen: (FileColumn | undefined)[]): void => {
    for (const column of chosen) if (column) roles[column.index] = role;
  };
  const amount = holding('amount');

  assign('status', ...free().filter(isStatus));
  if (amount) assign('direction', findDirection(free(), amount, table, reading.options.card ?? false));
  assign('currency', findCurrencyColumn(free(), holding('amount', 'debit', 'credit'), columns, reading));
  assign(
    'account',
    free().find((column) => isOwnAccount(column, holding('date'))),
  );
  assign(
    'bankId',
    free().find(({ heading }) => words.BANK_ID.has(heading)),
  );

  const telling = free().filter(({ heading }) => !words.NOT_DESCRIPTION.occursIn(heading));
  assign('description', ...telling.filter(({ heading }) => words.DESCRIPTION.occursIn(heading)));
  assign(
    'payee',
    ...telling.filter(({ heading }) => words.PAYEE.occursIn(heading) || words.PAYER.occursIn(heading)),
  );

  const hasText = columns.some(
    ({ index, kind }) => kind !== 'empty' && ['description', 'payee'].includes(roles[index] ?? ''),
  );
  assign(
    'description',
    ...free().filter((column) => isProse(column) && (!hasText || words.REFERENCE.has(column.heading))),
  );
}

function isStatus({ heading, filled }: FileColumn): boolean {
  if (words.STATUS.has(heading)) return true;
  const values = [...new Set(filled)];
  const isKnown = (value: string): boolean => [PENDING, FAILED, BOOKED].some((list) => list.has(value));
  if (words.STATUS.occursIn(heading)) return values.some(isKnown);
  return values.length > 0 && values.every(isKnown) && !words.DESCRIPTION.occursIn(heading);
}

/** A column of debit and credit marks, where the amounts do not carry their own signs. */
function findDirection(
  columns: readonly FileColumn[],
  amount: FileColumn,
  { sample }: FileTable,
  isCard: boolean,
): FileColumn | undefined {
  const isMinus = amount.cells.map(parseAmount).map((written) => written !== null && isNegative(written));
  const coverageOf = ({ index, heading }: FileColumn): number => {
    if (words.CLEARED.has(heading) || words.DESCRIPTION.has(heading)) return 0;
    const marks = sample.map(({ cells }) => cells[index] ?? '');
    const known = new Map([...new Set(marks)].map((mark) => [mark, directionOf(mark, isCard)]));
    const directions = marks.map((mark) => known.get(mark));
    const debits = isMinus.filter((_, at) => directions[at] === 'out');
    const isSigned =
      debits.length === 0 ? isMinus.includes(true) : debits.filter(Boolean).length >= debits.length / 2;
    // A dash on its own is more often a placeholder than a minus.
    if (isSigned || marks.every((mark) => mark === '-' || mark === '')) return 0;
    const coverage = directions.filter(Boolean).length / marks.filter(Boolean).length;
    // Signs on the amounts are a better guide than marks that are only partly known.
    return coverage < 1 && isMinus.includes(true) ? 0 : coverage;
  };
  const best = highest(
    columns,
    (column) => coverageOf(column) - Math.abs(column.index - amount.index) / 1000,
  );
  return best && coverageOf(best) >= 0.75 ? best : undefined;
}

function isOwnAccount({ heading, index, cells, filled }: FileColumn, date: FileColumn | undefined): boolean {
  // A column headed "Account #" tells cardholders on one account apart, so it must not split the file.
  if (filled.length < cells.length || filled.length === 0 || heading.endsWith('#')) return false;
  return words.OWN_ACCOUNT.has(heading) || (words.SOME_ACCOUNT.has(heading) && index < (date?.index ?? 0));
}

function isProse({ kind, filled }: FileColumn): boolean {
  return kind === 'text' && filled.some((cell) => /\p{L}/u.test(cell) && currencyOf(cell) === null);
}
