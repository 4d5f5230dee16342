import type { Account } from '@contract/accounts';
import type { EntryPrefill } from '../book-actions';

/**
 * A transfer into the pot, prefilled with the amount by which the pot is overspent, if any. The source is
 * the first account, in the user's order, that has enough money.
 */
export function putInto(pot: Account, fundingAccounts: readonly Account[]): EntryPrefill {
  const amount = Math.max(0, -pot.balance);
  const source = fundingAccounts.find(({ balance }) => balance > 0 && balance >= amount);
  return { kind: 'transfer', parts: [{ amount, sourceId: source?.id ?? null, targetId: pot.id }] };
}

export function takeFrom(pot: Account): EntryPrefill {
  return { kind: 'transfer', parts: [{ amount: 0, sourceId: pot.id, targetId: null }] };
}

export function spendFrom(accountId: number): EntryPrefill {
  return { kind: 'expense', parts: [{ amount: 0, sourceId: accountId }] };
}
