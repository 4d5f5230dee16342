import type { Book, BookPatch } from '../../contract/book.js';
import { dateIn, type IsoDate } from '../../contract/dates.js';
import { minorDigits } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import { readBookRow, readCounters } from '../../database/read-ledger.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { sql } from '../../database/sql.js';
import { book } from '../../database/tables/book.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';

export async function readBook(db: DbTransaction, now: Date): Promise<Book> {
  const { currency, timeZone, monthStartDay } = await readBookRow(db);
  const counters = await readCounters(db);
  const [totals = { realTotal: 0, virtualTotal: 0 }] = await db.select<
    Pick<Book, 'realTotal' | 'virtualTotal'>
  >(sql`
    SELECT (SELECT COALESCE(SUM(balance), 0) FROM real_accounts) AS realTotal,
           (SELECT COALESCE(SUM(balance), 0) FROM accounts) AS virtualTotal`);
  return {
    currency,
    timeZone,
    monthStartDay,
    today: dateIn(timeZone, now),
    ...totals,
    transactionCount: counters.get('transactionCount') ?? 0,
    revision: counters.get('revision') ?? 0,
  };
}

export async function readToday(db: DbTransaction, now: Date): Promise<IsoDate> {
  return dateIn((await readBookRow(db)).timeZone, now);
}

export async function updateBook(write: UnitOfWork, patch: BookPatch): Promise<void> {
  const { currency } = write.book;
  const changesDigits = minorDigits(patch.currency ?? currency) !== minorDigits(currency);
  const kept = changesDigits ? await findAmounts(write) : undefined;
  if (kept) {
    const message = `The book has ${kept} in ${currency}, so it can only change to a currency with ${minorDigits(currency)} decimals.`;
    throw Refusal.ofField('invalid_field', 'currency', message);
  }
  await write.save(book, { ...write.book, ...patch });
  write.describe('Changed the book’s settings');
}

/** Where amounts are kept. With other decimals, each would silently become a hundred times as large or small. */
const AMOUNT_PLACES = {
  transactions: sql`transactions`,
  goals: sql`goals`,
  schedules: sql`schedules`,
  'rules for amounts': sql`rules WHERE minAmount IS NOT NULL OR maxAmount IS NOT NULL`,
  "a card's fixed payment": sql`real_accounts WHERE fixedPayment IS NOT NULL`,
};

async function findAmounts(db: DbTransaction): Promise<string | undefined> {
  for (const [name, place] of Object.entries(AMOUNT_PLACES)) {
    if ((await db.select(sql`SELECT id FROM ${place} LIMIT 1`)).length > 0) return name;
  }
  return undefined;
}
