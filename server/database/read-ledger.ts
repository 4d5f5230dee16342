import { Holdings } from '../ledger/holdings.js';
import type { StoredLedger } from '../ledger/invariant.js';
import type { Session } from './session.js';
import { sql } from './sql.js';
import { type AccountRow, accounts, holdings, type RealAccountRow, realAccounts } from './tables/accounts.js';
import { book, type BookRow, counters } from './tables/book.js';

export interface LedgerRows extends StoredLedger {
  readonly accounts: Map<number, AccountRow>;
  readonly realAccounts: Map<number, RealAccountRow>;
  readonly holdings: Holdings;
}

export async function readLedger(session: Session): Promise<LedgerRows> {
  const byId = <Row extends { id: number }>(rows: Row[]): Map<number, Row> =>
    new Map(rows.map((row) => [row.id, row]));
  return {
    accounts: byId(await session.selectFrom(accounts, sql`ORDER BY id`)),
    realAccounts: byId(await session.selectFrom(realAccounts, sql`ORDER BY id`)),
    holdings: Holdings.from(await session.selectFrom(holdings)),
  };
}

export async function readBookRow(session: Session): Promise<BookRow> {
  const [row] = await session.selectFrom(book);
  if (!row) throw new Error('The book has lost its row.');
  return row;
}

export async function readCounters(session: Session): Promise<Map<string, number>> {
  return new Map((await session.selectFrom(counters)).map(({ name, value }) => [name, value]));
}
