import { type Money, negate } from '../../../contract/money.js';
import type { ColumnRole, DecimalMark } from '../../../contract/statements.js';
import type { ReadingContext } from '../reading.js';
import { isNegative, isZero, parseAmount, toMoney, type WrittenAmount } from '../values/amounts.js';
import { currencyOf } from '../values/currencies.js';
import { chooseDecimalMark } from '../values/decimal-mark.js';
import { type Direction, directionOf } from './cell-words.js';
import { checkDollarSign, currencyInHeading } from './columns/currency-column.js';
import type { GridRow } from './grid.js';
import { type Layout, MONEY_ROLES } from './layout.js';

export interface RowMoney {
  /** The amount without the fee. Null if it cannot be read. */
  readonly amount: Money | null;
  readonly fee: Money;
  readonly balance: Money | null;
  readonly currency: string | null;
  /** The text to quote in the error if there is no amount. */
  readonly text: string;
  readonly isUnknownMark: boolean;
}

export interface TableMoney {
  readonly rows: readonly RowMoney[];
  readonly mark: DecimalMark;
  /** Whether the file itself says which rows are money going out, beyond a bare minus. */
  readonly isDirected: boolean;
}

type Written = readonly (WrittenAmount | null)[];

export function readAmounts(
  rows: readonly GridRow[],
  layout: Layout,
  stated: { balances: Written; currency: string | null },
  reading: ReadingContext,
): TableMoney {
  const column = (role: ColumnRole): Written =>
    layout.has(role) ? rows.map((row) => parseAmount(layout.text(row, role))) : [];
  const written = {
    amount: column('amount'),
    debit: column('debit'),
    credit: column('credit'),
    fee: column('fee'),
  };
  const balances = column('balance');
  const headed = MONEY_ROLES.map((role) => currencyInHeading(layout.heading(role))).find(Boolean) ?? null;
  const currencies = rows.map(
    (row, at) =>
      currencyOf(layout.text(row, 'currency')) ??
      (written.amount[at] ?? written.debit[at] ?? written.credit[at])?.currency ??
      headed,
  );
  const usual = currencies.find(Boolean) ?? stated.currency;
  if (usual === null && rows[0]) checkDollarSign(layout.moneyText(rows[0]), reading.options.currency);
  const mark = chooseDecimalMark(
    [...Object.values(written), balances, stated.balances].flat(),
    usual,
    reading,
  );
  const directions = readDirections(rows, written.amount, layout, reading);
  const usualSigns = {
    debit: usualSign(written.debit),
    credit: usualSign(written.credit),
    fee: usualSign(written.fee),
    out: usualSign(written.amount.filter((_, at) => directions?.[at] === 'out')),
  };

  const money = rows.map((row, at): RowMoney => {
    const currency = currencies[at] ?? usual;
    const digits = reading.digits(currency);
    const valueOf = (role: keyof typeof written): Money | null =>
      layout.text(row, role) === '' ? 0 : toMoney(written[role][at] ?? null, mark, digits);
    const [single, debit, credit, fee] = [
      valueOf('amount'),
      valueOf('debit'),
      valueOf('credit'),
      valueOf('fee'),
    ];
    const balance = toMoney(balances[at] ?? null, mark, digits);
    const text = layout.moneyText(row);
    const fault = { amount: null, fee: 0, balance, currency, text, isUnknownMark: false };
    if (single === null || debit === null || credit === null || fee === null) {
      const role = ([...MONEY_ROLES, 'fee'] as const).find((candidate) => valueOf(candidate) === null);
      return { ...fault, text: layout.text(row, role ?? 'amount') };
    }
    if (text === '') return fault;

    const direction = directions?.[at];
    if (direction === null && single !== 0) {
      return { ...fault, text: layout.text(row, 'direction'), isUnknownMark: true };
    }
    const amount =
      layout.text(row, 'amount') === ''
        ? credit * usualSigns.credit - debit * usualSigns.debit
        : inDirection(single, direction, usualSigns.out);
    // Adding zero turns the float -0 into 0.
    return {
      amount: amount + 0,
      fee: fee * usualSigns.fee + 0,
      balance,
      currency,
      text,
      isUnknownMark: false,
    };
  });
  return { rows: money, mark, isDirected: directions !== null || !layout.has('amount') };
}

function inDirection(amount: Money, direction: Direction | null | undefined, debitSign: 1 | -1): Money {
  if (direction === 'out') return negate(amount * debitSign);
  return direction === 'in' ? Math.abs(amount) : amount;
}

/** Some banks write debits with a minus, and some without. An amount with the unusual sign is a reversal. */
function usualSign(amounts: Written): 1 | -1 {
  const balance = amounts.reduce(
    (sum, amount) => (!amount || isZero(amount) ? sum : sum + (isNegative(amount) ? -1 : 1)),
    0,
  );
  return balance < 0 ? -1 : 1;
}

/** The direction of each row, from a column of marks or from a CR, DR or + on the amounts. */
function readDirections(
  rows: readonly GridRow[],
  amounts: Written,
  layout: Layout,
  reading: ReadingContext,
): (Direction | null)[] | null {
  const hasMinus = amounts.some((amount) => amount?.sign === 'minus');
  let marks: string[];
  if (layout.has('direction')) {
    marks = rows.map((row) => layout.text(row, 'direction'));
  } else {
    const isMarked = (sign: string): boolean => amounts.some((amount) => amount?.sign === sign);
    // If every amount has a plus, the plus says nothing about direction.
    const hasMarks = isMarked('debit') || isMarked('credit') || (isMarked('plus') && isMarked('none'));
    if (hasMinus || !hasMarks) return null;
    marks = amounts.map(
      (amount) => ({ debit: '-', credit: '+', plus: '+', minus: '-', none: '' })[amount?.sign ?? 'none'],
    );
  }
  const known = new Map(
    [...new Set(marks)].map((mark) => [mark, directionOf(mark, reading.options.card ?? false)]),
  );
  const seen = new Set(known.values());
  // If only credits are marked, an unmarked row is a debit, and the other way round.
  if (seen.has('in') !== seen.has('out')) known.set('', seen.has('in') ? 'out' : 'in');
  return marks.map((mark) => known.get(mark) ?? null);
}
