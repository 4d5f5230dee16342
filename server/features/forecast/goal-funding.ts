import { accountCurrency } from '../../contract/currencies.js';
import { addDays, bookMonth, type IsoDate } from '../../contract/dates.js';
import { MIN_DATE } from '../../contract/limits.js';
import type { Money } from '../../contract/money.js';
import type { Period } from '../../contract/reports.js';
import { sumOf } from '../../contract/statistics.js';
import type { Posting } from '../../contract/transactions.js';
import type { LedgerRows } from '../../database/read-ledger.js';
import { effectOn } from '../../ledger/entry.js';
import { goalProgress } from '../goals/index.js';
import { isWithin } from '../matching/index.js';
import { withConvertedAmount } from '../transactions/index.js';
import type { Estimates } from './estimates.js';
import type { ForecastInput } from './forecast-input.js';
import { postingsAlong } from './habits/path.js';
import { mainBankOf, payingHolding } from './main-bank.js';

/**
 * The funding that goals call for: tomorrow what this month still needs, then each month on its first day.
 */
export class GoalFunding {
  constructor(
    private readonly input: ForecastInput,
    private readonly estimates: Estimates,
  ) {}

  on(date: IsoDate, ledger: LedgerRows): Posting[] {
    const { goals, monthStartDay, habits } = this.estimates;
    const { today } = this.input;
    const month = bookMonth(date, monthStartDay);
    const isNewMonth = date === month.from && date > today;
    if (!isNewMonth && date !== addDays(today, 1)) return [];

    return goals.flatMap((goal) => {
      const { accountId } = goal;
      const pot = { balance: ledger.holdings.balanceOf(accountId), putIn: 0, spent: 0, pace: 0 };
      const { needed } = isNewMonth ? goalProgress(goal, pot, { today: date, monthStartDay }) : goal;
      const amount =
        needed - this.scheduledFor(accountId, { from: isNewMonth ? date : MIN_DATE, to: month.to });
      const funderId = habits.funderIds.get(accountId);
      const source =
        funderId === undefined
          ? mainBankOf(ledger, accountCurrency(ledger, accountId))
          : payingHolding(ledger, funderId, null);
      if (amount <= 0 || !source) return [];
      return postingsAlong({ from: source, to: { ...source, accountId }, amount });
    });
  }

  /** What schedules put into a pot anyway. */
  private scheduledFor(potId: number, period: Period): Money {
    const parts = this.input.occurrences
      .filter((occurrence) => isWithin(period, occurrence))
      .flatMap(({ date, transaction }) =>
        transaction.parts.map((part) => withConvertedAmount(this.input.ledger, part, date)),
      );
    return sumOf(
      parts
        .filter(({ targetId, refund }) => targetId === potId && !refund)
        .map((part) => effectOn(potId, part)),
    );
  }
}
