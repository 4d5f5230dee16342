import { msg } from '../../../../contract/message.js';
import type { Message } from '../../../../contract/messages/formats.js';
import type { ColumnRole } from '../../../../contract/statements.js';
import { parseAmount } from '../../values/amounts.js';
import type { DateParser } from '../../values/dates.js';
import { cellAt } from '../grid.js';
import type { FileTable } from '../locate-table.js';
import { AMOUNT, BALANCE, CREDIT, DATE, DEBIT } from './heading-words.js';

/** A column as the sample rows show it. */
export interface FileColumn {
  readonly index: number;
  readonly heading: string;
  readonly kind: 'date' | 'number' | 'text' | 'empty';
  /** One for each sample row. */
  readonly cells: readonly string[];
  readonly filled: readonly string[];
}

export type Assignment = readonly (readonly [FileColumn, ColumnRole])[];

/** Ways to read some columns, the likeliest first. If `why` is given, the user is asked to choose. */
export interface ColumnGuess {
  readonly why?: Message;
  readonly choices: readonly { readonly label: Message; readonly assignment: Assignment }[];
}

export function settled(assignment: Assignment): ColumnGuess {
  return { choices: [{ label: msg('file.columnsAsFound'), assignment }] };
}

export function nameOf({ heading, index }: FileColumn): Message {
  return msg('file.column', { heading, number: index + 1 });
}

export function describeColumns({ headings, sample }: FileTable, dates: DateParser): FileColumn[] {
  return headings.map((heading, index) => {
    const cells = sample.map((row) => cellAt(row, index));
    const filled = cells.filter((cell) => cell !== '');
    return { index, heading, cells, filled, kind: kindOf(heading, filled, dates) };
  });
}

function kindOf(heading: string, filled: readonly string[], dates: DateParser): FileColumn['kind'] {
  if (filled.length === 0) return 'empty';
  const share = (test: (cell: string) => unknown): number => filled.filter(test).length / filled.length;
  const namesMoney = [AMOUNT, BALANCE, DEBIT, CREDIT].some((words) => words.occursIn(heading));
  // Under the heading "Betrag in Valuta", 45225 is an amount and not a spreadsheet's day number.
  const expectsDate = DATE.occursIn(heading) && (!namesMoney || /dat|fecha/i.test(heading));
  if (expectsDate && share((cell) => dates.parseExpected(cell)) >= 0.5) return 'date';
  const amountShare = share(parseAmount);
  if (namesMoney && !DATE.occursIn(heading) && amountShare >= 0.5) return 'number';
  if (share((cell) => dates.parse(cell)) > 0.5) return 'date';
  return amountShare > 0.6 ? 'number' : 'text';
}
