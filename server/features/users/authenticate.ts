import type { Request } from 'express';
import { Op } from 'sequelize';
import { Refusal } from '../../contract/refusal.js';
import type { Database } from '../../database/database.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { SessionModel } from '../../database/models/session.js';
import { TokenModel } from '../../database/models/token.js';
import type { Caller, Route } from '../../routing/route.js';
import { hashSecret } from './secrets.js';
import { readSessionCookie } from './session-cookie.js';
import { hasUsers } from './users.js';

export type Access = Pick<Route, 'method' | 'isPublic' | 'isReadOnly' | 'needsSession'>;

type Identity = Caller & { readonly readOnly: boolean };

/** Says who calls a route, or refuses the call. The database is asked each time, so a revocation holds at once everywhere. */
export async function authenticate(
  database: Database,
  route: Access,
  request: Request,
): Promise<Caller | null> {
  if (route.isPublic) return null;
  const [, token] = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '') ?? [];

  const identity = await database.readWithoutSnapshot(async (db) => {
    const found = await (token
      ? byToken(db, token)
      : bySession(db, readSessionCookie(request), database.clock()));
    if (found) return found;
    if (await hasUsers(db)) throw new Refusal('sign_in_required', 'Sign in, or send a valid API token.');
    return null;
  });

  if (!identity) {
    // A proxy makes a stranger look like a visitor on loopback.
    if (request.headers['x-forwarded-for'] === undefined && request.headers.forwarded === undefined)
      return null;
    throw new Refusal('forbidden', 'Add a user with "cash user add" before you put cash behind a proxy.');
  }
  if (token && route.needsSession)
    throw new Refusal('forbidden', 'An API token cannot manage users and tokens. Sign in instead.');
  if (identity.readOnly && route.method !== 'get' && !route.isReadOnly) {
    throw new Refusal('forbidden', 'This API token can only read.');
  }
  return { userId: identity.userId, name: identity.name };
}

async function byToken(db: DbTransaction, secret: string): Promise<Identity | undefined> {
  const token = await db.findOne(TokenModel, { include: 'user', where: { secretHash: hashSecret(secret) } });
  return token && { userId: token.userId, name: token.user.name, readOnly: token.readOnly };
}

async function bySession(
  db: DbTransaction,
  secret: string | undefined,
  now: Date,
): Promise<Identity | undefined> {
  if (secret === undefined) return undefined;
  const where = { secretHash: hashSecret(secret), expiresAt: { [Op.gt]: now.toISOString() } };
  const session = await db.findOne(SessionModel, { include: 'user', where });
  return session && { userId: session.userId, name: session.user.name, readOnly: false };
}
