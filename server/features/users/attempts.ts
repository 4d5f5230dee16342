import { Refusal } from '../../contract/refusal.js';
import { nameKey, plural } from '../../contract/text.js';
import type { Database } from '../../database/database.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { listOf, sql } from '../../database/sql.js';
import { signInAttempts } from '../../database/tables/users.js';
import { hashSecret } from './secrets.js';

export interface Attempt {
  readonly name: string;
  readonly address: string;
}

const WINDOW_MS = 15 * 60_000;

/** The narrow limit stops a guesser without locking the user out elsewhere; the wide ones stop many names or addresses. */
function limitsOf({ name, address }: Attempt): Map<string, number> {
  const key = (...parts: string[]): string => hashSecret(JSON.stringify(parts));
  return new Map([
    [key(nameKey(name), address), 5],
    [key('', address), 25],
    [key(nameKey(name), ''), 50],
  ]);
}

/** Counts an attempt before its password is checked, so that guesses sent all at once are counted too. */
export async function countAttempt(database: Database, attempt: Attempt): Promise<void> {
  const now = database.clock();
  const limits = limitsOf(attempt);
  // Refusing from a read first keeps a flood of guesses out of the write queue.
  await database.read((db) => refuseIfExhausted(db, limits, now));
  await database.withBookLock(async (db) => {
    await db.execute(sql`DELETE FROM sign_in_attempts WHERE expiresAt <= ${now.toISOString()}`);
    await refuseIfExhausted(db, limits, now);
    const expiresAt = new Date(now.getTime() + WINDOW_MS).toISOString();
    const rows = [...limits.keys()].map((keyHash) => ({ keyHash, attempts: 1, expiresAt }));
    await db.insert(signInAttempts, rows, { addTo: ['attempts'] });
  });
}

/** Only failures count. */
export function forgiveAttempt(database: Database, attempt: Attempt): Promise<void> {
  const keys = listOf([...limitsOf(attempt).keys()]);
  return database.withBookLock((db) =>
    db.execute(sql`UPDATE sign_in_attempts SET attempts = attempts - 1 WHERE keyHash IN ${keys}`),
  );
}

async function refuseIfExhausted(db: DbTransaction, limits: Map<string, number>, now: Date): Promise<void> {
  const counted = await db.selectFrom(
    signInAttempts,
    sql`WHERE keyHash IN ${listOf([...limits.keys()])} AND expiresAt > ${now.toISOString()} ORDER BY expiresAt DESC`,
  );
  const exhausted = counted.find(({ keyHash, attempts }) => attempts >= (limits.get(keyHash) ?? 0));
  if (!exhausted) return;
  const minutes = Math.ceil((Date.parse(exhausted.expiresAt) - now.getTime()) / 60_000);
  throw new Refusal(
    'too_many_attempts',
    `There were too many wrong passwords. Try again in ${plural(minutes, 'minute')}.`,
  );
}
