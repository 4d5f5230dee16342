import type { ColumnRole } from '../../../contract/statements.js';
import { foldText } from '../../../contract/text.js';
import type { Reading } from '../reading.js';
import type { DateParser } from '../values/dates.js';
import { type Assignment, type ColumnGuess, describeColumns } from './columns.js';
import { chooseDateColumn } from './date-column.js';
import type { Table } from './locate-table.js';
import { moneyByContent } from './money-by-content.js';
import { moneyByHeading } from './money-by-heading.js';
import { describeNumbers } from './number-columns.js';
import { assignTextColumns } from './text-columns.js';

/** Columns of numbers are compared in pairs and threes, so their count needs a bound. */
const MAX_NUMBER_COLUMNS = 24;

/** The role of each column: the user's, if they were chosen for this layout, or else worked out. */
export function chooseRoles(table: Table, dates: DateParser, reading: Reading): ColumnRole[] {
  const { columns, headings = table.headings } = reading.mapping;
  if (columns) {
    const keyOf = (texts: readonly string[]): string => texts.map(foldText).join('\n').trimEnd();
    if (keyOf(headings) === keyOf(table.headings))
      return table.headings.map((_, at) => columns[at] ?? 'ignore');
    reading.warn(
      'This file has other headings than the saved mapping, so its columns were worked out afresh.',
    );
  }
  return inferRoles(table, dates, reading);
}

function inferRoles(table: Table, dates: DateParser, reading: Reading): ColumnRole[] {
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
  const verdicts = date ? [date, ...money] : money;

  const roles = applied(
    columns.map(() => 'ignore'),
    verdicts.flatMap(likeliest),
  );
  assignTextColumns(columns, roles, table, reading);

  for (const verdict of verdicts) {
    if (verdict.why === undefined) continue;
    const without = applied(
      roles,
      likeliest(verdict).map(([column]) => [column, 'ignore']),
    );
    const choices = verdict.choices.map(({ label, assignment }) => ({
      label,
      mapping: { columns: applied(without, assignment), headings: [...table.headings] },
    }));
    reading.ask({ topic: 'columns', why: verdict.why, choices });
  }
  return roles;
}

function likeliest({ choices }: ColumnGuess): Assignment {
  return choices[0]?.assignment ?? [];
}

function applied(roles: readonly ColumnRole[], assignment: Assignment): ColumnRole[] {
  return assignment.reduce((result, [{ index }, role]) => result.with(index, role), [...roles]);
}
