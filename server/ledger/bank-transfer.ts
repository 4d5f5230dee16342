import type { BankTransferTerms } from '../contract/entries.js';
import { MAX_AMOUNT } from '../contract/limits.js';
import { type Money, negate } from '../contract/money.js';
import { Refusal } from '../contract/refusal.js';
import type { PotShare } from '../contract/settlements.js';
import { decideInTurn, type Decision, type Flow } from './decide.js';
import { connectedAccount, type Ledger, namedRealAccount, refuseIfArchived } from './ledger.js';
import { settlementsOf, turnedAround } from './settlements.js';

/** A real account with its connected account. */
interface Side {
  readonly realAccountId: number;
  readonly accountId: number;
}

/**
 * The transactions of one transfer between two real accounts. They square pots without changing any pot's
 * balance, and their bank movements add up to exactly the amount.
 */
export function decideBankTransfer(ledger: Ledger, terms: BankTransferTerms): Decision[] {
  if (terms.fromRealAccountId === terms.toRealAccountId) {
    throw Refusal.ofField('same_account', 'toRealAccountId', 'Choose two different accounts.');
  }
  const from = sideOf(ledger, terms.fromRealAccountId, 'fromRealAccountId');
  const to = sideOf(ledger, terms.toRealAccountId, 'toRealAccountId');

  const flows: Flow[] = [];
  let left = terms.amount;
  for (const share of sharesInTurn(ledger, terms)) {
    // A share that goes the other way is negative, so it is always taken whole and leaves more for the rest.
    const amount = terms.squareAll ? share.amount : Math.min(share.amount, left);
    if (amount > 0) flows.push(...squaring(share.accountId, amount, from, to));
    if (amount < 0) flows.push(...squaring(share.accountId, negate(amount), to, from));
    left -= amount;
  }
  // With nothing to square, a transfer of zero is recorded like any other transaction of zero.
  if (left > 0 || flows.length === 0) flows.push(between(from, to, left));
  if (left < 0) flows.push(between(to, from, negate(left)));

  if (flows.some(({ amount }) => amount > MAX_AMOUNT)) {
    throw Refusal.ofField('invalid_field', 'amount', 'This would move more at once than cash can record.');
  }
  return decideInTurn(ledger, flows);
}

function sideOf(ledger: Ledger, realAccountId: number, field: string): Side {
  const { name } = namedRealAccount(ledger, realAccountId, field);
  const account = connectedAccount(ledger, realAccountId);
  if (!account) {
    throw Refusal.ofField('invalid_field', field, `${name} is disconnected. Connect an account to it first.`);
  }
  refuseIfArchived(account, field);
  return { realAccountId, accountId: account.id };
}

/** The pots' shares of the pair's settlement, in the transfer's direction: those against it first, then by id. */
function sharesInTurn(ledger: Ledger, { fromRealAccountId, toRealAccountId }: BankTransferTerms): PotShare[] {
  const settlement = settlementsOf(ledger)
    .flatMap((line) => [line, turnedAround(line)])
    .find((line) => line.fromRealAccountId === fromRealAccountId && line.toRealAccountId === toRealAccountId);
  return (settlement?.pots ?? []).toSorted(
    (a, b) => Math.sign(a.amount) - Math.sign(b.amount) || a.accountId - b.accountId,
  );
}

/** The pot hands its money to the other side (case C), and gets it back there (case B). */
function squaring(potId: number, amount: Money, from: Side, to: Side): Flow[] {
  return [
    { amount, sourceId: potId, targetId: to.accountId, realAccountId: from.realAccountId },
    { amount, sourceId: to.accountId, targetId: potId },
  ];
}

function between(from: Side, to: Side, amount: Money): Flow {
  return { amount, sourceId: from.accountId, targetId: to.accountId };
}
