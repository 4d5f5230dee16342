import { Refusal } from '../../contract/refusal.js';
import type { IssuedToken, NewToken, Token } from '../../contract/users.js';
import type { Database } from '../../database/database.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { TokenModel } from '../../database/models/token.js';
import { hashSecret, newSecret } from './secrets.js';

export async function listTokens(db: DbTransaction, userId: number): Promise<Token[]> {
  return (await db.findAll(TokenModel, { where: { userId }, order: ['id'] })).map(presentToken);
}

export async function issueToken(database: Database, userId: number, token: NewToken): Promise<IssuedToken> {
  // The prefix lets people and secret scanners recognise a cash token.
  const secret = `cash_${newSecret()}`;
  const row = { ...token, userId, secretHash: hashSecret(secret), createdAt: database.clock().toISOString() };
  return { ...presentToken(await database.withBookLock((db) => db.create(TokenModel, row))), secret };
}

export function revokeToken(database: Database, userId: number, id: number): Promise<void> {
  return database.withBookLock(async (db) => {
    if (!(await db.findOne(TokenModel, { where: { id, userId } }))) throw Refusal.notFound('token', id);
    await db.destroy(TokenModel, { where: { id } });
  });
}

function presentToken({ id, name, readOnly, createdAt }: Token): Token {
  return { id, name, readOnly, createdAt };
}
