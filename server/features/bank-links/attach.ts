import type { AccountChoices, StoredAccount } from '../../contract/bank-links.js';
import { realAccountCurrency } from '../../contract/currencies.js';
import { msg } from '../../contract/message.js';
import { forItem, Refusal } from '../../contract/refusal.js';
import { BankLinkModel, type BankLinkRow } from '../../database/models/bank-link.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { sideOf } from '../../ledger/ledger.js';
import { createRealAccount } from '../accounts/index.js';
import { findLink, nameOfLink, updateLink } from './stored-links.js';

type Choice = AccountChoices['accounts'][number];

/** Says where each account's rows go. A real account takes the rows of one at most, so any other lets go of it. */
export async function attachAccounts(
  write: UnitOfWork,
  id: number,
  { accounts: choices }: AccountChoices,
): Promise<void> {
  const link = await findLink(write, id);
  const changed = new Map<string, StoredAccount>();
  const takenIds = new Set<number | null>();
  for (const [index, choice] of choices.entries()) {
    const account = await attached(write, link, choice).catch((error: unknown) =>
      forItem('accounts', index, () => {
        throw error;
      }),
    );
    if (account.realAccountId !== null && takenIds.has(account.realAccountId))
      throw Refusal.ofField('invalid_field', `accounts.${index}.realAccountId`, msg('link.attachedTwice'));
    if (account.realAccountId !== null) takenIds.add(account.realAccountId);
    changed.set(account.key, account);
  }

  for (const each of await write.findAll(BankLinkModel)) {
    const accounts = each.accounts
      .map(
        (account) =>
          (each.id === id ? changed.get(account.key) : undefined) ??
          (takenIds.has(account.realAccountId) ? { ...account, realAccountId: null } : account),
      )
      .filter(({ missing, realAccountId }) => !missing || realAccountId !== null);
    await updateLink(write, each.id, { accounts });
  }
  write.describe(msg('history.linkAccountsAdded', { name: nameOfLink(link) }));
}

async function attached(
  write: UnitOfWork,
  link: BankLinkRow,
  { key, newAccount, ...choice }: Choice,
): Promise<StoredAccount> {
  const account = link.accounts.find((each) => each.key === key);
  if (!account) throw Refusal.ofField('invalid_field', 'key', msg('link.unknownAccount'));
  const { name, currency } = account;
  const { inverted = account.inverted, realAccountId = account.realAccountId } = newAccount
    ? { ...choice, ...(await createRealAccount(write, { ...newAccount, currency })) }
    : choice;
  if (realAccountId === account.realAccountId) return { ...account, inverted };

  if (realAccountId !== null) {
    sideOf(write.ledger, realAccountId, 'realAccountId');
    if (realAccountCurrency(write.ledger, realAccountId) !== currency)
      throw Refusal.ofField(
        'currency_mismatch',
        'realAccountId',
        msg('link.otherCurrency', { name, currency }),
      );
  }
  return {
    ...account,
    inverted,
    realAccountId,
    fetchedThrough: null,
    hasBroughtRows: false,
    madeForLink: newAccount !== undefined,
    needsOpening: newAccount !== undefined,
  };
}
