import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { nameKey } from '../../contract/text.js';
import type { NewUser, User } from '../../contract/users.js';
import type { Database } from '../../database/database.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { SessionModel } from '../../database/models/session.js';
import { SignInAttemptModel } from '../../database/models/sign-in-attempt.js';
import { TokenModel } from '../../database/models/token.js';
import { UserModel, type UserRow } from '../../database/models/user.js';
import { sql } from '../../database/sql.js';
import { hashPassword } from './secrets.js';

export async function hasUsers(db: DbTransaction): Promise<boolean> {
  return (await db.selectRows(UserModel, sql`LIMIT 1`)).length > 0;
}

export async function listUsers(db: DbTransaction): Promise<User[]> {
  return (await db.findAll(UserModel, { order: ['id'] })).map(presentUser);
}

export function findUser(db: DbTransaction, name: string): Promise<UserRow | undefined> {
  return db.findOne(UserModel, { where: { nameKey: nameKey(name) } });
}

export function presentUser({ id, name }: User): User {
  return { id, name };
}

/** `mustBeFirst` is for a caller who has not signed in. Such a caller may add only the book's first user. */
export async function addUser(
  database: Database,
  { name, password }: NewUser,
  { mustBeFirst = false } = {},
): Promise<UserRow> {
  const passwordHash = await hashPassword(password);
  return database.withBookLock(async (db) => {
    if (mustBeFirst && (await hasUsers(db))) throw new Refusal('sign_in_required', msg('user.signInFirst'));
    if (await findUser(db, name))
      throw Refusal.ofField('name_taken', 'name', msg('user.nameTaken', { name }));
    return db.create(UserModel, { name, nameKey: nameKey(name), passwordHash });
  });
}

/** Also ends the user's sessions, and clears the failed sign-in attempts of all users. */
export async function setPassword(database: Database, user: User, password: string): Promise<UserRow> {
  const passwordHash = await hashPassword(password);
  await database.withBookLock(async (db) => {
    await db.update(UserModel, user.id, { passwordHash });
    await db.destroy(SessionModel, { where: { userId: user.id } });
    await db.destroy(SignInAttemptModel, { where: {} });
  });
  return { ...user, nameKey: nameKey(user.name), passwordHash };
}

export function removeUser(database: Database, id: number): Promise<void> {
  return database.withBookLock(async (db) => {
    const all = await listUsers(db);
    if (!all.some((user) => user.id === id)) throw Refusal.notFound('user', id);
    if (all.length === 1) {
      throw new Refusal('forbidden', msg('user.last'));
    }
    await db.destroy(SessionModel, { where: { userId: id } });
    await db.destroy(TokenModel, { where: { userId: id } });
    await db.destroy(UserModel, { where: { id } });
  });
}
