// What the book already holds of a statement's period.
import { Op } from 'sequelize';
import { addDays, type IsoDate } from '../../contract/dates.js';
import type { Money } from '../../contract/money.js';
import type { MovedIn } from '../../contract/moving-in.js';
import type { Period } from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import type { MovementRow } from '../../database/models/bank-movement.js';
import { DroppedRowModel } from '../../database/models/dropped-row.js';
import { readBookRow } from '../../database/read-ledger.js';
import { sql } from '../../database/sql.js';
import { movementIn } from '../../ledger/entry.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';
import { linkedLine } from '../../ledger/statement-link.js';
import {
  type BankRow,
  bankRowOf,
  type BookPayment,
  BookPayments,
  CORRECTION_WINDOW_DAYS,
  periodOf,
  readCandidates,
} from '../matching/index.js';

/** A row of an earlier statement. */
export interface EarlierRow extends BankRow {
  /** Null for a row that is no longer in the book. */
  readonly entryId: number | null;
  readonly droppedId?: number;
}

export async function readEarlierRows(
  db: DbTransaction,
  realAccountId: number,
  { from, to }: Period,
): Promise<EarlierRow[]> {
  const links = await db.select<Pick<MovementRow, 'entryId' | 'importKey' | 'bankId' | 'bankText'>>(sql`
    SELECT entryId, importKey, bankId, bankText FROM bank_movements
    WHERE realAccountId = ${realAccountId} AND bookedOn BETWEEN ${from} AND ${to} AND importKey IS NOT NULL
    ORDER BY bookedOn, entryId`);
  const dropped = await db.findAll(DroppedRowModel, {
    where: { realAccountId, date: { [Op.between]: [from, addDays(to, CORRECTION_WINDOW_DAYS)] } },
    order: ['id'],
  });
  return [
    ...links.flatMap((link) => {
      const line = linkedLine(link);
      return line ? [Object.assign(bankRowOf(line), { entryId: link.entryId })] : [];
    }),
    ...dropped.map((row) => ({
      ...bankRowOf(row),
      entryId: row.entryId,
      dropped: row.reason,
      droppedId: row.id,
    })),
  ];
}

/** The entries and open occurrences that no statement has shown yet, including entries cleared by hand. */
export async function readExpected(
  db: DbTransaction,
  ledger: RatedLedger,
  realAccountId: number,
  rows: readonly BankRow[],
): Promise<BookPayment[]> {
  const book = await BookPayments.read(db, ledger, periodOf(rows));
  const entries = await readCandidates(db, realAccountId, rows);
  const { movedIn } = await readBookRow(db);
  return [...entries.flatMap((entry) => book.ofEntry(entry)), ...book.ofOpenOccurrences()]
    .filter((payment) => payment.realAccountId === realAccountId)
    .map((payment) => (movedIn ? markIfMovedIn(payment, realAccountId, movedIn) : payment));
}

/** Each side of a transfer that came from another app has kept its own date. */
function markIfMovedIn(
  payment: BookPayment,
  realAccountId: number,
  { lastEntryId, bookedBy }: MovedIn,
): BookPayment {
  const movement =
    payment.entry && payment.entry.id <= lastEntryId && movementIn(payment.entry, realAccountId);
  if (!movement || payment.date > bookedBy) return payment;
  // An entry that was cleared by hand since may be booked later than the others.
  const isCleared = movement.state !== 'uncleared' && payment.entry.version === 1;
  return { ...payment, date: movement.bookedOn ?? payment.date, movedIn: { bookedBy, isCleared } };
}

export interface BookBalance {
  /** The balance at the end of the day, going by the bank's dates where they are known. */
  readonly balance: Money;
  /** The uncleared part of `balance`. */
  readonly waiting: Money;
  readonly firstDate: IsoDate | null;
}

export async function readBookBalance(
  db: DbTransaction,
  realAccountId: number,
  date: IsoDate,
  openingId = 0,
): Promise<BookBalance> {
  const [standing = { balance: 0, waiting: 0, firstDate: null }] = await db.select<BookBalance>(sql`
    SELECT COALESCE(SUM(amount), 0) AS balance, MIN(date) AS firstDate,
           COALESCE(SUM(CASE WHEN state = 'uncleared' THEN amount ELSE 0 END), 0) AS waiting
    FROM bank_movements
    WHERE realAccountId = ${realAccountId} AND COALESCE(bookedOn, date) <= ${date} AND entryId <> ${openingId}`);
  return standing;
}
