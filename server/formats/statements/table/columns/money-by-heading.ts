import { msg } from '../../../../contract/message.js';
import type { ColumnRole } from '../../../../contract/statements.js';
import type { ReadingContext } from '../../reading.js';
import { allHighest, highest } from '../grid.js';
import { agreement, support } from '../running-balance.js';
import { type Assignment, type ColumnGuess, type FileColumn, nameOf, settled } from './columns.js';
import { currencyInHeading, holdsCurrencies } from './currency-column.js';
import { AFTER_FEES, FINAL_AMOUNT } from './heading-words.js';
import { areAlternatives, differ, type Meaning, type NumberColumn, stepsOf } from './number-columns.js';

/** The columns of money, if the headings name an amount, or a debit and a credit. */
export function moneyByHeading(
  columns: readonly NumberColumn[],
  all: readonly FileColumn[],
  reading: ReadingContext,
): ColumnGuess[] | null {
  const named = (...meanings: Meaning[]): NumberColumn[] =>
    meanings.flatMap((wanted) => columns.filter(({ meaning }) => meaning === wanted));
  const used = (meaning: Meaning): NumberColumn[] => named(meaning).filter(({ kind }) => kind === 'number');
  const amounts = used('amount');
  // One figure on the rows of several days is the balance at the time of the export.
  const hasSeveralDays = all.some(
    ({ kind, filled }) =>
      kind === 'date' && new Set(filled.map((cell) => cell.replace(/[ T]\d\d?:.*/, ''))).size > 2,
  );
  const balances = used('balance').filter(
    ({ filled, cells }) => !hasSeveralDays || filled.length < cells.length || new Set(filled).size > 1,
  );
  // Under a heading such as "Sum", only its figures show that a column is the balance.
  const unnamedBalance = (amount: NumberColumn, outgoing: NumberColumn | null): NumberColumn | undefined =>
    columns.find(
      (other) =>
        other !== amount &&
        other.filled.length > 2 &&
        support(stepsOf(amount, outgoing, other)) >= other.filled.length - 1,
    );
  const balanceFor = (amount: NumberColumn, outgoing: NumberColumn | null): NumberColumn | undefined =>
    highest(balances, (balance) => support(stepsOf(amount, outgoing, balance))) ??
    unnamedBalance(amount, outgoing);
  const withBalance = (balance: NumberColumn | undefined): ColumnGuess =>
    settled(balance ? [[balance, 'balance']] : []);

  const byCurrency = columnsByCurrency(named('amount'), named('debit'), named('credit'));
  if (byCurrency)
    return [settled([...byCurrency, ...balances.map((balance) => [balance, 'balance'] as const)])];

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
    (column) => Number(unnamedBalance(column, null) !== undefined),
    ({ heading }) => Number(currencyInHeading(heading) === reading.options.currency),
    ({ heading }) => Number(FINAL_AMOUNT.occursIn(heading)),
    // The account has one currency, and purchases abroad have several.
    (column) => -Math.max(1, new Set(currencyBeside(column, amounts, all)?.filled).size),
  ];
  const best = merits.reduce(allHighest, amounts);
  const [amount] = best;
  if (!amount) return null;
  const balance = balanceFor(amount, null);
  return [
    chooseAmount([amount, ...best.filter((other) => differ(amount, other))]),
    withBalance(balance),
    chooseFee(amount, used('fee'), balance),
    settled(
      used('target')
        .slice(0, 1)
        .map((target) => [target, 'targetAmount']),
    ),
  ];
}

/** A column, or a pair of them, for each currency. No row has an amount in two. */
function columnsByCurrency(
  amounts: readonly NumberColumn[],
  debits: readonly NumberColumn[],
  credits: readonly NumberColumn[],
): Assignment | null {
  const areForCurrencies = (own: readonly NumberColumn[]): boolean =>
    own.length > 1 &&
    new Set(own.map(({ heading }) => currencyInHeading(heading))).size === own.length &&
    (own[0]?.values ?? []).every((_, at) => own.filter(({ values }) => values[at]).length <= 1);
  const as = (role: ColumnRole, own: readonly NumberColumn[]): Assignment =>
    own.map((column) => [column, role]);
  if (areForCurrencies(debits) && areForCurrencies(credits))
    return [...as('debit', debits), ...as('credit', credits)];
  return debits.length === 0 && areForCurrencies(amounts) ? as('amount', amounts) : null;
}

/** An amount's own column of currencies. A table puts these either all before or all after their amounts. */
function currencyBeside(
  amount: NumberColumn,
  amounts: readonly NumberColumn[],
  all: readonly FileColumn[],
): FileColumn | undefined {
  const currencies = all.filter(holdsCurrencies);
  const step = (currencies[0]?.index ?? 0) < (amounts[0]?.index ?? 0) ? -1 : 1;
  return currencies.find(({ index }) => index === amount.index + step);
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
  if (AFTER_FEES.test(amount.heading)) return { choices: [onTop] };
  const gain = balance
    ? agreement(stepsOf(amount, fee, balance)) - agreement(stepsOf(amount, null, balance))
    : 0;
  if (gain !== 0) return { choices: [gain > 0 ? onTop : included] };
  return {
    why: msg('file.feesIncluded', { column: nameOf(fee) }),
    choices: fee.index === amount.index + 1 ? [onTop, included] : [included, onTop],
  };
}
