import type { AccountOrder, AccountPatch, RealAccountPatch } from '../../contract/accounts.js';
import { msg } from '../../contract/message.js';
import type { Message } from '../../contract/messages/formats.js';
import { forItem, Refusal } from '../../contract/refusal.js';
import type { AccountRow } from '../../database/models/account.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { connectedAccount, namedAccount, refuseIfArchived } from '../../ledger/ledger.js';
import { cardTermsOf } from './card-terms.js';
import { findAccount, findRealAccount } from './present.js';
import { saveAccount, saveRealAccount } from './save.js';

/** Whether its holdings allow the connection or the archiving is checked with the invariant. */
export async function updateAccount(write: UnitOfWork, id: number, patch: AccountPatch): Promise<void> {
  const before = findAccount(write.ledger, id);
  const after = { ...before, ...patch };
  if (before.archived && after.realAccountId !== before.realAccountId) refuseIfArchived(after);
  await saveAccount(write, after);
  if (after.name !== before.name && after.realAccountId !== null) {
    await saveRealAccount(write, { ...findRealAccount(write.ledger, after.realAccountId), name: after.name });
  }
  if (
    patch.currency !== undefined &&
    after.realAccountId !== null &&
    after.realAccountId === before.realAccountId
  )
    await saveRealAccount(write, {
      ...findRealAccount(write.ledger, after.realAccountId),
      currency: patch.currency,
    });
  write.describe(describeUpdate(before, after));
}

export async function updateRealAccount(
  write: UnitOfWork,
  id: number,
  patch: RealAccountPatch,
): Promise<void> {
  const before = findRealAccount(write.ledger, id);
  const { name = before.name } = patch;
  const { kind = before.kind } = patch;
  await saveRealAccount(write, {
    ...before,
    ...patch,
    ...cardTermsOf(kind, patch, before),
    loan: kind === 'loan' ? before.loan : null,
  });
  const owner = connectedAccount(write.ledger, id);
  if (owner && patch.name !== undefined)
    await saveAccount(write, { ...findAccount(write.ledger, owner.id), name });
  if (owner && patch.currency !== undefined)
    await saveAccount(write, { ...findAccount(write.ledger, owner.id), currency: patch.currency });
  write.describe(
    name === before.name
      ? msg('history.accountChanged', { name })
      : msg('history.renamed', { from: before.name, to: name }),
  );
}

export async function reorderAccounts(write: UnitOfWork, { accounts }: AccountOrder): Promise<void> {
  const ids = accounts.map(({ id }, index) =>
    forItem('accounts', index, () => namedAccount(write.ledger, id, 'id').id),
  );
  if (new Set(ids).size < ids.length)
    throw Refusal.ofField('invalid_field', 'accounts', msg('account.namedTwice'));
  const positions = ids.map((id) => findAccount(write.ledger, id).position).sort((a, b) => a - b);
  for (const [index, placed] of accounts.entries()) {
    const account = findAccount(write.ledger, placed.id);
    await saveAccount(write, { ...account, ...placed, position: positions[index] ?? account.position });
  }
  write.describe(msg('history.accountsRearranged'));
}

function describeUpdate(before: AccountRow, after: AccountRow): Message {
  const { name } = after;
  if (after.archived !== before.archived)
    return msg(after.archived ? 'history.accountArchived' : 'history.accountReopened', { name });
  if (after.realAccountId !== before.realAccountId) {
    return msg(after.realAccountId === null ? 'history.accountDisconnected' : 'history.accountConnected', {
      name,
    });
  }
  return after.name === before.name
    ? msg('history.accountChanged', { name: after.name })
    : msg('history.renamed', { from: before.name, to: after.name });
}
