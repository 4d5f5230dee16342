import type { IsoDate } from '../../contract/dates.js';
import type { ImportResult, ImportRow, StatementImport } from '../../contract/imports.js';
import { groupBy } from '../../contract/lists.js';
import type { Money } from '../../contract/money.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { DroppedRowModel } from '../../database/models/dropped-row.js';
import { readOpening } from '../../database/read-opening.js';
import { sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { type BankRow, periodOf } from '../matching/index.js';
import { commitImport } from './commit-import.js';
import { toBankRow } from './plan-rows.js';
import { readBookBalance, readEarlierRows } from './read-known.js';

/** Stands where a file's format does, so that the ids of fetched rows are compared only with each other. */
const FORMAT = 'link';

/** Imports rows that a bank link has fetched. They are all that the bank has for their days. */
export async function importFetched(
  write: UnitOfWork,
  statements: readonly StatementImport[],
): Promise<ImportResult> {
  const withIds: StatementImport[] = [];
  for (const statement of statements)
    withIds.push({ ...statement, rows: await withKnownIds(write, statement) });
  return commitImport(write, { statements: withIds, skipDeleted: true, format: FORMAT });
}

/**
 * Providers give rows new ids when a bank is linked again or renumbers a day. Since no row of these days is left
 * out, a known row that is there under no id of its own is the one that equals it in all else.
 */
async function withKnownIds(
  db: DbTransaction,
  { realAccountId, rows }: StatementImport,
): Promise<ImportRow[]> {
  if (rows.length === 0) return [];
  const keyOf = ({ date, amount, payeeText }: BankRow): string => `${date} ${amount} ${payeeText.text}`;
  const earlier = await readEarlierRows(db, realAccountId, periodOf(rows));
  const known = groupBy(
    earlier.filter(({ format }) => format === FORMAT),
    keyOf,
  );
  const take = (row: ImportRow, fits: (other: BankRow) => boolean): BankRow | undefined => {
    const alike: BankRow[] = known.get(keyOf(toBankRow(row, FORMAT))) ?? [];
    const at = alike.findIndex(fits);
    return at < 0 ? undefined : alike.splice(at, 1)[0];
  };
  const keptTheirId = new Set(rows.filter((row) => take(row, ({ bankId }) => bankId === row.bankId)));
  return rows.map((row) =>
    keptTheirId.has(row) ? row : { ...row, bankId: (take(row, () => true) ?? row).bankId },
  );
}

/** The book's balance on a day, as far as the bank can know it. Uncleared entries count if they make the two agree. */
export async function readBalanceToCompare(
  db: DbTransaction,
  realAccountId: number,
  date: IsoDate,
  bankBalance: Money,
): Promise<Money> {
  const opening = await readOpening(db, realAccountId);
  const { balance, waiting } = await readBookBalance(db, realAccountId, date, opening?.entry.id);
  const whole = balance + (opening?.amount ?? 0);
  return whole === bankBalance ? whole : whole - waiting;
}

/** The last day that the book has from the bank: that of its last cleared entry, or else of its opening balance. */
export async function readLastKnownDay(
  db: DbTransaction,
  realAccountId: number,
): Promise<IsoDate | undefined> {
  const [last] = await db.select<{ bookedOn: IsoDate }>(sql`
    SELECT bookedOn FROM bank_movements WHERE realAccountId = ${realAccountId} AND bookedOn IS NOT NULL
    ORDER BY bookedOn DESC LIMIT 1`);
  return last?.bookedOn ?? (await readOpening(db, realAccountId))?.statedOn;
}

/** Rows that the user has deleted count too. */
export async function hasFetchedRows(db: DbTransaction, realAccountId: number): Promise<boolean> {
  const inBook = await db.select(sql`
    SELECT 1 FROM bank_movements WHERE realAccountId = ${realAccountId} AND bookedOn IS NOT NULL AND INSTR(importKey, ${` ${FORMAT}`}) > 0
    ORDER BY bookedOn DESC LIMIT 1`);
  return (
    inBook.length > 0 ||
    (await db.findOne(DroppedRowModel, { where: { realAccountId, format: FORMAT } })) !== undefined
  );
}
