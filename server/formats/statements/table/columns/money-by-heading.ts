import { msg } from '../../../../contract/message.js';
import type { ReadingContext } from '../../reading.js';
import { allHighest, highest } from '../grid.js';
import { agreement, support } from '../running-balance.js';
import { type ColumnGuess, nameOf, settled } from './columns.js';
import { currencyInHeading } from './currency-column.js';
import { FINAL_AMOUNT } from './heading-words.js';
import { areAlternatives, differ, type Meaning, type NumberColumn, stepsOf } from './number-columns.js';

/** The columns of money, if the headings name an amount, or a debit and a credit. */
export function moneyByHeading(
  columns: readonly NumberColumn[],
  reading: ReadingContext,
): ColumnGuess[] | null {
  const named = (...meanings: Meaning[]): NumberColumn[] =>
    meanings.flatMap((wanted) => columns.filter(({ meaning }) => meaning === wanted));
  const used = (meaning: Meaning): NumberColumn[] => named(meaning).filter(({ kind }) => kind === 'number');
  const amounts = used('amount');
  const balances = used('balance');
  const balanceFor = (amount: NumberColumn, outgoing: NumberColumn | null): NumberColumn | undefined =>
    highest(balances, (balance) => support(stepsOf(amount, outgoing, balance)));
  const withBalance = (balance: NumberColumn | undefined): ColumnGuess =>
    settled(balance ? [[balance, 'balance']] : []);

  const pairs = named('debit', 'payment').flatMap((debit) =>
    named('credit', 'payment').flatMap((credit) => (debit === credit ? [] : [{ debit, credit }])),
  );
  const pair =
    pairs.find(({ debit, credit }) => areAlternatives(debit, credit)) ?? (amounts[0] ? undefined : pairs[0]);
  if (pair) {
    const { debit, credit } = pair;
    return [
      settled([
        [debit, 'debit'],
        [credit, 'credit'],
      ]),
      withBalance(balanceFor(credit, debit)),
    ];
  }

  const merits: ((column: NumberColumn) => number)[] = [
    ({ filled, cells }) => Number(filled.length >= 0.8 * cells.length),
    (column) => Math.max(0, ...balances.map((balance) => support(stepsOf(column, null, balance)))),
    ({ heading }) => Number(currencyInHeading(heading) === reading.options.currency),
    ({ heading }) => Number(FINAL_AMOUNT.occursIn(heading)),
  ];
  const best = merits.reduce(allHighest, amounts);
  const [amount] = best;
  if (!amount) return null;
  const balance = balanceFor(amount, null);
  return [
    chooseAmount([amount, ...best.filter((other) => differ(amount, other))]),
    withBalance(balance),
    chooseFee(amount, used('fee'), balance),
  ];
}

export function chooseAmount(candidates: readonly NumberColumn[]): ColumnGuess {
  return {
    why: candidates.length > 1 ? msg('file.whichAmountColumn') : undefined,
    choices: candidates.map((column) => ({
      label: msg('file.amountsFrom', { column: nameOf(column) }),
      assignment: [[column, 'amount']],
    })),
  };
}

/** Some banks charge the fee on top of the amount, and others include it in the amount. */
function chooseFee(amount: NumberColumn, fees: readonly NumberColumn[], balance?: NumberColumn): ColumnGuess {
  const fee = fees.find(({ values }) => values.some(Boolean));
  if (!fee || FINAL_AMOUNT.occursIn(amount.heading)) return settled([]);
  const onTop = { label: msg('file.feesOnTop'), assignment: [[fee, 'fee']] } as const;
  const included = { label: msg('file.feesInside'), assignment: [] };
  const gain = balance
    ? agreement(stepsOf(amount, fee, balance)) - agreement(stepsOf(amount, null, balance))
    : 0;
  if (gain !== 0) return { choices: [gain > 0 ? onTop : included] };
  return {
    why: msg('file.feesIncluded', { column: nameOf(fee) }),
    choices: fee.index === amount.index + 1 ? [onTop, included] : [included, onTop],
  };
}
