// When a payment is one that the book has or expects from another origin. docs/matching.md lists these rules.
import { daysBetween } from '../../../contract/dates.js';
import type { DoubtReason } from '../../../contract/duplicates.js';
import { MATCH_WINDOW_DAYS } from './pairing.js';
import { closeness, nearness, type Payment, TIP_SHARE } from './payment.js';

/** How far apart a transfer may be from its row, where the user has named both accounts. */
export const TRANSFER_WINDOW_DAYS = 45;
/** Two banks book one transfer closer together than that. */
const MAX_TRANSIT_DAYS = 14;
/** How much earlier one bank may book a transfer than the other, where no name says that it is that transfer. */
const MAX_TRANSIT_DAYS_EARLY = 3;
/** Beyond this, a nameless row of a transfer's amount is more likely that of the month before or after. */
const MAX_NAMELESS_TRANSIT_DAYS = 21;
/** How far a bill or a salary may stray from its schedule, and how far before cash stops asking. */
const BILL_SHARE = 0.25;
const STRAY_BILL_SHARE = 0.5;
/** Of two bills from one payee, a row is the one that it is this near to, even if the other has the nearer date. */
const NEAR_BILL_SHARE = 0.05;
/** A payment with a tip is not booked before it was made, but people mistype a date by a day or two. */
const MAX_TIP_DAYS_EARLY = 2;

const GOOD_FIT = 0.5;

/** Two payments, of which `shown` is the one that is nearer to the bank: a row before a typed one, and that before a schedule's. */
export interface CandidatePair {
  readonly shown: Payment;
  readonly expected: Payment;
  /** Whether `expected` has only now reached the book, which had `shown` already. */
  readonly isExpectedNew: boolean;
}

export interface MatchRule {
  readonly maxDays: number;
  readonly anyAmount?: boolean;
  /** Only for an amount that comes again and again, and then in the order of the dates. */
  readonly isForHabits?: boolean;
  /** What one of the two must be. A rule is passed over, unless some payment is. */
  readonly needs?: (payment: Payment) => boolean;
  /** Null where the two are the same payment. */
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
const forTransfers = (maxDays: number): Partial<MatchRule> => ({
  maxDays,
  needs: ({ transfer }) => transfer !== undefined,
});
const when = (condition: boolean, fit: () => number = () => 1): number => (condition ? fit() : 0);

/**
 * From the surest to the loosest. What is recorded comes before an open occurrence, since recording that in its
 * place would count the payment twice. And a name comes before an amount alone.
 */
export const RULES: readonly MatchRule[] = [
  // With the nearest date, each day's fare would take the next one's row, and the first would be left over.
  same(
    (c) =>
      when(isPlainlyDue(c) && c.expected.origin === 'typed' && daysLate(c) >= 0 && nameFit(c) >= GOOD_FIT),
    { isForHabits: true },
  ),
  same((c) => when(isPlainlyDue(c) && !c.expected.isOpen, () => nameFit(c))),
  same((c) => when(isPlainlyDue(c), () => nameFit(c))),
  same((c) => when(isJustNamed(c)), forTransfers(TRANSFER_WINDOW_DAYS)),
  same((c) => when(isPlainlyDue(c) && isWaitingTransfer(c))),
  same((c) => when(isUnpaidBill(c), () => billFit(c, NEAR_BILL_SHARE)), FOR_BILLS),
  same((c) => when(isUnpaidBill(c), () => billFit(c, BILL_SHARE)), FOR_BILLS),

  unsure('otherDate', (c) => when(c.shown.origin === 'statement' || !isOccurrence(c), () => nameFit(c))),
  unsure('otherName', (c) => when(c.shown.origin === 'statement' || c.expected.isOpen === true)),
  unsure('otherAmount', tipFit, { anyAmount: true }),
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

/** What rules a couple out, whatever else they share. */
export function areDifferent(pair: CandidatePair): boolean {
  const { shown, expected } = pair;
  if (shown.origin === expected.origin || shown.origin === 'recorded') return true;
  if (shown.origin === 'statement' && expected.isShown) return true;
  if (daysLate(pair) < -(expected.maxDaysEarly ?? Infinity)) return true;
  if (shown.transfer && expected.transfer) {
    if (shown.transfer.accounts !== expected.transfer.accounts) return true;
    if (shown.transfer.isMade && expected.transfer.isMade) return true;
  } else if (shown.transfer || (expected.transfer && shown.origin !== 'statement')) return true;
  // The user knows of the booked row, and has typed a payment that was made after it.
  if (isTypedAfterBooking(pair) && shown.isReviewed)
    return !expected.transfer || daysLate(pair) <= -MATCH_WINDOW_DAYS;
  return false;
}

/** A name in common, the bank's name for the payee, or for a transfer its two accounts. */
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

/** Only the bank overrules the amount of an occurrence that is in the log already. */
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

function tipFit(pair: CandidatePair): number {
  const isTyped = pair.expected.origin === 'typed' || pair.expected.origin === 'recorded';
  const earliest = pair.expected.origin === 'typed' ? -MAX_TIP_DAYS_EARLY : -MATCH_WINDOW_DAYS;
  const fit = when(isTyped && !pair.expected.isOnItsWay && daysLate(pair) >= earliest, () =>
    nearness(pair.shown, pair.expected, TIP_SHARE),
  );
  return fit && fit * Math.ceil(nameFit(pair));
}

/** Whether nothing but the name and the amount is in question. */
function isPlainlyDue(pair: CandidatePair): boolean {
  const { shown, expected } = pair;
  if (shown.origin !== 'statement') return isOccurrence(pair);
  return !isTypedAfterBooking(pair) || (expected.transfer !== undefined && !shown.isReviewed);
}

function isOccurrence({ expected }: CandidatePair): boolean {
  return expected.origin === 'scheduled';
}

/** A row that the user has just made a transfer, and a transfer between those accounts that waits for its row. */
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
 * A transfer that has been made needs no name for a row that follows it. One that is only scheduled does, and a
 * pot's purchase is none.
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
