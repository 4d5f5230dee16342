import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { BankLinkModel, type BankLinkRow } from '../../database/models/bank-link.js';
import { LinkSecretModel } from '../../database/models/link-secret.js';
import { readBookRow } from '../../database/read-ledger.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { Remote } from '../../network/remote.js';
import type { Context } from '../../routing/route.js';
import { LinkFault, type ProviderCall } from './providers/provider.js';
import { PROVIDERS } from './providers/providers.js';
import { unseal } from './vault.js';

export async function findLink(db: DbTransaction, id: number): Promise<BankLinkRow> {
  const link = await db.findByPk(BankLinkModel, id);
  if (!link) throw new Refusal('not_found', msg('link.notFound', { id }));
  return link;
}

export async function updateLink(write: UnitOfWork, id: number, change: Partial<BankLinkRow>): Promise<void> {
  await write.update(BankLinkModel, id, change);
  write.markChanged();
}

/** The banks that a link reaches, or else its provider. */
export function nameOfLink({ provider, accounts }: BankLinkRow): string {
  return (
    [...new Set(accounts.map(({ bank }) => bank))].filter(Boolean).join(', ') || PROVIDERS[provider].title
  );
}

/** Undefined if the book was restored without it, or if this server has another key. Only its provider knows its type. */
export async function readSecret(context: Context, { secretId }: BankLinkRow): Promise<unknown> {
  const stored = await context.database.read((db) =>
    db.findOne(LinkSecretModel, { where: { id: secretId } }),
  );
  return stored && unseal(context, secretId, stored.sealed);
}

export function needsLinking(link: BankLinkRow): LinkFault {
  return new LinkFault('link_again', msg('link.linkAgain', { name: nameOfLink(link) }));
}

export async function callOf({ database, remoteOptions, enableBankingUrl }: Context): Promise<ProviderCall> {
  const { timeZone } = await database.read(readBookRow);
  return { remote: new Remote(remoteOptions), now: database.clock(), timeZone, baseUrl: enableBankingUrl };
}
