// The rules for matching two payments of different origins. docs/matching.md lists them.
import { daysBetween } from '../../../contract/dates.js';
import type { DoubtReason } from '../../../contract/duplicates.js';
import { MATCH_WINDOW_DAYS } from './pairing.js';
import { closeness, EXCHANGE_SHARE, nearness, type Payment, TIP_SHARE } from './payment.js';

/** How many days a transfer may be from its statement row, if the user has named both accounts. */
export const TRANSFER_WINDOW_DAYS = 45;
/** The most days between the two banks' bookings of one transfer. */
const MAX_TRANSIT_DAYS = 14;
/** How many days before the other bank's booking a row may be, and still match a transfer without a name. */
const MAX_TRANSIT_DAYS_EARLY = 3;
/** Beyond this, a row that shares only a transfer's amount is more likely last or next month's transfer. */
const MAX_NAMELESS_TRANSIT_DAYS = 21;
/** How far a bill or a salary may differ from its scheduled amount: for a sure match, and for a doubt. */
const BILL_SHARE = 0.25;
const STRAY_BILL_SHARE = 0.5;
/**
 * With two bills from one payee, an amount this close decides, even if the other bill has the nearer date.
 */
const NEAR_BILL_SHARE = 0.05;
/** A payment with a tip is not booked before it was made, but people mistype a date by a day or two. */
const MAX_TIP_DAYS_EARLY = 2;

const GOOD_FIT = 0.5;

/**
 * Two payments to compare. `shown` has the origin that is nearer to the bank: a statement row ranks above a
 * typed payment, and a typed payment above a scheduled payment.
 */
export interface CandidatePair {
  readonly shown: Payment;
  readonly expected: Payment;
  /** Whether `expected` is the payment that is arriving, and `shown` was in the book first. */
  readonly isExpectedNew: boolean;
}

export interface MatchRule {
  readonly maxDays: number;
  readonly anyAmount?: boolean;
  /** The rule applies only to amounts that occur often, and pairs them in date order. */
  readonly isForHabits?: boolean;
  /** The rule is skipped unless some payment passes this test. */
  readonly needs?: (payment: Payment) => boolean;
  /** Null for a rule that finds sure matches. */
  readonly doubt: DoubtReason | null;
  /** From 0, where the rule does not apply, to 1 for the best fit. */
  readonly fit: (pair: CandidatePair) => number;
}

const same = (fit: MatchRule['fit'], more: Partial<MatchRule> = {}): MatchRule => ({
  maxDays: MATCH_WINDOW_DAYS,
  doubt: null,
  fit,
  ...more,
});
const unsure = (doubt: DoubtReason, fit: MatchRule['fit'], more: Partial<MatchRule> = {}): MatchRule =>
  same(fit, { doubt, ...more });
const FOR_BILLS: Partial<MatchRule> = { anyAmount: true, needs: ({ origin }) => origin === 'scheduled' };
const FOR_MOVED_IN: Partial<MatchRule> = { needs: ({ movedIn }) => movedIn !== undefined };
const FOR_EXCHANGES: Partial<MatchRule> = {
  anyAmount: true,
  needs: ({ transfer }) => transfer?.isExchange === true,
};
const forTransfers = (maxDays: number): Partial<MatchRule> => ({
  maxDays,
  needs: ({ transfer }) => transfer !== undefined,
});
const when = (condition: boolean, fit: () => number = () => 1): number => (condition ? fit() : 0);

/**
 * From the surest rule to the loosest. Entries are tried before open occurrences, since
 * recording an occurrence in place of an entry would count the payment twice. A shared name is
 * tried before an amount alone.
 */
