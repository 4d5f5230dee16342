import type { Part } from '@contract/entries';
import type { KnownAccounts } from '../../book/book-state';
import { realAccountBeneath } from '../entries/entry-write';
import { type EntryDraft, fitsForm } from './entry-draft';
import { pinnedRealAccount } from './paying-account';

/** As much of a payee's last entry as can be recorded again in a form that began as `initial`. */
export function repeatableParts(last: readonly Part[], initial: EntryDraft, known: KnownAccounts): Part[] {
  const pinned = pinnedRealAccount(initial, known);
  const isOpen = (accountId?: number | null): boolean =>
    !accountId || known.accounts.get(accountId)?.archived === false;
  const parts = last.flatMap((part) => {
    const accountId = part.sourceId ?? part.targetId;
    const real = pinned ?? known.realAccounts.get(part.realAccountId ?? 0);
    const isPayable =
      real && isOpen(real.accountId) && real === (realAccountBeneath(accountId, known) ?? real);
    return isPayable && isOpen(accountId) ? { ...part, realAccountId: real.id } : [];
  });
  return fitsForm(parts) ? parts : [];
}
