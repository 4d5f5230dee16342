import { createHash } from 'node:crypto';
import type { Request } from 'express';
import { Op } from 'sequelize';
import { Refusal } from '../contract/refusal.js';
import { IdempotencyKeyModel } from '../database/models/idempotency-key.js';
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
    throw new Refusal('malformed_request', `An Idempotency-Key has 1 to ${MAX_KEY_LENGTH} characters.`);
  }
  const keyHash = digest([caller?.userId, key]);
  const requestHash = digest([request.originalUrl, fileDigest ?? request.body]);

  return async (write) => {
    const first = await write.findOne(IdempotencyKeyModel, { where: { keyHash } });
    if (first?.requestHash === requestHash) return first.answer.body as Result;
    if (first) {
      throw new Refusal(
        'idempotency_key_reused',
        'This Idempotency-Key was used for another request. Send a new key.',
      );
    }
    const body = await work(write);
    const expiry = new Date(write.now.getTime() - KEPT_FOR_MS).toISOString();
    await write.destroy(IdempotencyKeyModel, { where: { at: { [Op.lt]: expiry } } });
    await write.create(IdempotencyKeyModel, {
      keyHash,
      requestHash,
      at: write.now.toISOString(),
      answer: { body },
    });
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
