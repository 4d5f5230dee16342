import type { Posting } from '../contract/transactions.js';
import { Holdings } from '../ledger/holdings.js';
import type { StoredLedger } from '../ledger/invariant.js';
import type { Rates } from '../ledger/rates/rates.js';
import type { DbTransaction } from './db-transaction.js';
import { AccountModel, type AccountRow } from './models/account.js';
import { BookModel, type BookRow } from './models/book.js';
import { CounterModel } from './models/counter.js';
import { RealAccountModel, type RealAccountRow } from './models/real-account.js';
import { readRates } from './read-rates.js';
import { sql } from './sql.js';

export interface Balances extends StoredLedger {
  readonly accounts: Map<number, AccountRow>;
  readonly realAccounts: Map<number, RealAccountRow>;
  readonly holdings: Holdings;
}

export interface LedgerRows extends Balances {
  readonly rates: Rates;
}

export async function readLedger(db: DbTransaction): Promise<LedgerRows> {
  const balances = await readBalances(db);
  return { ...balances, rates: await readRates(db, balances) };
}

/** Null for a book with one currency, which costs it a single small query. */
export async function readLedgerIfMixed(db: DbTransaction): Promise<LedgerRows | null> {
  const foreign = await db.select(sql`SELECT 1 FROM accounts WHERE currency IS NOT NULL LIMIT 1`);
  return foreign.length > 0 ? readLedger(db) : null;
}

// Nearly every request starts with these three reads. Through `findAll` they would take twice as long.
export async function readBalances(db: DbTransaction): Promise<Balances> {
  const byId = <Row extends { id: number }>(rows: Row[]): Map<number, Row> =>
    new Map(rows.map((row) => [row.id, row]));
  // The book's currency comes along with the holdings, which saves a fourth read.
  const holdings = await db.select<Posting & { currency: string }>(sql`
    SELECT currency, accountId, realAccountId, COALESCE(amount, 0) AS amount FROM book LEFT JOIN holdings ON 1 = 1`);
  return {
    currency: holdings[0]?.currency ?? '',
    accounts: byId(await db.selectRows(AccountModel, sql`ORDER BY id`)),
    realAccounts: byId(await db.selectRows(RealAccountModel, sql`ORDER BY id`)),
    holdings: Holdings.from(holdings),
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
