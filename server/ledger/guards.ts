// The checks for every change to an entry, whether a form, an import, a schedule or an undo makes it.
import { crossesCurrencies } from '../contract/currencies.js';
import { MAX_BALANCE } from '../contract/limits.js';
import { msg } from '../contract/message.js';
import { Refusal } from '../contract/refusal.js';
import type { Posting } from '../contract/transactions.js';
import { type Decided, postingsOf, type StoredEntry, type StoredMovement } from './entry.js';
import { reversed } from './holdings.js';
import { connectedAccount, type Ledger, namedAccount, namedRealAccount, refuseIfArchived } from './ledger.js';
import { netPostings } from './postings.js';

/** The change to the holdings when one entry replaces another, if the ledger allows it. */
export function allowedChange(ledger: Ledger, before: Decided | null, after: Decided | null): Posting[] {
  if (before?.transactions === after?.transactions) return [];
  for (const transaction of after?.transactions ?? []) {
    const { sourceId, targetId, realAccountId, convertedAmount } = transaction;
    if (sourceId !== null) namedAccount(ledger, sourceId, 'sourceId');
    if (targetId !== null) namedAccount(ledger, targetId, 'targetId');
    if (realAccountId !== null) namedRealAccount(ledger, realAccountId, 'realAccountId');
    if (crossesCurrencies(ledger, transaction) === (convertedAmount === undefined))
      throw new Refusal('currency_mismatch', msg('currency.outdated'));
  }
  const change = netPostings([...reversed(postingsOf(before)), ...postingsOf(after)]);
  for (const { accountId, realAccountId, amount } of change) {
    namedRealAccount(ledger, realAccountId, 'realAccountId');
    refuseIfArchived(ledger.accounts.get(accountId));
    refuseIfArchived(connectedAccount(ledger, realAccountId));
    if (Math.abs(ledger.holdings.amount(accountId, realAccountId) + amount) > MAX_BALANCE)
      throw balanceTooLarge();
  }
  return change;
}

export function balanceTooLarge(): Refusal {
  return Refusal.ofField('invalid_field', 'amount', msg('entry.balanceTooLarge'));
}

/** Refuses to change what the bank has confirmed, unless the user has been asked. */
export function refuseIfConfirmed(ledger: Ledger, before: StoredEntry, after: StoredEntry | null): void {
  const disturbed = before.bankMovements.find((movement) => isDisturbed(movement, before, after));
  if (!disturbed) return;
  const bank = ledger.realAccounts.get(disturbed.realAccountId)?.name ?? 'the bank';
  throw new Refusal(
    'movement_confirmed',
    msg('entry.confirmed', { date: before.date, state: disturbed.state, bank }),
  );
}

function isDisturbed(movement: StoredMovement, before: StoredEntry, after: StoredEntry | null): boolean {
  if (movement.state === 'uncleared') return false;
  const successor = after?.bankMovements.find(
    ({ realAccountId }) => realAccountId === movement.realAccountId,
  );
  if (successor?.amount !== movement.amount) return true;
  return movement.state === 'reconciled' && (successor.state !== 'reconciled' || after?.date !== before.date);
}
