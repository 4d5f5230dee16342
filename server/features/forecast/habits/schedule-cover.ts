import { MAX_DATE } from '../../../contract/limits.js';
import { groupBy } from '../../../contract/lists.js';
import type { Money } from '../../../contract/money.js';
import type { Template } from '../../../contract/schedules.js';
import { sumOf } from '../../../contract/statistics.js';
import { effectOn } from '../../../ledger/entry.js';
import type { Aliases } from '../../matching/index.js';
import type { Timetable } from '../../schedules/index.js';
import { withConvertedAmount } from '../../transactions/index.js';
import type { ForecastInput } from '../forecast-input.js';
import type { PastFlow } from './history.js';
import { historyPaymentOf, ScheduledSeries } from './scheduled-series.js';

/** Tells which payments of the past a schedule stands for, so that the forecast counts them once. */
export class ScheduleCover {
  private readonly recurring: readonly ScheduledSeries[];
  private readonly oneOffs: readonly ScheduledSeries[];

  constructor(
    private readonly input: ForecastInput,
    timetables: readonly Timetable[],
    aliases: Aliases,
  ) {
    const all = timetables.map((timetable) => new ScheduledSeries(timetable, input.ledger, aliases));
    // A schedule that has ended still covers its past payments, so that they are not taken for a habit.
    this.recurring = all.filter(({ schedule }) => schedule.every !== null);
    this.oneOffs = all.filter(({ schedule }) => schedule.every === null);
  }

  uncovered(flows: readonly PastFlow[]): PastFlow[] {
    if (this.recurring.length === 0) return [...flows];
    const payments = [...groupBy(flows, ({ entryId }) => entryId).values()].map(historyPaymentOf);
    const own = this.recurring.map((series) => series.ownPayments(payments));
    const coveredIds = new Set(own.flat().map(({ entryId }) => entryId));
    // The interest in a loan's payment is part of the scheduled transfer.
    for (const flow of flows) if (this.paysScheduledLoan(flow)) coveredIds.add(flow.entryId);
    const others = [...groupBy(payments, ({ key }) => key).values()];
    this.recurring.forEach((series, index) => {
      const free = others.filter((alike) => alike.every(({ entryId }) => !coveredIds.has(entryId)));
      for (const { entryId } of series.underOtherName(free, own[index] ?? [])) coveredIds.add(entryId);
    });
    return flows.filter((flow) => !coveredIds.has(flow.entryId) && !this.coversTransfer(flow));
  }

  /** Whether a one-off schedule already stands for this payment, which a habit predicts. */
  isScheduledOnce(flow: PastFlow): boolean {
    const payment = historyPaymentOf([flow]);
    return this.oneOffs.some((series) => series.replaces(payment));
  }

  /** What the running schedules take out of a pot on an average day. */
  paidPerDayBy(potId: number): number {
    const running = this.recurring.filter(({ schedule }) => (schedule.end ?? MAX_DATE) >= this.input.today);
    const { ledger, today } = this.input;
    const paidBy = ({ parts }: Template): Money =>
      sumOf(
        parts
          .filter(({ sourceId }) => sourceId === potId)
          .map((part) => -effectOn(potId, withConvertedAmount(ledger, part, today))),
      );
    return sumOf(running.map(({ schedule, gap }) => paidBy(schedule.transaction) / gap));
  }

  private paysScheduledLoan({ sourceId, targetId }: PastFlow): boolean {
    const { accounts, realAccounts } = this.input.ledger;
    return (
      sourceId !== null &&
      realAccounts.get(accounts.get(targetId ?? 0)?.realAccountId ?? 0)?.kind === 'loan' &&
      this.recurring.some(({ schedule }) =>
        schedule.transaction.parts.some((part) => part.targetId === targetId),
      )
    );
  }

  private coversTransfer(flow: PastFlow): boolean {
    return (
      flow.sourceId !== null &&
      flow.targetId !== null &&
      this.recurring.some((series) => series.hasPartLike(flow))
    );
  }
}
