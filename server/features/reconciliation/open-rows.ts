import type { IsoDate } from '../../contract/dates.js';
import type { MovementState } from '../../contract/entries.js';
import type { Money } from '../../contract/money.js';
import type { OpenRows, Tally } from '../../contract/reconciliation.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readEntries } from '../../database/read-entries.js';
import { type Sql, sql } from '../../database/sql.js';
import { presentEntry } from '../transactions/index.js';

/** A real account up to and including a statement's last day. */
export interface StatementEnd {
  readonly realAccountId: number;
  readonly date: IsoDate;
}

export interface OpenMovement {
  readonly entryId: number;
  readonly amount: Money;
  readonly state: MovementState;
}

const BANK_DATE = sql`COALESCE(bookedOn, date)`;

export async function listOpenRows(
  db: DbTransaction,
  statement: StatementEnd,
  limit: number,
): Promise<OpenRows> {
  const newest = await readOpenMovements(
    db,
    statement,
    sql`ORDER BY ${BANK_DATE} DESC, entryId DESC LIMIT ${limit}`,
  );
  const tallies = await readTallies(db, statement);
  for (const { state, amount } of newest) {
    tallies[state] = { count: tallies[state].count - 1, amount: tallies[state].amount - amount };
  }
  const [latest] = await db.select<{ date: IsoDate | null }>(sql`
    SELECT MAX(${BANK_DATE}) AS date FROM bank_movements
    WHERE realAccountId = ${statement.realAccountId} AND state = 'reconciled'`);
  const entries = await readEntries(
    db,
    newest.map(({ entryId }) => entryId),
  );
  const { reconciled, ...older } = tallies;
  return {
    reconciledBalance: reconciled.amount,
    reconciledThrough: latest?.date ?? null,
    items: entries.map(presentEntry),
    older,
  };
}

export function readOpenMovements(
  db: DbTransaction,
  statement: StatementEnd,
  order: Sql,
): Promise<OpenMovement[]> {
  return db.select<OpenMovement>(
    sql`SELECT entryId, amount, state ${movementsOn(statement)} AND state <> 'reconciled' ${order}`,
  );
}

export async function readTallies(
  db: DbTransaction,
  statement: StatementEnd,
): Promise<Record<MovementState, Tally>> {
  const rows = await db.select<Tally & { state: MovementState }>(
    sql`SELECT state, COUNT(*) AS count, SUM(amount) AS amount ${movementsOn(statement)} GROUP BY state`,
  );
  const none = { count: 0, amount: 0 };
  const tallies = { uncleared: none, cleared: none, reconciled: none };
  for (const { state, ...tally } of rows) tallies[state] = tally;
  return tallies;
}

function movementsOn({ realAccountId, date }: StatementEnd): Sql {
  return sql`FROM bank_movements WHERE realAccountId = ${realAccountId} AND ${BANK_DATE} <= ${date}`;
}
