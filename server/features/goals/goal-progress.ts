// Where a goal stands. Spending never raises what the running month needs: the pot was filled for that.
import { bookMonth, type IsoDate } from '../../contract/dates.js';
import type { GoalStanding, GoalTerms } from '../../contract/goals.js';
import { MAX_DATE } from '../../contract/limits.js';
import type { Money } from '../../contract/money.js';
import { monthAway, monthsBetween } from '../book/index.js';

export interface PotFacts {
  readonly balance: Money;
  /** In the running month, as is `spent`. */
  readonly putIn: Money;
  readonly spent: Money;
  readonly pace: Money;
}

export interface Calendar {
  readonly today: IsoDate;
  readonly monthStartDay: number;
}

export function goalProgress(goal: GoalTerms, pot: PotFacts, calendar: Calendar): GoalStanding {
  if (goal.kind === 'monthly') return standingEachMonth(goal.amount, pot.putIn, pot);
  if (goal.kind === 'refill') return standingEachMonth(goal.amount, beforeSpending(pot), pot);
  return savingsProgress(goal, pot, calendar);
}

function standingEachMonth(amount: Money, reached: Money, { pace }: PotFacts): GoalStanding {
  const needed = Math.max(0, amount - reached);
  const status = needed > 0 ? 'underfunded' : 'funded';
  return { status, progress: clamp(reached, amount), needed, pace, reachedIn: null };
}

function savingsProgress({ amount, date }: GoalTerms, pot: PotFacts, calendar: Calendar): GoalStanding {
  const monthsLeft = date ? monthsBetween(calendar.today, date, calendar.monthStartDay) + 1 : null;
  // In its last month, the money is spent on what it was saved for.
  const saved = monthsLeft === 1 ? beforeSpending(pot) : pot.balance;
  const missing = amount - saved;
  const standing = { progress: clamp(saved, amount), needed: 0, pace: pot.pace, reachedIn: null };
  if (missing <= 0) return { ...standing, status: 'reached' };
  if (monthsLeft !== null && monthsLeft < 1) return { ...standing, status: 'expired' };

  const reachedIn = monthOfArrival(missing, pot, calendar);
  if (monthsLeft === null) return { ...standing, status: 'saving', reachedIn };
  const share = Math.ceil((amount - (beforeSpending(pot) - pot.putIn)) / monthsLeft);
  const needed = clamp(share - pot.putIn, missing);
  return { ...standing, status: needed > 0 ? 'underfunded' : 'funded', needed, reachedIn };
}

function monthOfArrival(
  missing: Money,
  { pace, putIn }: PotFacts,
  { today, monthStartDay }: Calendar,
): GoalStanding['reachedIn'] {
  if (pace <= 0) return null;
  const stillToCome = clamp(pace - putIn, pace);
  if (missing <= stillToCome) return bookMonth(today, monthStartDay);
  const months = Math.ceil((missing - stillToCome) / pace);
  const isInCalendar = months < monthsBetween(today, MAX_DATE, monthStartDay);
  return isInCalendar ? monthAway(today, months, monthStartDay) : null;
}

function beforeSpending({ balance, spent }: PotFacts): Money {
  return balance + Math.max(0, spent);
}

function clamp(amount: Money, most: Money): Money {
  return Math.max(0, Math.min(amount, most));
}
