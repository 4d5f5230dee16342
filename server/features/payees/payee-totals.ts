import type { TransactionKind } from '../../contract/log.js';
import { type Money, negate } from '../../contract/money.js';
import type { PayeeTotals, PayeeTotalsPage, PayeeTotalsQuery } from '../../contract/payees.js';
import { foldText } from '../../contract/text.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readLedgerIfMixed } from '../../database/read-ledger.js';
import { allOf, listOf, type Sql, sql } from '../../database/sql.js';
import { payeeKeyOf } from '../../database/write/entry-rows.js';
import { Converter } from '../../ledger/rates/converter.js';
import { readConvertedSums } from '../book/index.js';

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
  const ledger = await readLedgerIfMixed(db);
  if (!ledger) return { items: (await readSums(db, labels, sort, { limit, offset })).map(withoutKey), count };

  // The database cannot convert, and so cannot tell which payees come first.
  const converter = new Converter(ledger);
  const ofKinds = (...kinds: TransactionKind[]): Promise<(key: string) => Money> =>
    readConvertedSums(
      db,
      converter,
      sql`t.payeeKey`,
      sql`FROM transactions t WHERE t.payeeKey IN (SELECT label ${labels}) AND t.kind IN ${listOf(kinds)}`,
    );
  const [paid, received] = [await ofKinds('expense', 'refund'), await ofKinds('income')];
  const all = (await readSums(db, labels, sort === 'spent' ? 'name' : sort, { limit: count, offset: 0 })).map(
    (row) => ({
      ...withoutKey(row),
      spent: negate(paid(row.payeeKey)),
      received: received(row.payeeKey),
    }),
  );
  if (sort === 'spent') all.sort((a, b) => b.spent - a.spent);
  return { items: all.slice(offset, offset + limit), count, ...converter.missing };
}

type Sums = PayeeTotals & { readonly payeeKey: string };

function readSums(
  db: DbTransaction,
  labels: Sql,
  sort: PayeeTotalsQuery['sort'],
  { limit, offset }: Pick<PayeeTotalsQuery, 'limit' | 'offset'>,
): Promise<Sums[]> {
  return db.select<Sums>(sql`
    SELECT payeeKey, e.payee AS name, count, spent, received, lastDate, accountId FROM (
      SELECT * FROM (
        SELECT payeeKey, MAX(entryId) AS entryId, COUNT(DISTINCT entryId) AS count, MAX(date) AS lastDate,
          SUM(CASE kind WHEN 'expense' THEN amount WHEN 'refund' THEN -amount ELSE 0 END) AS spent,
          SUM(CASE kind WHEN 'income' THEN amount ELSE 0 END) AS received
        FROM transactions WHERE payeeKey IN (SELECT label ${labels}) GROUP BY payeeKey
      ) sums ORDER BY ${ORDERS[sort]} LIMIT ${limit} OFFSET ${offset}
    ) page JOIN entries e ON e.id = page.entryId LEFT JOIN payee_pots USING (payeeKey)
    ORDER BY ${ORDERS[sort]}`);
}

function withoutKey({ payeeKey, ...totals }: Sums): PayeeTotals {
  return totals;
}
