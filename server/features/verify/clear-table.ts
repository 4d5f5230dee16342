import type { DbTransaction } from '../../database/db-transaction.js';
import type { ModelClass } from '../../database/models/model-class.js';
import { identifier, sql } from '../../database/sql.js';

const ROWS_PER_DELETE = 2000;

/** Deletes every row, a slice at a time: one statement over a million rows would stall a server on SQLite. */
export async function clearTable(db: DbTransaction, model: ModelClass): Promise<void> {
  const from = sql`FROM ${identifier(model.tableName)}`;
  const key = identifier(Object.keys(model.columns).find((name) => model.columns[name]?.primaryKey) ?? 'id');
  // Each slice starts after the last deleted key. MySQL would otherwise scan the deleted
  // rows again each time.
  for (let rest = sql`1 = 1`; ;) {
    const [slice] = await db.select<{ last: string | number }>(
      sql`SELECT ${key} AS last ${from} WHERE ${rest} ORDER BY ${key} LIMIT 1 OFFSET ${ROWS_PER_DELETE}`,
    );
    if (!slice) return db.execute(sql`DELETE ${from} WHERE ${rest}`);
    await db.execute(sql`DELETE ${from} WHERE ${rest} AND ${key} <= ${slice.last}`);
    rest = sql`${key} > ${slice.last}`;
  }
}
