import { MAX_NAME_LENGTH } from '../../contract/limits.js';
import { msg } from '../../contract/message.js';
import type { Amount } from '../../contract/messages/formats.js';
import { type Money, sumAmounts } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import type { ReadOptions, Statement, StatementRow } from '../../contract/statements.js';
import { emptyStatement, quote, type ReadingContext } from './reading.js';
import { tidyRow, tidyText } from './tidy-row.js';

/** Joins each account's parts into one statement, and checks the currency and the stated balances. */
export function assembleStatements(parts: readonly Statement[], reading: ReadingContext): Statement[] {
  const partsByAccount = new Map<string, Statement[]>();
  for (const part of parts) {
    part.currency ??= reading.options.currency ?? null;
    const key = JSON.stringify([part.account, part.currency]);
    const siblings = partsByAccount.get(key) ?? [];
    partsByAccount.set(key, siblings);
    siblings.push(part);
  }
  const statements = [...partsByAccount.values()].map(joinParts);
  checkCurrency(statements, reading.options);
  for (const statement of statements) checkBalances(statement, reading);
  return statements;
}

function joinParts(parts: readonly Statement[]): Statement {
  const endOf = ({ closingDate, rows }: Statement): string | null => closingDate ?? lastDate(rows);
  const byDate =
    parts.length > 1 && parts.every(endOf)
      ? parts.toSorted((a, b) => (endOf(a) ?? '').localeCompare(endOf(b) ?? ''))
      : parts;
  const { account, currency, opening } = byDate[0] ?? emptyStatement();
  const { closing, closingDate } = byDate.at(-1) ?? emptyStatement();
  const rows = parts.flatMap((part) => part.rows);
  const withdrawnRows = parts.flatMap((part) => part.withdrawnRows ?? []);
  rows.forEach(tidyRow);
  withdrawnRows.forEach(tidyRow);
  return {
    account: tidyText(account ?? '', MAX_NAME_LENGTH) || null,
    currency,
    opening,
    closing,
    closingDate: closing === null ? null : (closingDate ?? lastDate(rows)),
    rows,
    ...(withdrawnRows.length > 0 && { withdrawnRows }),
  };
}

function lastDate(rows: readonly StatementRow[]): string | null {
  return rows.reduce<string | null>((last, { date }) => (last !== null && last > date ? last : date), null);
}

function checkCurrency(
  statements: readonly Statement[],
  { currency: wanted, otherCurrencies = [] }: ReadOptions,
): void {
  const isWanted = ({ currency }: Statement): boolean =>
    currency === wanted || otherCurrencies.includes(currency ?? '');
  const [first] = statements;
  if (!first || wanted === undefined || statements.some(isWanted)) return;
  throw new Refusal('wrong_currency', msg('file.otherCurrency', { stated: first.currency ?? '', wanted }));
}

function checkBalances(
  { account, currency, opening, closing, rows }: Statement,
  reading: ReadingContext,
): void {
  if (opening === null || closing === null) return;
  const reached = opening + sumAmounts(rows);
  if (reached === closing) return;
  const stated = (amount: Money): Amount => ({ amount, currency: currency ?? '' });
  reading.reportMismatch(
    msg('file.balancesDiffer', {
      account: account && quote(account),
      opening: stated(opening),
      reached: stated(reached),
      closing: stated(closing),
    }),
  );
}
