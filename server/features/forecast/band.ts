import type { BalancePoint } from '../../contract/book.js';
import { accountCurrency, realAccountCurrency } from '../../contract/currencies.js';
import { daysBetween, type IsoDate } from '../../contract/dates.js';
import type { BandPoint } from '../../contract/forecast.js';
import { sumOf } from '../../contract/statistics.js';
import type { Posting } from '../../contract/transactions.js';
import type { Subject } from '../../database/models/totals.js';
import { Converter } from '../../ledger/rates/converter.js';
import { transfersFor } from './card-bills.js';
import type { Estimates } from './estimates.js';
import type { ForecastInput } from './forecast-input.js';
import type { Habits } from './habits/habits.js';
import { type Path, postingsAlong } from './habits/path.js';

/**
 * In standard deviations. A normal distribution has four of five values within 1.28, but bills vary too, and the
 * pace leaves out the rare large purchase, so the band is wider and reaches further down.
 */
const BELOW = 2;
const ABOVE = 1.5;
/** For a pace that is guessed from goals, the standard deviation as a share of the pace. */
const ROUGH_SHARE = 0.2;
/**
 * For a balance that is paid off or refilled each month, uncertainty builds up for this many days at most.
 */
const CYCLE_DAYS = 45;

/**
 * The likely range around a forecast. The range is wider the more past weeks have differed from each other,
 * and the shorter the history behind the pace is.
 */
export function bandAround(
  points: readonly BalancePoint[],
  subject: Subject,
  input: ForecastInput,
  { habits, goals }: Estimates,
): BandPoint[] {
  const effectOf = effectOnSubject(subject, input);
  const isRefilled =
    subject.scope === 'account' &&
    goals.some(({ accountId, kind }) => accountId === subject.subjectId && kind === 'refill');
  const isPaidInFull =
    subject.scope === 'realAccount' &&
    input.cards.some(({ id, fixedPayment }) => id === subject.subjectId && fixedPayment === null);
  const perDay = Math.abs(sumOf(habits.paces.map((pace) => effectOf({ ...pace, amount: pace.perDay }))));
  const variance = dailyVariance(habits, input.today, effectOf);

  const band = points.map(({ date, balance }, index) => {
    // On a card that is paid in full, only the spending of the days not yet paid for is uncertain.
    const unpaidDays = isPaidInFull ? Math.max(0, -balance) / Math.max(perDay, 1) : Infinity;
    const days = Math.min(index, unpaidDays, isRefilled || isPaidInFull ? CYCLE_DAYS : Infinity);
    const deviation = habits.isRough
      ? ROUGH_SHARE * perDay * days
      : Math.sqrt(variance * days * (1 + days / habits.historyDays));
    return {
      date,
      low: balance - Math.round(BELOW * deviation),
      high: Math.min(balance + Math.round(ABOVE * deviation), isPaidInFull ? Math.max(0, balance) : Infinity),
    };
  });
  return band.some(({ low, high }) => low < high) ? band : [];
}

type Effect = (flow: Path & { readonly amount: number }) => number;

/** A charge to a card that is paid in full also counts for the bank account that pays the card. */
function effectOnSubject(
  { scope, subjectId }: Subject,
  { ledger, cards, converter, today }: ForecastInput,
): Effect {
  const paid = cards.filter(
    (card) =>
      card.fixedPayment === null && transfersFor(ledger, card, 0).at(-1)?.fromRealAccountId === subjectId,
  );
  const realAccountIds = [subjectId, ...paid.map(({ id }) => id)];
  const isOwn = ({ accountId, realAccountId }: Posting): boolean =>
    scope === 'book' ||
    (scope === 'account' ? accountId === subjectId : realAccountIds.includes(realAccountId));
  const own = new Converter(
    ledger,
    scope === 'book'
      ? converter.currency
      : (scope === 'account' ? accountCurrency : realAccountCurrency)(ledger, subjectId),
  );
  const worth = ({ realAccountId, amount }: Posting): number =>
    amount * own.factorOf(realAccountCurrency(ledger, realAccountId), today);
  return (flow) => sumOf(postingsAlong(flow).filter(isOwn).map(worth));
}

/** Measured over whole weeks, so that weekdays and weekends even out. */
function dailyVariance({ samples, historyDays }: Habits, today: IsoDate, effectOf: Effect): number {
  const weeks = Array.from({ length: Math.floor(historyDays / 7) }, () => 0);
  if (weeks.length < 2) return 0;
  for (const sample of samples) {
    const week = Math.floor(daysBetween(sample.date, today) / 7);
    if (week < weeks.length) weeks[week] = (weeks[week] ?? 0) + effectOf(sample);
  }
  const mean = sumOf(weeks) / weeks.length;
  return sumOf(weeks.map((sum) => (sum - mean) ** 2)) / (weeks.length - 1) / 7;
}
