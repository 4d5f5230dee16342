import type { Request } from 'express';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { Database } from '../../database/database.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { sql } from '../../database/sql.js';
import type { Caller, Route } from '../../routing/route.js';
import { hashSecret } from './secrets.js';
import { readSessionCookie } from './session-cookie.js';
import { hasUsers } from './users.js';

export type Access = Pick<Route, 'method' | 'isPublic' | 'isReadOnly' | 'needsSession'>;

type Identity = Caller & { readonly readOnly: number };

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
    if (await hasUsers(db)) throw new Refusal('sign_in_required', msg('user.signInRequired'));
    return null;
  });

  if (!identity) {
    // A proxy makes a stranger look like a visitor on loopback.
    if (request.headers['x-forwarded-for'] === undefined && request.headers.forwarded === undefined)
      return null;
    throw new Refusal('forbidden', msg('user.neededForProxy'));
  }
  if (token && route.needsSession) throw new Refusal('forbidden', msg('user.needsSession'));
  if (identity.readOnly && route.method !== 'get' && !route.isReadOnly) {
    throw new Refusal('forbidden', msg('user.readOnlyToken'));
  }
  return { userId: identity.userId, name: identity.name };
}

// These run before every request, and a model's `include` would make a small request a third slower.
async function byToken(db: DbTransaction, secret: string): Promise<Identity | undefined> {
  const [identity] = await db.select<Identity>(sql`
    SELECT t.userId, u.name, t.readOnly FROM tokens t JOIN users u ON u.id = t.userId
    WHERE t.secretHash = ${hashSecret(secret)}`);
  return identity;
}

async function bySession(
  db: DbTransaction,
  secret: string | undefined,
  now: Date,
): Promise<Identity | undefined> {
  if (secret === undefined) return undefined;
  const [identity] = await db.select<Identity>(sql`
    SELECT s.userId, u.name, 0 AS readOnly FROM sessions s JOIN users u ON u.id = s.userId
    WHERE s.secretHash = ${hashSecret(secret)} AND s.expiresAt > ${now.toISOString()}`);
  return identity;
}
