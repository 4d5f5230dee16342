import { msg } from '../../../../contract/message.js';
import type { ColumnRole } from '../../../../contract/statements.js';
import { foldText } from '../../../../contract/text.js';
import type { ReadingContext } from '../../reading.js';
import type { DateParser } from '../../values/dates.js';
import type { FileTable } from '../locate-table.js';
import { type Assignment, type ColumnGuess, describeColumns } from './columns.js';
import { chooseDateColumn } from './date-column.js';
import { moneyByContent } from './money-by-content.js';
import { moneyByHeading } from './money-by-heading.js';
import { describeNumbers } from './number-columns.js';
import { assignTextColumns } from './text-columns.js';

/** Columns of numbers are compared in pairs and threes, so their count needs a bound. */
const MAX_NUMBER_COLUMNS = 24;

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
  const numbers = columns
    .filter(({ kind }) => kind === 'number' || kind === 'empty')
    .map(describeNumbers)
    .filter(({ kind, meaning }) => meaning !== 'other' && (kind === 'number' || meaning !== null))
    .slice(0, MAX_NUMBER_COLUMNS);
  const money =
    moneyByHeading(numbers, reading) ?? moneyByContent(numbers, reading.options.card ?? false) ?? [];
  const balance = money.flatMap(likeliest).find(([, role]) => role === 'balance')?.[0];
  const date = chooseDateColumn(columns, balance, dates);
  const guesses = date ? [date, ...money] : money;

  const roles = applied(
    columns.map(() => 'ignore'),
    guesses.flatMap(likeliest),
  );
  assignTextColumns(columns, roles, table, reading);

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

function likeliest({ choices }: ColumnGuess): Assignment {
  return choices[0]?.assignment ?? [];
}

function applied(roles: readonly ColumnRole[], assignment: Assignment): ColumnRole[] {
  return assignment.reduce((result, [{ index }, role]) => result.with(index, role), [...roles]);
}
