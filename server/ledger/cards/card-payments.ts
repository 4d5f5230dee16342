// A card payment pays for the pots' purchases up to its date, even for purchases that are entered or
// categorised later. So when the card's past changes, cash works out again which pots the payment squares.
// The payment's bank movements never change.
import type { IsoDate } from '../../contract/dates.js';
import type { BankTransferTerms } from '../../contract/entries.js';
import { MAX_DATE } from '../../contract/limits.js';
import { type Money, negate, sumAmounts } from '../../contract/money.js';
import type { Settlement } from '../../contract/settlements.js';
import type { Posting } from '../../contract/transactions.js';
import { between, decideBankTransfer, squaring } from '../bank-transfer.js';
import { decideInTurn, type Decision } from '../decide.js';
import { type Decided, postingsOf } from '../entry.js';
import type { Flow } from '../flow.js';
import { type ReadonlyHoldings, reversed } from '../holdings.js';
import { connectedAccount, isInUse, isOpenPot, type Ledger, sideOf } from '../ledger.js';
import { netPostings } from '../postings.js';
import { shareCardPayment } from './card-shares.js';

export interface CardPayment extends Decided {
  readonly date: IsoDate;
  readonly terms: BankTransferTerms;
}

export interface DatedPosting extends Posting {
  readonly date: IsoDate;
}

/**
 * Returns each payment's new transactions, or null for a payment that needs no change. `payments` are the
 * latest payments into their cards, and `later` has all other postings on those cards after the first
 * payment's day. Both lists are earliest first.
 */
export function resquare(
  ledger: Ledger,
  payments: readonly CardPayment[],
  later: readonly DatedPosting[],
): (Decision[] | null)[] {
  const today = ledger.holdings.fork();
  const onTheDay = ledger.holdings.fork();
  onTheDay.subtract([...later, ...payments.flatMap(postingsOf)]);

  let passed = 0;
  return payments.map((payment) => {
    for (let next = later[passed]; next && next.date <= payment.date; next = later[++passed])
      onTheDay.add([next]);
    today.subtract(postingsOf(payment));
    const transactions = redecide({ ...ledger, holdings: today }, onTheDay, payment);
    const postings = postingsOf(transactions ? { transactions } : payment);
    today.add(postings);
    onTheDay.add(postings);
    return transactions;
  });
}

/** The transactions of a card payment that is later than every other entry on the card. */
export function decideCardPayment(ledger: Ledger, transfer: Settlement): Decision[] {
  const { fromRealAccountId, toRealAccountId, amount } = transfer;
  const terms = { fromRealAccountId, toRealAccountId, amount, squareAll: false };
  const transactions = decideBankTransfer(ledger, terms);
  return redecide(ledger, ledger.holdings, { date: MAX_DATE, terms, transactions }) ?? transactions;
}

/**
 * How much of the pots' card debt a settlement squares with no money behind it: the squared total, less the
 * amount transferred and the credit in the card's connected account on that day.
 */
export function unpaidBy(ledger: Ledger, payment: CardPayment, later: readonly Posting[]): Money {
  const onTheDay = ledger.holdings.fork();
  onTheDay.subtract(later);
  const { amount, toRealAccountId } = payment.terms;
  const squared = sumAmounts(squaringsOf(ledger, payment));
  return Math.max(0, squared - amount - ownCredit(ledger, onTheDay, toRealAccountId));
}

/** `ledger` is the book without the payment. */
function redecide(ledger: Ledger, onTheDay: ReadonlyHoldings, payment: CardPayment): Decision[] | null {
  const { terms } = payment;
  const before = squaringsOf(ledger, payment);
  const realAccountIds = [
    terms.fromRealAccountId,
    terms.toRealAccountId,
    ...before.map((s) => s.realAccountId),
  ];
  // Nothing may change the holdings of a closed account.
  if (!realAccountIds.every((id) => isInUse(ledger, id))) return null;
  if (!before.every(({ accountId }) => isOpenPot(ledger, accountId))) return null;

  const debts = new Map(
    [...ledger.accounts.keys()]
      .filter((id) => isOpenPot(ledger, id))
      .map((id) => [id, negate(onTheDay.amount(id, terms.toRealAccountId))]),
  );
  const credit = ownCredit(ledger, onTheDay, terms.toRealAccountId);
  const after = netPostings(shareCardPayment(ledger, { terms, debts, credit, before }));
  const isUnchanged = netPostings([...after, ...reversed(before)]).length === 0;
  return isUnchanged ? null : decideInTurn(ledger, flowsOf(ledger, terms, after));
}

/** What each pot pays toward the card, and from which real account. Using up a refund counts as negative. */
function squaringsOf(ledger: Ledger, { transactions, terms }: CardPayment): Posting[] {
  return reversed(netPostings(postingsOf({ transactions }))).filter(
    ({ accountId, realAccountId }) =>
      realAccountId !== terms.toRealAccountId &&
      ledger.accounts.get(accountId)?.realAccountId !== realAccountId,
  );
}

function ownCredit(ledger: Ledger, holdings: ReadonlyHoldings, cardId: number): Money {
  return Math.max(0, holdings.amount(connectedAccount(ledger, cardId)?.id ?? 0, cardId));
}

function flowsOf(ledger: Ledger, terms: BankTransferTerms, squarings: readonly Posting[]): Flow[] {
  const payer = sideOf(ledger, terms.fromRealAccountId, 'fromRealAccountId');
  const card = sideOf(ledger, terms.toRealAccountId, 'toRealAccountId');
  const flows = squarings.flatMap(({ accountId, realAccountId, amount }) => {
    const bank = sideOf(ledger, realAccountId, 'realAccountId');
    // If Checking paid the card but the pot's money lay in Savings, that money becomes free in Savings.
    const freed = realAccountId === payer.realAccountId ? [] : [between(payer, bank, amount)];
    return [...squaring(accountId, amount, bank, card), ...freed];
  });
  const rest = terms.amount - sumAmounts(squarings);
  return rest !== 0 || flows.length === 0 ? [...flows, between(payer, card, rest)] : flows;
}
