import { msg } from '../contract/message.js';
import { type Money, negate } from '../contract/money.js';
import { Refusal } from '../contract/refusal.js';
import type { LedgerCase, Posting } from '../contract/transactions.js';
import { drawFromPot, payingRealAccount } from './draw.js';
import type { Share } from './holdings.js';
import {
  type Ledger,
  type LedgerAccount,
  namedAccount,
  namedRealAccount,
  refuseIfArchived,
} from './ledger.js';
import { netPostings } from './postings.js';

/** How much should go from where to where. */
export interface Flow {
  readonly amount: Money;
  readonly sourceId: number | null;
  readonly targetId: number | null;
  readonly realAccountId?: number | null;
}

/** A flow, and what it means for the holdings. */
export interface Decision extends Flow {
  readonly realAccountId: number | null;
  readonly case: LedgerCase;
  readonly postings: readonly Posting[];
}

type Outcome = Pick<Decision, 'realAccountId' | 'case' | 'postings'>;

/** Works out a transaction's postings from the holdings as they stand. docs/ledger.md gives the rules. */
export function decide(ledger: Ledger, flow: Flow, drawnBefore: readonly Share[] = []): Decision {
  const { amount, sourceId, targetId } = flow;
  if (sourceId !== null && sourceId === targetId) {
    throw Refusal.ofField('same_account', 'targetId', msg('account.same'));
  }
  const source = openAccount(ledger, sourceId, 'sourceId');
  const target = openAccount(ledger, targetId, 'targetId');
  const named = flow.realAccountId ?? null;
  if (named !== null) namedRealAccount(ledger, named, 'realAccountId');

  let outcome: Outcome;
  if (source && target) outcome = transfer(ledger, { source, target, amount, named, drawnBefore });
  else if (target) outcome = payment(ledger, 'E', target, amount, named);
  else if (source) outcome = payment(ledger, 'F', source, negate(amount), named);
  else throw Refusal.ofField('no_account', 'sourceId', msg('entry.noAccount'));
  return { amount, sourceId, targetId, ...outcome };
}

/** Decides flows one after another, each seeing those before it. */
export function decideInTurn(ledger: Ledger, flows: readonly Flow[]): Decision[] {
  const holdings = ledger.holdings.fork();
  return flows.map((flow) => {
    const decision = decide({ ...ledger, holdings }, flow);
    holdings.add(decision.postings);
    return decision;
  });
}

function payment(
  ledger: Ledger,
  kind: 'E' | 'F',
  account: LedgerAccount,
  change: Money,
  named: number | null,
): Outcome {
  const realAccountId = ownRealAccount(account, named) ?? named ?? payingRealAccount(ledger, account);
  return {
    case: kind,
    realAccountId,
    postings: netPostings([{ accountId: account.id, realAccountId, amount: change }]),
  };
}

interface Transfer {
  readonly source: LedgerAccount;
  readonly target: LedgerAccount;
  readonly amount: Money;
  readonly named: number | null;
  readonly drawnBefore: readonly Share[];
}

function transfer(ledger: Ledger, { source, target, amount, named, drawnBefore }: Transfer): Outcome {
  const destinationId = target.realAccountId;
  const originId = ownRealAccount(source, named) ?? named;
  const shares =
    originId === null
      ? drawFromPot(ledger, { pot: source, amount, destinationId, drawnBefore })
      : [{ realAccountId: originId, amount }];
  const postings = shares.flatMap((share) => [
    { accountId: source.id, realAccountId: share.realAccountId, amount: negate(share.amount) },
    { accountId: target.id, realAccountId: destinationId ?? share.realAccountId, amount: share.amount },
  ]);
  return source.realAccountId === null
    ? { case: destinationId === null ? 'A' : 'C', realAccountId: named, postings: netPostings(postings) }
    : { case: destinationId === null ? 'B' : 'D', realAccountId: null, postings: netPostings(postings) };
}

function ownRealAccount(account: LedgerAccount, named: number | null): number | null {
  if (account.realAccountId === null || named === null || named === account.realAccountId)
    return account.realAccountId;
  const message = msg('account.ownRealAccount', { name: account.name });
  throw Refusal.ofField('real_account_mismatch', 'realAccountId', message);
}

function openAccount(ledger: Ledger, id: number | null, field: string): LedgerAccount | null {
  if (id === null) return null;
  const account = namedAccount(ledger, id, field);
  refuseIfArchived(account, field);
  return account;
}