export const RULES: readonly MatchRule[] = [
  same((c) => when(isFromOldApp(c), () => nameFit(c)), { ...FOR_MOVED_IN, maxDays: 0 }),
  // Daily fares pair in date order. By nearest date, each typed fare would take the row of the previous
  // day's fare, booked a day late, and the first typed fare would be left over.
  same(
    (c) =>
      when(
        isPlainlyDue(c) &&
          c.expected.origin === 'typed' &&
          !isFromOldApp(c) &&
          daysLate(c) >= 0 &&
          nameFit(c) >= GOOD_FIT,
      ),
    { isForHabits: true },
  ),
  same((c) => when(isPlainlyDue(c) && !c.expected.isOpen, () => nameFit(c))),
  same((c) => when(isFromOldApp(c)), FOR_MOVED_IN),
  same((c) => when(isPlainlyDue(c), () => nameFit(c))),
  same((c) => when(isJustNamed(c)), forTransfers(TRANSFER_WINDOW_DAYS)),
  same((c) => when(isPlainlyDue(c) && isWaitingTransfer(c))),
  same((c) => when(isJustNamed(c), () => exchangeFit(c)), FOR_EXCHANGES),
  same((c) => when(isUnpaidBill(c), () => billFit(c, NEAR_BILL_SHARE)), FOR_BILLS),
  same((c) => when(isUnpaidBill(c), () => billFit(c, BILL_SHARE)), FOR_BILLS),

  unsure('otherDate', (c) => when(c.shown.origin === 'statement' || !isOccurrence(c), () => nameFit(c))),
  unsure('otherName', (c) => when(c.shown.origin === 'statement' || c.expected.isOpen === true)),
  unsure('otherAmount', tipFit, { anyAmount: true }),
  unsure(
    'otherAmount',
    (c) => when(c.shown.origin === 'statement' && !c.shown.pots, () => exchangeFit(c)),
    FOR_EXCHANGES,
  ),
  unsure(
    'otherAmount',
    (c) =>
      when(
        isOccurrence(c) && c.shown.origin === 'statement',
        () => nearness(c.shown, c.expected, STRAY_BILL_SHARE) && nameFit(c),
      ),
    FOR_BILLS,
  ),
  unsure(
    'otherAmount',
    (c) => when(isOccurrence(c) && !c.expected.isShown, () => billFit(c, BILL_SHARE)),
    FOR_BILLS,
  ),
  unsure(
    'otherDate',
    (c) => when(c.shown.origin === 'statement' && !c.shown.pots && c.expected.transfer?.isMade === true),
    forTransfers(MAX_NAMELESS_TRANSIT_DAYS),
  ),
  unsure(
    'otherDate',
    (c) =>
      when(
        c.shown.origin === 'statement' && c.expected.origin === 'typed' && c.expected.transfer !== undefined,
        () => nameFit(c),
      ),
    forTransfers(TRANSFER_WINDOW_DAYS),
  ),
];

/** Whether the two must be separate payments, whatever they have in common. */
export function areDifferent(pair: CandidatePair): boolean {
  const { shown, expected } = pair;
  if (shown.origin === expected.origin || shown.origin === 'recorded') return true;
  if (shown.origin === 'statement' && expected.isShown) return true;
  if (expected.movedIn?.isCleared && !isFromOldApp(pair)) return true;
  if (daysLate(pair) < -(expected.maxDaysEarly ?? Infinity)) return true;
  if (shown.transfer && expected.transfer) {
    if (shown.transfer.accounts !== expected.transfer.accounts) return true;
    if (shown.transfer.isMade && expected.transfer.isMade) return true;
  } else if (shown.transfer || (expected.transfer && shown.origin !== 'statement')) return true;
  // The user has reviewed the statement row and then typed a payment with a later date, so
  // that payment is new.
  if (isTypedAfterBooking(pair) && shown.isReviewed)
    return !expected.transfer || daysLate(pair) <= -MATCH_WINDOW_DAYS;
  return false;
}

/** How well the names agree, from 0 to 1. An alias counts as a name, and so do a transfer's accounts. */
function nameFit({ shown, expected }: CandidatePair): number {
  if (shown.payeeText.hasOtherCounter(expected.payeeText)) return 0;
  if (shown.transfer) return 1;
  const names = [...(expected.aliases ?? []), ...(expected.transfer ? [expected.transfer.otherName] : [])];
  if (names.some((name) => shown.payeeText.mentions(name))) return 1;
  const isUnnamed = shown.payeeText.text === '' || expected.payeeText.text === '';
  if (isUnnamed && shown.origin === 'typed')
    return Number(Boolean(shown.pots) && shown.pots === expected.pots && shown.amount === expected.amount);
  return shown.payeeText.likeness(expected.payeeText);
}

