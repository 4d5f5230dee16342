import { msg } from '../../../../contract/message.js';
import type { Message } from '../../../../contract/messages/formats.js';
import { highest } from '../grid.js';
import { agreement, support } from '../running-balance.js';
import { type Assignment, type ColumnGuess, nameOf, settled } from './columns.js';
import { chooseAmount } from './money-by-heading.js';
import { areAlternatives, differ, type NumberColumn, stepsOf } from './number-columns.js';

/** One column of amounts, or a debit and a credit column of which each row fills one. */
interface Layout {
  readonly left: NumberColumn;
  readonly right?: NumberColumn;
}

/** The columns of money in a table whose headings are missing or unknown. */
export function moneyByContent(columns: readonly NumberColumn[], isCard: boolean): ColumnGuess[] | null {
  const candidates = moneyLike(columns.filter(({ meaning }) => meaning !== 'other' && meaning !== 'fee'));
  const amounts = candidates.filter(({ meaning }) => meaning !== 'balance');
  const layouts = [...pairsOf(amounts), ...amounts.filter(isFull).map((left) => ({ left }))];

  const proofs = layouts.flatMap((layout: Layout) =>
    candidates
      .filter((balance) => balance !== layout.left && balance !== layout.right)
      .map((balance) => ({ layout, balance, score: scoreOf(layout, balance) })),
  );
  const proof = highest(proofs, ({ score }) => score);
  if (proof && proof.score >= Math.max(1, (proof.balance.filled.length - 1) / 4)) {
    const { layout, balance } = proof;
    const guess = layout.right
      ? orderPair(layout.left, layout.right, isCard, balance)
      : singleColumn(layout.left, []);
    return [guess, settled([[balance, 'balance']])];
  }

  const layout: Layout | undefined = layouts[0];
  if (!layout) return null;
  if (layout.right) return [orderPair(layout.left, layout.right, isCard)];
  const singles = amounts.filter(isFull);
  const likeliest =
    singles.find(({ values }) => values.some((value) => value !== null && value < 0)) ?? layout.left;
  return [
    singleColumn(
      likeliest,
      singles.filter((other) => differ(likeliest, other)),
    ),
  ];
}

/** Leaves out account numbers, cheque numbers and row numbers, which have no decimals and no sign. */
function moneyLike(columns: readonly NumberColumn[]): NumberColumn[] {
  const numbers = columns.filter(
    ({ kind, filled, values }) =>
      kind === 'number' &&
      values.some(Boolean) &&
      !isCount(filled) &&
      !filled.some((cell) => /^(?:0\d+|\d{10,})$/.test(cell)),
  );
  const withCents = numbers.filter(({ filled }) => filled.some((cell) => /[.,]\d\d?(?!\d)/.test(cell)));
  const isPlain = ({ filled }: NumberColumn): boolean => filled.every((cell) => /^[\d ]+$/.test(cell));
  const completes = (column: NumberColumn): boolean =>
    withCents.some((other) => !isFull(other) && areAlternatives(column, other));
  return numbers.filter(
    (column) => withCents.length === 0 || !isPlain(column) || (!isFull(column) && completes(column)),
  );
}

/** The same digit in every row, such as the number of instalments. */
function isCount(cells: readonly string[]): boolean {
  return cells.length > 1 && cells.every((cell) => cell.length === 1 && cell === cells[0]);
}

function isFull({ values }: NumberColumn): boolean {
  return values.filter(Boolean).length > 0.8 * values.length || values.every((value) => value !== null);
}

function pairsOf(amounts: readonly NumberColumn[]): Layout[] {
  const pairs = amounts.flatMap((left, at) =>
    amounts.slice(at + 1).flatMap((right) => (areAlternatives(left, right) ? [{ left, right }] : [])),
  );
  const gap = ({ left, right }: Required<Layout>): number => right.index - left.index;
  return pairs.toSorted((a, b) => gap(a) - gap(b));
}

function scoreOf({ left, right }: Layout, balance: NumberColumn): number {
  return support(right ? stepsOf(right, left, balance) : stepsOf(left, null, balance));
}

function singleColumn(column: NumberColumn, rivals: readonly NumberColumn[]): ColumnGuess {
  return column.meaning === 'debit' && rivals.length === 0
    ? settled([[column, 'debit']])
    : chooseAmount([column, ...rivals]);
}

/** Tells which of two columns holds the debits. */
function orderPair(
  left: NumberColumn,
  right: NumberColumn,
  isCard: boolean,
  balance?: NumberColumn,
): ColumnGuess {
  const choice = (debit: NumberColumn, credit: NumberColumn): { label: Message; assignment: Assignment } => ({
    label: msg('file.debitsFrom', { column: nameOf(debit) }),
    assignment: [
      [debit, 'debit'],
      [credit, 'credit'],
    ],
  });
  const debitSigns = (column: NumberColumn, other: NumberColumn): number[] => [
    Number(column.meaning === 'debit' || other.meaning === 'credit'),
    Number(!isCard && column.values.every((value) => (value ?? 0) <= 0)),
    // A card's balance may count its debt as positive, but most of its rows are charges.
    isCard ? column.values.filter(Boolean).length : 0,
    balance && !isCard ? agreement(stepsOf(other, column, balance)) : 0,
  ];
  const rightSigns = debitSigns(right, left);
  const lead = debitSigns(left, right)
    .map((sign, at) => sign - (rightSigns[at] ?? 0))
    .find(Boolean);
  if (lead !== undefined) return { choices: [lead > 0 ? choice(left, right) : choice(right, left)] };
  return {
    why: msg('file.whichDebitColumn', { left: nameOf(left), right: nameOf(right) }),
    choices: [choice(left, right), choice(right, left)],
  };
}
