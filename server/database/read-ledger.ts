import { Holdings } from '../ledger/holdings.js';
import type { StoredLedger } from '../ledger/invariant.js';
import type { DbTransaction } from './db-transaction.js';
import { sql } from './sql.js';
import { type AccountRow, accounts, holdings, type RealAccountRow, realAccounts } from './tables/accounts.js';
import { book, type BookRow, counters } from './tables/book.js';

export interface LedgerRows extends StoredLedger {
  readonly accounts: Map<number, AccountRow>;
  readonly realAccounts: Map<number, RealAccountRow>;
  readonly holdings: Holdings;
}

export async function readLedger(db: DbTransaction): Promise<LedgerRows> {
  const byId = <Row extends { id: number }>(rows: Row[]): Map<number, Row> =>
    new Map(rows.map((row) => [row.id, row]));
  return {
    accounts: byId(await db.selectFrom(accounts, sql`ORDER BY id`)),
    realAccounts: byId(await db.selectFrom(realAccounts, sql`ORDER BY id`)),
    holdings: Holdings.from(await db.selectFrom(holdings)),
  };
}

export async function readBookRow(db: DbTransaction): Promise<BookRow> {
  const [row] = await db.selectFrom(book);
  if (!row) throw new Error('The book has lost its row.');
  return row;
}

export async function readCounters(db: DbTransaction): Promise<Map<string, number>> {
  return new Map((await db.selectFrom(counters)).map(({ name, value }) => [name, value]));
}