/**
 * Whether `expected` is an occurrence whose amount may still change. Once the occurrence is in the log, only
 * a statement row may change its amount.
 */
function isUnpaidBill(pair: CandidatePair): boolean {
  const { shown, expected } = pair;
  return (
    isOccurrence(pair) &&
    !expected.isShown &&
    (shown.origin === 'statement' || expected.isOpen === true || pair.isExpectedNew)
  );
}

function billFit(pair: CandidatePair, share: number): number {
  const fit = closeness(pair.shown.amount, pair.expected.amount, share);
  return fit && fit * Math.ceil(nameFit(pair));
}

function exchangeFit({ shown, expected }: CandidatePair): number {
  return expected.transfer?.isExchange ? closeness(shown.amount, expected.amount, EXCHANGE_SHARE) : 0;
}

function tipFit(pair: CandidatePair): number {
  const isTyped = pair.expected.origin === 'typed' || pair.expected.origin === 'recorded';
  const earliest = pair.expected.origin === 'typed' ? -MAX_TIP_DAYS_EARLY : -MATCH_WINDOW_DAYS;
  const fit = when(isTyped && !pair.expected.isOnItsWay && daysLate(pair) >= earliest, () =>
    nearness(pair.shown, pair.expected, TIP_SHARE),
  );
  return fit && fit * Math.ceil(nameFit(pair));
}

/** Whether the origins and dates allow a sure match, so that only name and amount are left to check. */
function isPlainlyDue(pair: CandidatePair): boolean {
  const { shown, expected } = pair;
  if (shown.origin !== 'statement') return isOccurrence(pair);
  return !isTypedAfterBooking(pair) || (expected.transfer !== undefined && !shown.isReviewed);
}

/** Whether the row is from a time that the other app's book covers, so that an equal amount needs no name. */
function isFromOldApp({ shown, expected }: CandidatePair): boolean {
  return expected.movedIn !== undefined && (shown.purchasedOn ?? shown.date) <= expected.movedIn.bookedBy;
}

function isOccurrence({ expected }: CandidatePair): boolean {
  return expected.origin === 'scheduled';
}

/**
 * Whether the user has just turned a statement row into a transfer, and a transfer between the same accounts
 * is waiting for that row.
 */
function isJustNamed(pair: CandidatePair): boolean {
  const { shown, expected, isExpectedNew } = pair;
  if (
    isExpectedNew ||
    shown.origin !== 'statement' ||
    !shown.transfer ||
    !expected.transfer ||
    expected.isOpen
  )
    return false;
  return !expected.transfer.isMade || Math.abs(daysLate(pair)) <= MAX_TRANSIT_DAYS;
}

/**
 * Whether a row matches a transfer without a shared name. It does if the transfer has been made and the row
 * follows it. A transfer that is only scheduled needs a name, and a pot's purchase is never a transfer.
 */
function isWaitingTransfer(pair: CandidatePair): boolean {
  const { shown, expected } = pair;
  if (!expected.transfer || shown.pots) return false;
  if (expected.transfer.isMade) return daysLate(pair) >= -MAX_TRANSIT_DAYS_EARLY;
  return expected.origin === 'typed' && daysLate(pair) >= 0;
}

function isTypedAfterBooking(pair: CandidatePair): boolean {
  const { shown, expected, isExpectedNew } = pair;
  const isTypedNow = isExpectedNew && expected.origin === 'typed' && !expected.transfer?.isMade;
  return isTypedNow && shown.origin === 'statement' && daysLate(pair) < 0;
}

function daysLate({ shown, expected }: CandidatePair): number {
  return daysBetween(expected.date, shown.date);
}
