import { Op } from 'sequelize';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { nameKey } from '../../contract/text.js';
import type { Database } from '../../database/database.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { SignInAttemptModel } from '../../database/models/sign-in-attempt.js';
import { hashSecret } from './secrets.js';

export interface Attempt {
  readonly name: string;
  readonly address: string;
}

const WINDOW_MS = 15 * 60_000;

/**
 * The limit for one name at one address stops a guesser without locking the user out elsewhere. The other
 * two limits stop a guesser who tries many names, or uses many addresses.
 */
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
    await db.destroy(SignInAttemptModel, { where: { expiresAt: { [Op.lte]: now.toISOString() } } });
    await refuseIfExhausted(db, limits, now);
    const expiresAt = new Date(now.getTime() + WINDOW_MS).toISOString();
    const rows = [...limits.keys()].map((keyHash) => ({ keyHash, attempts: 1, expiresAt }));
    await db.bulkInsert(SignInAttemptModel, rows, { addTo: ['attempts'] });
  });
}

/** Takes back the count of an attempt that succeeded, since only failures count. */
export function forgiveAttempt(database: Database, attempt: Attempt): Promise<void> {
  const keys = [...limitsOf(attempt).keys()];
  return database.withBookLock(async (db) => {
    const counted = await db.findAll(SignInAttemptModel, { where: { keyHash: keys } });
    await db.bulkInsert(
      SignInAttemptModel,
      counted.map((row) => ({ ...row, attempts: -1 })),
      { addTo: ['attempts'] },
    );
  });
}

async function refuseIfExhausted(db: DbTransaction, limits: Map<string, number>, now: Date): Promise<void> {
  const counted = await db.findAll(SignInAttemptModel, {
    where: { keyHash: [...limits.keys()], expiresAt: { [Op.gt]: now.toISOString() } },
    order: [['expiresAt', 'DESC']],
  });
  const exhausted = counted.find(({ keyHash, attempts }) => attempts >= (limits.get(keyHash) ?? 0));
  if (!exhausted) return;
  const minutes = Math.ceil((Date.parse(exhausted.expiresAt) - now.getTime()) / 60_000);
  throw new Refusal('too_many_attempts', msg('user.tooManyAttempts', { minutes }));
}
