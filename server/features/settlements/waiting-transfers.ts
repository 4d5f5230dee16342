import { MAX_DATE } from '../../contract/limits.js';
import { msg } from '../../contract/message.js';
import type { TransfersDone, WaitingTransferPage, WaitingTransferQuery } from '../../contract/settlements.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readEntries } from '../../database/read-entries.js';
import { chunksOf, listOf, sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { presentEntry, setMovementState } from '../transactions/index.js';

const ENTRIES_AT_ONCE = 1000;
// A wallet has no statements, so its side of a transfer waits for nothing.
const WAITING = sql`FROM bank_movements m WHERE m.isTransfer = 1 AND m.state = 'uncleared'
  AND m.realAccountId NOT IN (SELECT id FROM real_accounts WHERE kind = 'cash')`;

const IS_UNSHOWN = sql`NOT EXISTS (SELECT 1 FROM bank_movements other WHERE other.entryId = m.entryId AND other.state <> 'uncleared')`;

// A user who names both banks records a transfer that they have made. One who names a pot learns of it from cash.
const IS_TO_DO = sql`(${IS_UNSHOWN}
  AND EXISTS (SELECT 1 FROM transactions t JOIN entries e ON e.id = t.entryId WHERE t.entryId = m.entryId AND t.ledgerCase = 'C' AND e.kind <> 'bankTransfer')
  AND NOT EXISTS (SELECT 1 FROM bank_movements w JOIN real_accounts r ON r.id = w.realAccountId WHERE w.entryId = m.entryId AND r.kind = 'cash'))`;

export async function listWaitingTransfers(
  db: DbTransaction,
  { offset, limit, toDo }: WaitingTransferQuery,
): Promise<WaitingTransferPage> {
  const wanted = toDo === undefined ? WAITING : sql`${WAITING} AND ${IS_TO_DO} = ${toDo}`;
  const [counts = { count: 0, unmadeCount: 0 }] = await db.select<Omit<WaitingTransferPage, 'items'>>(sql`
    SELECT COUNT(DISTINCT m.entryId) AS count, COUNT(DISTINCT CASE WHEN ${IS_UNSHOWN} THEN m.entryId END) AS unmadeCount
    ${wanted}`);
  const rows = await db.select<{ entryId: number }>(sql`
    SELECT DISTINCT m.entryId, m.date ${wanted}
    ORDER BY m.date DESC, m.entryId DESC LIMIT ${limit} OFFSET ${offset}`);
  const entries = await readEntries(
    db,
    rows.map(({ entryId }) => entryId),
  );
  return { items: entries.map(presentEntry), ...counts };
}

/** Passes over an entry that no longer waits, as when a statement has shown it meanwhile. */
export async function clearWaitingTransfers(
  write: UnitOfWork,
  { entryIds, through = MAX_DATE }: TransfersDone,
): Promise<number> {
  const rows = await write.select<{ entryId: number }>(sql`
    SELECT DISTINCT m.entryId ${WAITING}
    AND ${entryIds ? sql`m.entryId IN ${listOf(entryIds)}` : sql`m.date <= ${through}`}`);
  const ids = rows.map(({ entryId }) => entryId);
  for (const chunk of chunksOf(ids, ENTRIES_AT_ONCE)) {
    for (let entry of await readEntries(write, chunk)) {
      for (const { realAccountId, state } of entry.bankMovements) {
        if (state === 'uncleared')
          entry = setMovementState(write, entry, realAccountId, { state: 'cleared' });
      }
    }
  }
  write.describe(msg('history.transfersDone', { count: ids.length }));
  return ids.length;
}
