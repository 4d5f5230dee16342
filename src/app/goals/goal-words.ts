import { inject, Injectable } from '@angular/core';
import type { BudgetGoal } from '@contract/budget';
import { later } from '@contract/dates';
import type { Goal, GoalKind } from '@contract/goals';
import type { Money } from '@contract/money';
import { DayFormat } from '../ui/format/day-format';
import { TODAY } from '../ui/format/locale';
import { MoneyFormat } from '../ui/format/money-format';

export interface GoalBadge {
  readonly text: string;
  readonly tone: 'positive' | 'warning' | 'plain';
}

export function isForEachMonth(kind: GoalKind): boolean {
  return kind === 'monthly' || kind === 'refill';
}

/** Puts a goal, and where it stands, into words. */
@Injectable({ providedIn: 'root' })
export class GoalWords {
  private readonly money = inject(MoneyFormat);
  private readonly days = inject(DayFormat);
  private readonly today = inject(TODAY);

  terms({ kind, amount, date }: BudgetGoal, currency: string): string {
    const sum = this.money.format(amount, 'standard', currency);
    if (kind === 'monthly') return `${sum} each month`;
    if (kind === 'refill') return `Refill up to ${sum}`;
    return date ? `Save ${sum} by ${this.days.format(date)}` : `Save ${sum}`;
  }

  badge({ status, needed, amount, progress }: BudgetGoal, currency: string): GoalBadge {
    switch (status) {
      case 'underfunded':
        return { text: `Needs ${this.money.format(needed, 'standard', currency)}`, tone: 'warning' };
      case 'funded':
        return { text: 'Funded', tone: 'positive' };
      case 'reached':
        return { text: 'Reached', tone: 'positive' };
      case 'saving':
        return { text: `${this.money.format(amount - progress, 'standard', currency)} to go`, tone: 'plain' };
      case 'expired':
        return { text: 'Date has passed', tone: 'plain' };
    }
  }

  /** What spending has left of a pot, which the progress of a goal for each month does not show. */
  remainder(balance: Money, currency: string): string {
    return balance < 0
      ? `${this.money.format(-balance, 'standard', currency)} overspent`
      : `${this.money.format(balance, 'standard', currency)} left`;
  }

  /** When the present pace gets there. Null for a goal with nothing left to save up. */
  outlook({ kind, status, date, pace, reachedIn, progress }: Goal, currency: string): string | null {
    if (isForEachMonth(kind) || status === 'reached' || status === 'expired') return null;
    if (!reachedIn && progress <= 0) return 'Nothing put in yet';
    if (!reachedIn) return pace > 0 ? 'Out of reach at this pace' : 'Not growing at present';
    const month = this.days.format(later(reachedIn.from, this.today()), 'month');
    const isLate = date !== null && reachedIn.from > date;
    return `${isLate ? 'Late: reached in' : 'Reached in'} ${month} at ${this.money.format(pace, 'standard', currency)} a month`;
  }
}
