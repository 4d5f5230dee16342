import type { BankTransferTerms } from '../contract/entries.js';
import { MAX_AMOUNT } from '../contract/limits.js';
import { msg } from '../contract/message.js';
import { type Money, negate } from '../contract/money.js';
import { Refusal } from '../contract/refusal.js';
import type { PotShare } from '../contract/settlements.js';
import { refuseUnlessSameCurrency } from './currencies.js';
import { decideInTurn, type Decision } from './decide.js';
import type { Flow } from './flow.js';
import { type Ledger, namedAccount, type Side, sideOf } from './ledger.js';
import { settlementBetween } from './settlements.js';

/**
 * The transactions of one transfer between two real accounts. They square pots without changing any pot's
 * balance, and their bank movements add up to exactly the amount.
 */
export function decideBankTransfer(ledger: Ledger, terms: BankTransferTerms): Decision[] {
  if (terms.fromRealAccountId === terms.toRealAccountId) {
    throw Refusal.ofField('same_account', 'toRealAccountId', msg('account.same'));
  }
  const from = sideOf(ledger, terms.fromRealAccountId, 'fromRealAccountId');
  const to = sideOf(ledger, terms.toRealAccountId, 'toRealAccountId');

  refuseUnlessSameCurrency(
    ledger,
    [namedAccount(ledger, from.accountId, ''), namedAccount(ledger, to.accountId, '')],
    'toRealAccountId',
  );

  const flows: Flow[] = [];
  let left = terms.amount;
  for (const share of sharesInTurn(ledger, terms)) {
    // A share against the transfer's direction is negative, so it is taken whole and raises `left`.
    const amount = terms.squareAll ? share.amount : Math.min(share.amount, left);
    flows.push(...squaring(share.accountId, amount, from, to));
    left -= amount;
  }
  // With nothing to square, a transfer of zero is recorded like any other transaction of zero.
  if (left !== 0 || flows.length === 0) flows.push(between(from, to, left));

  if (flows.some(({ amount }) => amount > MAX_AMOUNT)) {
    throw Refusal.ofField('invalid_field', 'amount', msg('entry.tooMuch'));
  }
  return decideInTurn(ledger, flows);
}

/**
 * The pots' shares of the settlement between the two real accounts, signed in the transfer's direction.
 * Negative shares come first, and each group is ordered by pot id.
 */
function sharesInTurn(ledger: Ledger, terms: BankTransferTerms): PotShare[] {
  return (settlementBetween(ledger, terms)?.pots ?? []).toSorted(
    (a, b) => Math.sign(a.amount) - Math.sign(b.amount) || a.accountId - b.accountId,
  );
}

/**
 * Squares a pot in two steps: the pot gives its money in `from` to the connected account of `to` (case C),
 * which gives the same amount back (case B). A negative amount swaps `from` and `to`.
 */
export function squaring(potId: number, amount: Money, from: Side, to: Side): Flow[] {
  if (amount <= 0) return amount === 0 ? [] : squaring(potId, negate(amount), to, from);
  return [
    { amount, sourceId: potId, targetId: to.accountId, realAccountId: from.realAccountId },
    { amount, sourceId: to.accountId, targetId: potId },
  ];
}

export function between(from: Side, to: Side, amount: Money): Flow {
  return amount < 0
    ? between(to, from, negate(amount))
    : { amount, sourceId: from.accountId, targetId: to.accountId };
}
