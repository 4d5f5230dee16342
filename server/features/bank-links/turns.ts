// When a link may be fetched. The database decides, so that several servers keep to one provider's limits together.
import { msg } from '../../contract/message.js';
import type { Database } from '../../database/database.js';
import { LinkSecretModel } from '../../database/models/link-secret.js';
import { LinkFault } from './providers/provider.js';

const HOUR_MS = 3_600_000;
/** Four times a day, which is what many European banks allow while the user is away. */
const FETCH_EVERY_MS = 6 * HOUR_MS;
/** SimpleFIN disables a token that makes more. */
const MAX_REQUESTS_A_DAY = 24;
export const MAX_FETCH_MS = 5 * 60_000;

export function nextDueAfter(now: Date): string {
  return new Date(now.getTime() + FETCH_EVERY_MS).toISOString();
}

/** Takes the link's turn to make some requests, or throws the reason why not. Call `endTurn` afterwards. */
export function takeTurn(
  database: Database,
  id: string,
  { cost, onlyIfDue }: { cost: number; onlyIfDue: boolean },
): Promise<void> {
  return database.withBookLock(async (db) => {
    const now = database.clock();
    const at = (ms: number): string => new Date(now.getTime() + ms).toISOString();
    const stored = await db.findOne(LinkSecretModel, { where: { id } });
    if (!stored || (stored.busyUntil ?? '') > at(0) || (onlyIfDue && stored.dueAt > at(0)))
      throw new LinkFault('wait', msg('link.busy'));

    const requestTimes = [
      ...stored.requestTimes.filter((time) => time > at(-24 * HOUR_MS)),
      ...Array<string>(cost).fill(at(0)),
    ];
    const inTheWay = requestTimes.at(-MAX_REQUESTS_A_DAY - 1);
    if (inTheWay !== undefined)
      throw new LinkFault(
        'wait',
        msg('link.wait', { hours: Math.ceil(24 - (now.getTime() - Date.parse(inTheWay)) / HOUR_MS) }),
      );
    // A server that dies in a fetch keeps the turn only for a while.
    await db.update(LinkSecretModel, id, {
      requestTimes,
      dueAt: nextDueAfter(now),
      busyUntil: at(2 * MAX_FETCH_MS),
    });
  });
}

export function endTurn(database: Database, id: string): Promise<void> {
  return database.withBookLock((db) => db.update(LinkSecretModel, id, { busyUntil: null }));
}
