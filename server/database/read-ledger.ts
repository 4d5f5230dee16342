import { Holdings } from '../ledger/holdings.js';
import type { StoredLedger } from '../ledger/invariant.js';
import type { DbTransaction } from './db-transaction.js';
import { AccountModel, type AccountRow } from './models/account.js';
import { BookModel, type BookRow } from './models/book.js';
import { CounterModel } from './models/counter.js';
import { HoldingModel } from './models/holding.js';
import { RealAccountModel, type RealAccountRow } from './models/real-account.js';
import { sql } from './sql.js';

export interface LedgerRows extends StoredLedger {
  readonly accounts: Map<number, AccountRow>;
  readonly realAccounts: Map<number, RealAccountRow>;
  readonly holdings: Holdings;
}

// Nearly every request starts with these three reads. Through `findAll` they would take twice as long.
export async function readLedger(db: DbTransaction): Promise<LedgerRows> {
  const byId = <Row extends { id: number }>(rows: Row[]): Map<number, Row> =>
    new Map(rows.map((row) => [row.id, row]));
  return {
    accounts: byId(await db.selectRows(AccountModel, sql`ORDER BY id`)),
    realAccounts: byId(await db.selectRows(RealAccountModel, sql`ORDER BY id`)),
    holdings: Holdings.from(await db.selectRows(HoldingModel)),
  };
}

export async function readBookRow(db: DbTransaction): Promise<BookRow> {
  const [row] = await db.selectRows(BookModel);
  if (!row) throw new Error('The book has lost its row.');
  return row;
}

export async function readCounters(db: DbTransaction): Promise<Map<string, number>> {
  return new Map((await db.selectRows(CounterModel)).map(({ name, value }) => [name, value]));
}
