// The steps that only a link to Enable Banking has.
import type { BankList, ConsentRequest, ConsentStart } from '../../contract/bank-links.js';
import { Refusal } from '../../contract/refusal.js';
import type { BankLinkRow } from '../../database/models/bank-link.js';
import { LinkSecretModel } from '../../database/models/link-secret.js';
import type { Context } from '../../routing/route.js';
import { otherProvider } from './connect.js';
import { fetchLink } from './fetch-link.js';
import { EnableBankingClient, type EnableBankingSecret } from './providers/enable-banking-client.js';
import {
  badReturn,
  beginConsent,
  finishConsent,
  listBanks,
  readBankReturn,
} from './providers/enable-banking-consent.js';
import type { ProviderCall } from './providers/provider.js';
import { callOf, findLink, needsLinking, readSecret, updateLink } from './stored-links.js';
import { seal } from './vault.js';

export async function readBankNames(context: Context, id: number, country: string): Promise<BankList> {
  const { secret, call } = await open(context, id);
  const banks = await listBanks(new EnableBankingClient(secret, call), country);
  return { names: [...new Set(banks.map(({ name }) => name))].sort((a, b) => a.localeCompare(b)) };
}

export async function startConsent(
  context: Context,
  id: number,
  request: ConsentRequest,
): Promise<ConsentStart> {
  const { link, secret, call } = await open(context, id);
  const begun = await beginConsent(secret, { ...request, linkId: id }, call);
  await storeSecret(context, link, begun.secret);
  return begun.start;
}

/** Returns the link's id. */
export async function endConsent(
  context: Context,
  address: string,
  user: ProviderCall['user'],
): Promise<number> {
  const bankReturn = readBankReturn(address);
  const { link, secret, call } = await open(context, bankReturn.linkId).catch((error: unknown) => {
    throw error instanceof Refusal && error.code !== 'unavailable' ? badReturn() : error;
  });
  const knownIds = link.accounts.map(({ remoteId }) => remoteId);
  const finished = await finishConsent(secret, { ...bankReturn, knownIds }, call);
  await storeSecret(context, link, finished.secret, { consentEnds: finished.consentEnds, problems: [] });
  await fetchLink(context, link.id, { listsOnly: true, user });
  return link.id;
}

async function open(
  context: Context,
  id: number,
): Promise<{ link: BankLinkRow; secret: EnableBankingSecret; call: ProviderCall }> {
  const link = await context.database.read((db) => findLink(db, id));
  if (link.provider !== 'enableBanking') throw otherProvider();
  const secret = (await readSecret(context, link)) as EnableBankingSecret | undefined;
  if (!secret) throw needsLinking(link);
  return { link, secret, call: await callOf(context) };
}

async function storeSecret(
  context: Context,
  link: BankLinkRow,
  secret: EnableBankingSecret,
  change?: Partial<BankLinkRow>,
): Promise<void> {
  const sealed = await seal(context, link.secretId, secret);
  await context.database.write({}, async (write) => {
    await write.update(LinkSecretModel, link.secretId, { sealed });
    if (change) await updateLink(write, link.id, change);
  });
}
