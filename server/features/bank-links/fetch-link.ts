import type { FetchResult, LinkProblem } from '../../contract/bank-links.js';
import { dateIn, type IsoDate } from '../../contract/dates.js';
import type { UnitOfWork, WriteOptions } from '../../database/write/unit-of-work.js';
import type { Context } from '../../routing/route.js';
import { afterUndo, readFirstDays } from './periods.js';
import { asProblem, type ProviderCall } from './providers/provider.js';
import { PROVIDERS } from './providers/providers.js';
import { storeReading } from './store-reading.js';
import { callOf, findLink, needsLinking, readSecret, updateLink } from './stored-links.js';
import { endTurn, MAX_FETCH_MS, takeTurn } from './turns.js';

export interface FetchOptions
  extends Pick<ProviderCall, 'signal' | 'user'>, Pick<WriteOptions, 'author' | 'automatic'> {
  /** Reads the accounts and their balances, and no rows. */
  readonly listsOnly?: boolean;
}

/** Fetches a link's rows and imports them. The book is not locked while the provider is asked. */
export async function fetchLink(
  context: Context,
  id: number,
  options: FetchOptions = {},
): Promise<FetchResult> {
  const { database } = context;
  const link = await database.read(async (db) => afterUndo(db, await findLink(db, id)));
  const signal = AbortSignal.any([
    AbortSignal.timeout(MAX_FETCH_MS),
    ...(options.signal ? [options.signal] : []),
  ]);
  const call = { ...(await callOf(context)), signal, user: options.user };
  const today = dateIn(call.timeZone, call.now);
  const wanted = {
    from: options.listsOnly
      ? new Map<string, IsoDate>()
      : await database.read((db) => readFirstDays(db, link, today)),
  };
  const provider = PROVIDERS[link.provider];

  const secret = await readSecret(context, link);
  try {
    if (secret === undefined) throw needsLinking(link);
    await takeTurn(database, link.secretId, {
      cost: provider.costOf(wanted, call),
      onlyIfDue: options.automatic ?? false,
    });
  } catch (error) {
    return { added: 0, matched: 0, skipped: 0, problems: [asProblem(error)] };
  }
  try {
    const reading = await provider
      .read(secret as never, wanted, call)
      .catch((error: unknown) => asProblem(error));
    options.signal?.throwIfAborted();
    const { result } = await database.write(
      { author: options.author, automatic: options.automatic },
      (write) =>
        'code' in reading ? storeFailure(write, id, reading) : storeReading(write, link, reading, wanted),
    );
    return result;
  } finally {
    await endTurn(database, link.secretId);
  }
}

async function storeFailure(write: UnitOfWork, id: number, problem: LinkProblem): Promise<FetchResult> {
  await updateLink(write, id, { problems: [problem] });
  return { added: 0, matched: 0, skipped: 0, problems: [problem] };
}
