// Finding rows by their amount. In a book of several currencies, "50" is fifty of whichever a row is in.
import { currencyOfLog } from '../../../contract/currencies.js';
import { MAX_BALANCE } from '../../../contract/limits.js';
import { minorDigits, type Money, parseDecimal } from '../../../contract/money.js';
import { joinSql, listOf, type Sql, sql } from '../../../database/sql.js';
import { foreignCurrencies, inCurrency } from '../../../ledger/currencies.js';
import type { Ledger } from '../../../ledger/ledger.js';
import type { LogScope, LogUnit } from './log-scope.js';

/** Gives the condition on an amount in minor units, for a currency with so many decimals. Null if none can fit. */
type Condition = (digits: number) => Sql | null;

/** The rows within the filter's amounts, which are in the currency of its account, or else of the book. */
export function amountCondition(scope: LogScope, unit: LogUnit): Sql | false {
  const { minAmount, maxAmount, ledger } = scope;
  if (minAmount === undefined && maxAmount === undefined) return false;
  const [min, max] = [minAmount ?? 0, maxAmount ?? MAX_BALANCE];
  const range = sql`BETWEEN ${min} AND ${max}`;
  if (!ledger) return unit === 'entry' ? hasAmount(range) : sql`t.amount ${range}`;
  const given = minorDigits(currencyOfLog(ledger, scope));
  return hasAmountInAny(ledger, (digits) => {
    const rescaled = (amount: Money): number => Math.min(MAX_BALANCE, (amount * 10 ** digits) / 10 ** given);
    return sql`BETWEEN ${Math.ceil(rescaled(min))} AND ${Math.floor(rescaled(max))}`;
  });
}

/** The rows with the amount that a word of a search may be. Null if it is no amount. */
export function amountWordCondition(word: string, bookDigits: number, { ledger }: LogScope): Sql | null {
  const condition: Condition = (digits) => {
    const amounts = amountsIn(word, digits);
    return amounts.length > 0 ? sql`IN ${listOf(amounts)}` : null;
  };
  if (ledger) return /\d/.test(word) ? hasAmountInAny(ledger, condition) : null;
  const own = condition(bookDigits);
  return own && hasAmount(own);
}

/** Its own amount, or the one that a bank shows for its entry, such as the total of a split. */
function hasAmount(condition: Sql): Sql {
  return sql`(t.amount ${condition} OR t.entryId IN (SELECT entryId FROM bank_movements WHERE ABS(amount) ${condition}))`;
}

function hasAmountInAny(ledger: Ledger, conditionFor: Condition): Sql {
  const branches = [ledger.currency, ...foreignCurrencies(ledger)].flatMap((currency) => {
    const condition = conditionFor(minorDigits(currency));
    if (!condition) return [];
    const { accounts, realAccounts } = inCurrency(ledger, currency);
    return sql`(COALESCE(t.convertedAmount, t.amount) ${condition} AND COALESCE(t.targetId, t.sourceId) IN ${listOf([...accounts.keys()])})
      OR t.entryId IN (SELECT entryId FROM bank_movements WHERE realAccountId IN ${listOf([...realAccounts.keys()])} AND ABS(amount) ${condition})`;
  });
  return sql`(${joinSql([sql`1 = 0`, ...branches], ' OR ')})`;
}

/** A search cannot ask which decimal mark is meant, so it tries both. */
function amountsIn(word: string, digits: number): Money[] {
  const [, figure] = /^[-+\u2212]?\p{Sc}?(\d[\d.,']*)\p{Sc}?$/u.exec(word) ?? [];
  if (figure === undefined) return [];
  const readings = [
    figure.replace(/[,'](?=\d{3}(?!\d))/g, ''),
    figure.replace(/[.'](?=\d{3}(?!\d))/g, '').replace(',', '.'),
  ];
  return readings.flatMap((reading) => parseDecimal(reading, digits) ?? []);
}
