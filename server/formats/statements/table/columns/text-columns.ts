import type { ColumnRole } from '../../../../contract/statements.js';
import type { ReadingContext } from '../../reading.js';
import { currencyOf } from '../../values/currencies.js';
import { BOOKED, directionOf, FAILED, PENDING } from '../cell-words.js';
import type { FileTable } from '../locate-table.js';
import type { FileColumn } from './columns.js';
import { findCurrencyColumn, holdsCurrencies } from './currency-column.js';
import { findDirection } from './direction-column.js';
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
  if (holding('targetAmount'))
    assign(
      'targetCurrency',
      free().findLast((column) => holdsCurrencies(column) && words.TARGET.occursIn(column.heading)),
    );
  assign('currency', findCurrencyColumn(free(), holding('amount', 'debit', 'credit'), columns, reading));
  assign(
    'account',
    free().find((column) => isOwnAccount(column, holding('date'))),
  );
  assign(
    'bankId',
    free().find(({ heading }) => words.BANK_ID.has(heading)),
  );

  const repeatsSign = ({ heading, filled }: FileColumn): boolean =>
    words.TYPE.occursIn(heading) && filled.every((cell) => directionOf(cell, false));
  const telling = free().filter(
    (column) => !words.NOT_DESCRIPTION.occursIn(column.heading) && !repeatsSign(column),
  );
  assign('description', ...telling.filter(({ heading }) => words.DESCRIPTION.occursIn(heading)));
  assign(
    'payee',
    ...telling.filter(({ heading }) => words.PAYEE.occursIn(heading) || words.PAYER.occursIn(heading)),
  );

  const sides = [words.FROM, words.TO].map((side) =>
    free().find((column) => side.has(column.heading) && isProse(column)),
  );
  if (sides.every(Boolean)) assign('payee', ...sides);
  if (!holding('description')) assign('description', ...(holding('payee') ? free().filter(isFreeText) : []));

  assign(
    'description',
    ...free().filter(
      (column) =>
        words.OPERATION.has(column.heading) &&
        isProse(column) &&
        column.filled.some((cell) => cell.includes(' ')),
    ),
  );
  // A text in several parts may have one heading, over its first part.
  for (const column of free())
    if (
      column.heading === '' &&
      roles[column.index - 1] === 'description' &&
      table.headerWidth > 0 &&
      isProse(column)
    )
      assign('description', column);

  const hasText = columns.some(
    ({ index, kind, heading }) =>
      kind !== 'empty' &&
      !words.OPERATION.has(heading) &&
      ['description', 'payee'].includes(roles[index] ?? ''),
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

function isOwnAccount({ heading, index, cells, filled }: FileColumn, date: FileColumn | undefined): boolean {
  // A column headed "Account #" tells cardholders on one account apart, so it must not split the file.
  if (filled.length < cells.length || filled.length === 0 || heading.endsWith('#')) return false;
  return words.OWN_ACCOUNT.has(heading) || (words.SOME_ACCOUNT.has(heading) && index < (date?.index ?? 0));
}

/** Words that differ from row to row, unlike a kind of payment, an address or a code. */
function isFreeText(column: FileColumn): boolean {
  const { heading, filled } = column;
  const isKnown = [words.NOT_DESCRIPTION, words.TYPE, words.STATUS].some((list) => list.occursIn(heading));
  return (
    !isKnown &&
    isProse(column) &&
    new Set(filled).size > Math.max(1, filled.length / 2) &&
    filled.every((cell) => /(?:^| )\p{L}{2,}(?: |$)/u.test(cell) && !cell.includes('@'))
  );
}

function isProse({ kind, filled }: FileColumn): boolean {
  return kind === 'text' && filled.some((cell) => /\p{L}/u.test(cell) && currencyOf(cell) === null);
}
