import { msg } from '../../../../contract/message.js';
import type { ColumnRole } from '../../../../contract/statements.js';
import { foldText } from '../../../../contract/text.js';
import type { ReadingContext } from '../../reading.js';
import type { DateParser } from '../../values/dates.js';
import type { FileTable } from '../locate-table.js';
import { type Assignment, type ColumnGuess, describeColumns, type FileColumn } from './columns.js';
import { chooseDateColumn } from './date-column.js';
import { askAboutMarks } from './direction-column.js';
import { moneyByContent } from './money-by-content.js';
import { moneyByHeading } from './money-by-heading.js';
import { describeNumbers, type NumberColumn } from './number-columns.js';
import { assignTextColumns } from './text-columns.js';

/** Columns of numbers are compared in pairs and threes, so their count needs a bound. */
const MAX_NUMBER_COLUMNS = 24;
const FIGURE_ROLES: readonly ColumnRole[] = [
  'date',
  'purchaseDate',
  'amount',
  'debit',
  'credit',
  'fee',
  'balance',
  'targetAmount',
];

/** The role of each column: as the user chose it for these headings, or else inferred. */
export function chooseRoles(table: FileTable, dates: DateParser, reading: ReadingContext): ColumnRole[] {
  const { columns, headings = table.headings } = reading.mapping;
  if (columns) {
    const keyOf = (texts: readonly string[]): string => texts.map(foldText).join('\n').trimEnd();
    if (keyOf(headings) === keyOf(table.headings))
      return table.headings.map((_, at) => columns[at] ?? 'ignore');
    reading.warn(msg('file.otherHeadings'));
  }
  return inferRoles(table, dates, reading);
}

function inferRoles(table: FileTable, dates: DateParser, reading: ReadingContext): ColumnRole[] {
  const columns = describeColumns(table, dates);
  const numbers = numbersAmong(columns);
  const money =
    moneyByHeading(numbers, columns, reading) ?? moneyByContent(numbers, reading.options.card ?? false) ?? [];
  const balance = money.flatMap(likeliest).find(([, role]) => role === 'balance')?.[0];
  const date = chooseDateColumn(columns, balance, dates);
  const guesses = date ? [date, ...money] : money;

  const roles = applied(
    columns.map(() => 'ignore'),
    guesses.flatMap(likeliest),
  );
  assignTextColumns(columns, roles, table, reading);
  askAboutMarks(columns, roles, table, reading);

  for (const guess of guesses) {
    if (guess.why === undefined) continue;
    const without = applied(
      roles,
      likeliest(guess).map(([column]) => [column, 'ignore']),
    );
    const choices = guess.choices.map(({ label, assignment }) => ({
      label,
      mapping: { columns: applied(without, assignment), headings: [...table.headings] },
    }));
    reading.ask({ topic: 'columns', why: guess.why, choices });
  }
  return roles;
}

/** Other plausible roles, each with one change, for a table that does not add up with these. */
export function otherRoles(
  table: FileTable,
  roles: readonly ColumnRole[],
  dates: DateParser,
  reading: ReadingContext,
): ColumnRole[][] {
  const columns = describeColumns(table, dates);
  const spare = numbersAmong(columns).filter(
    ({ index, kind }) => kind === 'number' && !FIGURE_ROLES.includes(roles[index] ?? 'ignore'),
  );
  const figures = roles.map((role) => (FIGURE_ROLES.includes(role) ? role : 'ignore'));
  const without = (...dropped: ColumnRole[]): ColumnRole[] =>
    figures.map((role) => (dropped.includes(role) ? 'ignore' : role));
  const changed = [
    without('fee'),
    ...spare.flatMap(({ index }) => [
      without('fee').with(index, 'fee'),
      without('amount', 'debit', 'credit', 'fee').with(index, 'amount'),
      without('balance').with(index, 'balance'),
    ]),
  ];
  for (const own of changed) assignTextColumns(columns, own, table, reading);

  // Several accounts in one table each have a balance of their own.
  const splits = columns
    .filter(
      ({ index, kind, cells, filled }) =>
        roles[index] === 'ignore' && kind !== 'date' && filled.length === cells.length && isFew(filled),
    )
    .map(({ index }) =>
      roles.map((role): ColumnRole => (role === 'account' ? 'ignore' : role)).with(index, 'account'),
    );
  return [...changed, ...splits];
}

function isFew(values: readonly string[]): boolean {
  const count = new Set(values).size;
  return count > 1 && count <= values.length / 2;
}

function numbersAmong(columns: readonly FileColumn[]): NumberColumn[] {
  return columns
    .filter(({ kind }) => kind === 'number' || kind === 'empty')
    .map(describeNumbers)
    .filter(({ kind, meaning }) => meaning !== 'other' && (kind === 'number' || meaning !== null))
    .slice(0, MAX_NUMBER_COLUMNS);
}

function likeliest({ choices }: ColumnGuess): Assignment {
  return choices[0]?.assignment ?? [];
}

function applied(roles: readonly ColumnRole[], assignment: Assignment): ColumnRole[] {
  return assignment.reduce((result, [{ index }, role]) => result.with(index, role), [...roles]);
}
