import type { IsoDate } from '../../../contract/dates.js';
import type { Money } from '../../../contract/money.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { listOf, sql, type Sql } from '../../../database/sql.js';
import { foreignAccountIds } from '../../../ledger/currencies.js';
import type { Converter } from '../../../ledger/rates/converter.js';

/** The account of the income or expense `t`. */
export const HOLDER = sql`COALESCE(t.sourceId, t.targetId)`;

/** What the transaction `t` adds to the book, in the currency of its `HOLDER`. A transfer adds nothing. */
export const PAYMENT_EFFECT = sql`CASE WHEN t.sourceId IS NULL THEN COALESCE(t.convertedAmount, t.amount)
  WHEN t.targetId IS NULL THEN -COALESCE(t.convertedAmount, t.amount) ELSE 0 END`;

/**
 * Returns a function that gives what some transactions add to the book, by the value of `key`. `matching` is a
 * `FROM … WHERE …` over the transactions `t`. Each one in another currency is converted and rounded on its own day,
 * so that any two ways of adding them up agree to the cent.
 */
export async function readConvertedSums(
  db: DbTransaction,
  converter: Converter,
  key: Sql,
  matching: Sql,
): Promise<(key: string | number) => Money> {
  const rows = await db.select<{
    grouped: string | number;
    accountId: number;
    date: IsoDate;
    amount: Money;
  }>(sql`
    SELECT ${key} AS grouped, CASE WHEN ${HOLDER} IN ${listOf(foreignAccountIds(converter.ledger))} THEN t.id ELSE 0 END AS foreignId,
           MIN(${HOLDER}) AS accountId, MIN(t.date) AS date, SUM(${PAYMENT_EFFECT}) AS amount
    ${matching} AND t.kind <> 'transfer' GROUP BY grouped, foreignId`);
  const sums = new Map<string | number, Money>();
  for (const { grouped, accountId, amount, date } of rows)
    sums.set(grouped, (sums.get(grouped) ?? 0) + converter.ofAccount(accountId, amount, date));
  return (wanted) => sums.get(wanted) ?? 0;
}
