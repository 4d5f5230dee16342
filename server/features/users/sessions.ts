import { Op } from 'sequelize';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { Credentials } from '../../contract/users.js';
import type { Database } from '../../database/database.js';
import { SessionModel } from '../../database/models/session.js';
import { UserModel, type UserRow } from '../../database/models/user.js';
import { countAttempt, forgiveAttempt } from './attempts.js';
import { hashSecret, isPassword, newSecret } from './secrets.js';
import { findUser } from './users.js';

export const SESSION_MS = 30 * 86_400_000;

/** The user with this name and password, if there is one. Wrong tries are limited. */
export async function checkCredentials(
  database: Database,
  { name, password }: Credentials,
  address: string,
): Promise<UserRow | null> {
  await countAttempt(database, { name, address });
  const user = await database.read((db) => findUser(db, name));
  if (!(await isPassword(password, user?.passwordHash)) || !user) return null;
  await forgiveAttempt(database, { name, address });
  return user;
}

/** Returns the secret for the cookie. */
export function startSession(database: Database, { id, passwordHash }: UserRow): Promise<string> {
  const now = database.clock();
  return database.withBookLock(async (db) => {
    // The password may have been changed while the old one was being checked.
    if (!(await db.findOne(UserModel, { where: { id, passwordHash } }))) throw wrongCredentials();
    await db.destroy(SessionModel, { where: { expiresAt: { [Op.lte]: now.toISOString() } } });
    const secret = newSecret();
    const expiresAt = new Date(now.getTime() + SESSION_MS).toISOString();
    await db.create(SessionModel, { secretHash: hashSecret(secret), userId: id, expiresAt });
    return secret;
  });
}

export function endSession(database: Database, secret: string): Promise<void> {
  return database.withBookLock((db) =>
    db.destroy(SessionModel, { where: { secretHash: hashSecret(secret) } }),
  );
}

export function wrongCredentials(): Refusal {
  return new Refusal('sign_in_required', msg('user.wrongCredentials'));
}
