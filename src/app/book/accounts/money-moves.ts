import type { Account, RealAccount } from '@contract/accounts';
import type { Part } from '@contract/entries';
import { type Money, negate } from '@contract/money';
import type { EntryPrefill } from '../book-actions';

/**
 * A transfer into the pot, prefilled with the amount by which the pot is overspent, if any. The source is
 * the first account, in the user's order, that has enough money.
 */
export function putInto(pot: Account, fundingAccounts: readonly Account[]): EntryPrefill {
  const amount = Math.max(0, -pot.balance);
  const source = fundingAccounts.find(
    ({ balance, currency }) => currency === pot.currency && balance > 0 && balance >= amount,
  );
  return { kind: 'transfer', parts: [{ amount, sourceId: source?.id ?? null, targetId: pot.id }] };
}

export function takeFrom(pot: Account): EntryPrefill {
  return { kind: 'transfer', parts: [{ amount: 0, sourceId: pot.id, targetId: null }] };
}

export function spendFrom(accountId: number): EntryPrefill {
  return { kind: 'expense', parts: [{ amount: 0, sourceId: accountId }] };
}

/** A payment into a card or a loan, from the first of the payers that is in its currency, or else from the first. */
export function payInto(
  { accountId, currency }: RealAccount,
  amount: Money,
  payers: readonly Account[],
): EntryPrefill {
  const payer = payers.find((candidate) => candidate.currency === currency) ?? payers[0];
  const amounts = !payer || payer.currency === currency ? { amount } : { amount: 0, convertedAmount: amount };
  return { kind: 'transfer', parts: [{ ...amounts, sourceId: payer?.id ?? null, targetId: accountId }] };
}

/** What a part adds at the bank. A transfer adds nothing. */
export function netAmount({ amount, sourceId, targetId }: Part): Money {
  if (!targetId) return negate(amount);
  return sourceId ? 0 : amount;
}
