import { setTimeout } from 'node:timers/promises';
import { Database } from '../../database/database.js';
import { sql } from '../../database/sql.js';
import type { ScratchBook } from '../../testing/scratch-book.js';

/**
 * Resolves once another process has held the book's lock for five polls in a row, and so is
 * well into a write.
 */
export async function untilWriting({ location }: ScratchBook, ended: Promise<unknown>) {
  let hasEnded = false;
  ended.finally(() => (hasEnded = true)).catch(() => undefined);
  const database = new Database(location, { lockWaitMs: 'file' in location ? 0 : 1000 });
  const isLocked = () =>
    database
      .withWriteLock(async (db) => {
        if (db.dialect.name === 'mysql') await db.select(sql`SELECT id FROM book FOR UPDATE NOWAIT`);
        return false;
      })
      .catch(() => true);
  try {
    for (let looks = 0; looks < 5; looks = (await isLocked()) ? looks + 1 : 0) {
      if (hasEnded) throw new Error('The write was over before it was seen.');
      await setTimeout(20);
    }
  } finally {
    await database.close();
  }
}
