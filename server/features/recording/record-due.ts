import { Refusal } from '../../contract/refusal.js';
import type { Database } from '../../database/database.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readLedger } from '../../database/read-ledger.js';
import { sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { readToday } from '../book/index.js';
import {
  earliestFirst,
  effectOfOccurrence,
  openOccurrences,
  type PendingOccurrence,
  readTimetables,
  recordAutomatically,
} from '../schedules/index.js';
import { admitOccurrence } from './admit.js';

/** What is left waits for the next run. */
const MAX_PER_RUN = 500;

/**
 * Records the automatic occurrences whose day has come, earliest first, and gives their number.
 * It looks without the lock, and then checks each again in a write of its own. So a refusal holds up
 * no other, each can be undone alone, and of two servers only one records it.
 */
export async function recordDue(
  database: Database,
  { limit = MAX_PER_RUN, signal }: { limit?: number; signal?: AbortSignal } = {},
): Promise<number> {
  let count = 0;
  for (const occurrence of await database.read((db) => readDue(db, database.clock(), limit))) {
    if (signal?.aborted) break;
    try {
      const { result } = await database.write({ automatic: true }, (write) =>
        recordAndMatch(write, occurrence),
      );
      if (result) count += 1;
    } catch (error) {
      if (!(error instanceof Refusal) || error.code === 'unavailable') throw error;
    }
  }
  return count;
}

async function recordAndMatch(write: UnitOfWork, occurrence: PendingOccurrence): Promise<boolean> {
  const entry = await recordAutomatically(write, occurrence);
  if (entry) await admitOccurrence(write, entry, occurrence.date);
  return entry !== null;
}

async function readDue(db: DbTransaction, now: Date, limit: number): Promise<PendingOccurrence[]> {
  const to = await readToday(db, now);
  const ledger = await readLedger(db);
  // The limit holds for each schedule first, so that one which is stuck cannot crowd out the others.
  return (await readTimetables(db, sql`automatic = 1`))
    .flatMap((timetable) => openOccurrences([timetable], { to, limit, onlyAutomatic: true }))
    .filter((occurrence) => !effectOfOccurrence(ledger, occurrence).obstacle)
    .sort(earliestFirst)
    .slice(0, limit);
}
