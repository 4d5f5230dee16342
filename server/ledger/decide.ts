import { msg } from '../contract/message.js';
import { type Money, negate } from '../contract/money.js';
import { Refusal } from '../contract/refusal.js';
import type { LedgerCase, Posting } from '../contract/transactions.js';
import { type Convert, convertedAmountOf } from './conversion.js';
import { refuseUnlessSameCurrency } from './currencies.js';
import { drawFromPot, payingRealAccount } from './draw.js';
import type { Flow } from './flow.js';
import { foreignPaymentPostings } from './foreign-payment.js';
import type { Share } from './holdings.js';
import {
  type Ledger,
  type LedgerAccount,
  namedAccount,
  namedRealAccount,
  refuseIfArchived,
} from './ledger.js';
import { netPostings } from './postings.js';

/** A flow, and what it means for the holdings. */
export interface Decision extends Flow {
  /** Absent within one currency. */
  readonly convertedAmount?: Money;
  readonly realAccountId: number | null;
  readonly case: LedgerCase;
  readonly postings: readonly Posting[];
}

type Outcome = Pick<Decision, 'realAccountId' | 'case' | 'postings'>;

/** Works out a transaction's postings from the holdings as they stand. docs/ledger.md gives the rules. */
export function decide(
  ledger: Ledger,
  flow: Flow,
  drawnBefore: readonly Share[] = [],
  convert?: Convert,
): Decision {
  const { amount, sourceId, targetId } = flow;
  if (sourceId !== null && sourceId === targetId) {
    throw Refusal.ofField('same_account', 'targetId', msg('account.same'));
  }
  const source = openAccount(ledger, sourceId, 'sourceId');
  const target = openAccount(ledger, targetId, 'targetId');
  const named = flow.realAccountId ?? null;
  if (named !== null) namedRealAccount(ledger, named, 'realAccountId');

  const holder = source ?? target;
  if (!holder) throw Refusal.ofField('no_account', 'sourceId', msg('entry.noAccount'));
  const originId = ownRealAccount(holder, named) ?? named;
  if (source && target) refuseImpossibleExchange(ledger, source, target, named);

  const convertedAmount = convertedAmountOf(ledger, flow, convert);
  const terms = { amount, convertedAmount, originId, drawnBefore };
  const outcome =
    source && target
      ? transfer(ledger, source, target, terms)
      : payment(ledger, source ? 'F' : 'E', holder, terms);
  const decision = { amount, sourceId, targetId, ...outcome };
  return convertedAmount === undefined ? decision : { ...decision, convertedAmount };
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

interface Terms {
  readonly amount: Money;
  readonly convertedAmount: Money | undefined;
  /** The real account that the flow names, or that its connected account has. */
  readonly originId: number | null;
  readonly drawnBefore: readonly Share[];
}

function payment(ledger: Ledger, kind: 'E' | 'F', account: LedgerAccount, terms: Terms): Outcome {
  const { amount, convertedAmount, originId, drawnBefore } = terms;
  const realAccountId = originId ?? payingRealAccount(ledger, account);
  const signed = (size: Money): Money => (kind === 'F' ? negate(size) : size);
  const change = signed(amount);
  const postings =
    convertedAmount === undefined
      ? [{ accountId: account.id, realAccountId, amount: change }]
      : foreignPaymentPostings(ledger, {
          pot: account,
          realAccountId,
          change,
          convertedChange: signed(convertedAmount),
          drawnBefore,
        });
  return { case: kind, realAccountId, postings: netPostings(postings) };
}

function transfer(ledger: Ledger, source: LedgerAccount, target: LedgerAccount, terms: Terms): Outcome {
  const { amount, convertedAmount, originId, drawnBefore } = terms;
  const destinationId = target.realAccountId;
  const taken =
    originId === null
      ? drawFromPot(ledger, { pot: source, amount, destinationId, drawnBefore })
      : [{ realAccountId: originId, amount }];
  const given =
    destinationId === null ? taken : [{ realAccountId: destinationId, amount: convertedAmount ?? amount }];
  const postings = netPostings([
    ...taken.map((share) => ({
      accountId: source.id,
      realAccountId: share.realAccountId,
      amount: negate(share.amount),
    })),
    ...given.map((share) => ({
      accountId: target.id,
      realAccountId: share.realAccountId,
      amount: share.amount,
    })),
  ]);
  return source.realAccountId === null
    ? { case: destinationId === null ? 'A' : 'C', realAccountId: originId, postings }
    : { case: destinationId === null ? 'B' : 'D', realAccountId: null, postings };
}

/** Only a bank exchanges money. A move into a pot stays where it lies, and so keeps its currency. */
function refuseImpossibleExchange(
  ledger: Ledger,
  source: LedgerAccount,
  target: LedgerAccount,
  named: number | null,
): void {
  if (target.realAccountId === null)
    refuseUnlessSameCurrency(ledger, [source, target], 'targetId', 'currency.intoPot');
  if (named !== null)
    refuseUnlessSameCurrency(
      ledger,
      [source, namedRealAccount(ledger, named, 'realAccountId')],
      'realAccountId',
    );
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
