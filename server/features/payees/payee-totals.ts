import type { PayeeTotals, PayeeTotalsPage, PayeeTotalsQuery } from '../../contract/payees.js';
import { foldText } from '../../contract/text.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { allOf, type Sql, sql } from '../../database/sql.js';
import { payeeKeyOf } from '../../database/write/entry-rows.js';

const ORDERS: Readonly<Record<PayeeTotalsQuery['sort'], Sql>> = {
  name: sql`payeeKey`,
  spent: sql`spent DESC, payeeKey`,
  count: sql`count DESC, payeeKey`,
  lastDate: sql`lastDate DESC, payeeKey`,
};

export async function listPayeeTotals(
  db: DbTransaction,
  { q, payee, sort, limit, offset }: PayeeTotalsQuery,
): Promise<PayeeTotalsPage> {
  const labels = sql`FROM labels WHERE ${allOf([
    sql`kind = 'payee' AND label <> '' AND entryCount > 0 AND INSTR(label, ${foldText(q)}) > 0`,
    payee !== undefined && sql`label = ${payeeKeyOf(payee)}`,
  ])}`;
  const [{ count } = { count: 0 }] = await db.select<{ count: number }>(
    sql`SELECT COUNT(*) AS count ${labels}`,
  );
  const items = await db.select<PayeeTotals>(sql`
    SELECT e.payee AS name, count, spent, received, lastDate, accountId FROM (
      SELECT * FROM (
        SELECT payeeKey, MAX(entryId) AS entryId, COUNT(DISTINCT entryId) AS count, MAX(date) AS lastDate,
          SUM(CASE kind WHEN 'expense' THEN amount WHEN 'refund' THEN -amount ELSE 0 END) AS spent,
          SUM(CASE kind WHEN 'income' THEN amount ELSE 0 END) AS received
        FROM transactions WHERE payeeKey IN (SELECT label ${labels}) GROUP BY payeeKey
      ) sums ORDER BY ${ORDERS[sort]} LIMIT ${limit} OFFSET ${offset}
    ) page JOIN entries e ON e.id = page.entryId LEFT JOIN payee_pots USING (payeeKey)
    ORDER BY ${ORDERS[sort]}`);
  return { items, count };
}
