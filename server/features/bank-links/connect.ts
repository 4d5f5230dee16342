import { randomUUID } from 'node:crypto';
import type { LinkAccess } from '../../contract/bank-links.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { BankLinkModel } from '../../database/models/bank-link.js';
import { LinkSecretModel } from '../../database/models/link-secret.js';
import type { Context } from '../../routing/route.js';
import { fetchLink } from './fetch-link.js';
import { asProblem } from './providers/provider.js';
import { PROVIDERS } from './providers/providers.js';
import { callOf, findLink, readSecret, updateLink } from './stored-links.js';
import { nextDueAfter } from './turns.js';
import { ownKey, seal } from './vault.js';

/** Makes a link, or with `id` gives a link new access and keeps its accounts. Returns the link's id. */
export async function connect(context: Context, access: LinkAccess, id?: number): Promise<number> {
  const { database } = context;
  const likeId = 'likeId' in access ? access.likeId : undefined;
  const [old, like] = await Promise.all(
    [id, likeId].map(async (each) =>
      each === undefined ? undefined : database.read((db) => findLink(db, each)),
    ),
  );
  if ([old, like].some((link) => link && link.provider !== access.provider)) throw otherProvider();
  // A setup token works once, so it is not spent before its answer can be stored.
  await ownKey(context);
  const call = await callOf(context);
  const secret = await PROVIDERS[access.provider].connect(
    access,
    call,
    (like && (await readSecret(context, like))) as never,
  );
  const secretId = randomUUID();
  const sealed = await seal(context, secretId, secret);

  const { result: linkId } = await database.write({}, async (write) => {
    await write.create(LinkSecretModel, {
      id: secretId,
      sealed,
      requestTimes: [],
      dueAt: nextDueAfter(write.now),
      busyUntil: null,
    });
    const state = { secretId, problems: [], consentEnds: null };
    write.markChanged();
    if (!old) {
      const row = {
        id: write.nextId(BankLinkModel),
        provider: access.provider,
        accounts: [],
        fetchedAt: null,
        ...state,
      };
      await write.create(BankLinkModel, row);
      return row.id;
    }
    await write.destroy(LinkSecretModel, { where: { id: old.secretId } });
    await updateLink(write, old.id, state);
    return old.id;
  });
  if (access.provider === 'simplefin') await fetchLink(context, linkId, { listsOnly: true });
  return linkId;
}

/** What has been fetched stays in the book. */
export async function unlink(context: Context, id: number): Promise<void> {
  const link = await context.database.read((db) => findLink(db, id));
  const secret = await readSecret(context, link);
  await context.database.write({}, async (write) => {
    await write.destroy(BankLinkModel, { where: { id } });
    await write.destroy(LinkSecretModel, { where: { id: link.secretId } });
    write.markChanged();
  });
  // A provider that cannot be told changes nothing, since cash has forgotten the access already.
  if (secret !== undefined)
    await PROVIDERS[link.provider].end?.(secret as never, await callOf(context)).catch(asProblem);
}

export function otherProvider(): Refusal {
  return Refusal.ofField('invalid_field', 'provider', msg('link.otherProvider'));
}
