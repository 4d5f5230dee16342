import { MAX_DATE } from '../../contract/limits.js';
import { msg } from '../../contract/message.js';
import type { TransfersDone, WaitingTransferPage } from '../../contract/settlements.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readEntries } from '../../database/read-entries.js';
import { chunksOf, listOf, sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { presentEntry, setMovementState } from '../transactions/index.js';

const ENTRIES_AT_ONCE = 1000;
const WAITING = sql`FROM bank_movements m WHERE m.isTransfer = 1 AND m.state = 'uncleared'`;

export async function listWaitingTransfers(
  db: DbTransaction,
  { offset, limit }: { offset: number; limit: number },
): Promise<WaitingTransferPage> {
  const [counts = { count: 0, unmadeCount: 0 }] = await db.select<Omit<WaitingTransferPage, 'items'>>(sql`
    SELECT COUNT(DISTINCT m.entryId) AS count, COUNT(DISTINCT CASE WHEN NOT EXISTS (
      SELECT 1 FROM bank_movements other WHERE other.entryId = m.entryId AND other.state <> 'uncleared'
    ) THEN m.entryId END) AS unmadeCount ${WAITING}`);
  const rows = await db.select<{ entryId: number }>(sql`
    SELECT DISTINCT m.entryId, m.date ${WAITING}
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
