import { createHash } from 'node:crypto';
import type { Request } from 'express';
import { SHARED_KEY_PREFIX } from '../contract/limits.js';
import { msg } from '../contract/message.js';
import { Refusal } from '../contract/refusal.js';
import { IdempotencyKeyModel } from '../database/models/idempotency-key.js';
import { sql } from '../database/sql.js';
import type { UnitOfWork } from '../database/write/unit-of-work.js';
import type { Caller } from '../routing/route.js';

type Work<Result> = (write: UnitOfWork) => Result | Promise<Result>;

const MAX_KEY_LENGTH = 255;
const KEPT_FOR_MS = 30 * 86_400_000;

/** Makes the work of a POST happen once for its `Idempotency-Key`. The key is committed with the write, or not at all. */
export function once<Result>(
  request: Request,
  caller: Caller | null,
  work: Work<Result>,
  fileDigest?: string,
): Work<Result> {
  const key = request.get('Idempotency-Key');
  if (key === undefined || request.method !== 'POST') return work;
  if (key === '' || key.length > MAX_KEY_LENGTH) {
    throw new Refusal('malformed_request', msg('server.keyLength', { max: MAX_KEY_LENGTH }));
  }
  const keyHash = digest([key.startsWith(SHARED_KEY_PREFIX) ? undefined : caller?.userId, key]);
  const requestHash = digest([request.originalUrl, fileDigest ?? request.body]);

  return async (write) => {
    // Plain SQL, since every save from the browser has a key. Through the model, these three statements
    // would make a save a fifth slower.
    const [first] = await write.selectRows(IdempotencyKeyModel, sql`WHERE keyHash = ${keyHash}`);
    if (first?.requestHash === requestHash) return first.answer.body as Result;
    if (first) {
      throw new Refusal('idempotency_key_reused', msg('server.keyReused'));
    }
    const body = await work(write);
    const expiry = new Date(write.now.getTime() - KEPT_FOR_MS).toISOString();
    await write.execute(sql`DELETE FROM idempotency_keys WHERE at < ${expiry}`);
    await write.bulkInsert(IdempotencyKeyModel, [
      { keyHash, requestHash, at: write.now.toISOString(), answer: { body } },
    ]);
    return body;
  };
}

/** The order of an object's keys does not count. */
function digest(value: unknown): string {
  const sorted = (_key: string, inner: unknown): unknown =>
    typeof inner === 'object' && inner !== null && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).sort(([a], [b]) => (a < b ? -1 : 1)))
      : inner;
  return createHash('sha256').update(JSON.stringify(value, sorted)).digest('hex');
}
