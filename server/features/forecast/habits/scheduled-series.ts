import { daysBetween, earlier, type IsoDate } from '../../../contract/dates.js';
import { MAX_DATE } from '../../../contract/limits.js';
import type { Money } from '../../../contract/money.js';
import { afterIntervals } from '../../../contract/recurrence.js';
import type { Interval } from '../../../contract/schedules.js';
import { median, sumOf } from '../../../contract/statistics.js';
import type { ScheduleRow } from '../../../database/models/schedule.js';
import { effectOn } from '../../../ledger/entry.js';
import type { Ledger } from '../../../ledger/ledger.js';
import {
  type Aliases,
  closeness,
  MATCH_WINDOW_DAYS,
  nearness,
  type PayeeText,
  payeeTextOf,
} from '../../matching/index.js';
import { netOf, seriesKey, type Timetable } from '../../schedules/index.js';
import type { PastFlow } from './history.js';

/**
 * How far a payment's amount may be from its schedule's. With the schedule's name it may be half or twice as
 * much. With another name, or with none, it must be closer.
 */
const NAMED_SHARE = 0.5;
const OTHER_NAME_SHARE = 0.25;
const UNNAMED_SHARE = 0.1;
/**
 * If a shop's name is like the schedule's, only a nearly exact amount tells the bills from the purchases.
 */
const EXACT_SHARE = 0.02;
const MIN_ON_TIME_SHARE = 0.75;

/** An entry of the past as one amount, which is 0 for a transfer. */
export interface HistoryPayment extends PastFlow {
  readonly net: Money;
  readonly payeeText: PayeeText;
  /** Equal for payments that have the same name and the same accounts. */
  readonly key: string;
}

export function historyPaymentOf(parts: readonly [PastFlow, ...PastFlow[]]): HistoryPayment {
  const [first] = parts;
  const net = sumOf(parts.map((part) => effectOn(null, part)));
  return { net, payeeText: payeeTextOf(first), key: seriesKey(first, first), ...first };
}

/** One schedule, as it would look in the log. Lists of payments are newest first. */
export class ScheduledSeries {
  readonly schedule: ScheduleRow;
  /** The days between two occurrences, on average. */
  readonly gap: number;
  private readonly net: Money;
  private readonly payeeText: PayeeText;
  private readonly names: readonly PayeeText[];
  private readonly bankId: number | null | undefined;
  private readonly recordedIds: ReadonlySet<number | null>;

  constructor({ schedule, rows }: Timetable, ledger: Ledger, aliases: Aliases) {
    const { transaction, every } = schedule;
    const [part] = transaction.parts;
    this.schedule = schedule;
    this.gap = averageGap(every);
    this.net = netOf(transaction);
    this.payeeText = payeeTextOf(transaction);
    this.names = aliases.of(transaction);
    this.bankId =
      part?.realAccountId ?? ledger.accounts.get(part?.sourceId ?? part?.targetId ?? 0)?.realAccountId;
    this.recordedIds = new Set([...rows.values()].map(({ entryId }) => entryId));
  }

  /** The payments that the schedule has recorded, and those with its name and about its amount. */
  ownPayments(payments: readonly HistoryPayment[]): HistoryPayment[] {
    const recorded = payments.filter(({ entryId }) => this.recordedIds.has(entryId));
    const named = payments.filter((payment) => this.isNear(payment, NAMED_SHARE) && this.isNamedIn(payment));
    const exact = (payment: HistoryPayment): boolean =>
      closeness(payment.net, this.net, EXACT_SHARE) > 0 && this.isOnTime(payment);
    return [...recorded, ...(this.isRareEnough(named) ? named : named.filter(exact))];
  }

  /**
   * Finds the schedule's earlier payments under another name, such as "ACME GMBH" for "Salary": a series
   * that came on the schedule's days before its `own` payments began.
   */
  underOtherName(
    candidates: readonly (readonly HistoryPayment[])[],
    own: readonly HistoryPayment[],
  ): readonly HistoryPayment[] {
    const ownSince = own.map(({ date }) => date).reduce(earlier, MAX_DATE);
    const fitOf = (series: readonly HistoryPayment[]): number => {
      const share = series.length > 1 ? OTHER_NAME_SHARE : EXACT_SHARE;
      const fit = closeness(median(series.map(({ net }) => net)), this.net, share);
      const isLike =
        fit > 0 &&
        series.every(
          ({ date, realAccountId }) =>
            realAccountId === this.bankId && daysBetween(date, ownSince) > this.gap / 2,
        ) &&
        this.isRareEnough(series) &&
        series.filter((payment) => this.isOnTime(payment)).length >= series.length * MIN_ON_TIME_SHARE;
      return isLike ? fit * series.length : 0;
    };
    const [best] = candidates
      .map((series) => ({ series, fit: fitOf(series) }))
      .filter(({ fit }) => fit > 0)
      .sort((a, b) => b.fit - a.fit);
    return best?.series ?? [];
  }

  /** Whether this payment is the only occurrence of a one-off schedule. */
  replaces(payment: HistoryPayment): boolean {
    if (!this.isOnTime(payment) || Math.sign(payment.net) !== Math.sign(this.net)) return false;
    return (
      this.isNamedIn(payment) ||
      (payment.realAccountId === this.bankId && closeness(payment.net, this.net, UNNAMED_SHARE) > 0)
    );
  }

  hasPartLike(flow: PastFlow): boolean {
    return this.schedule.transaction.parts.some(
      (part) =>
        part.sourceId === flow.sourceId &&
        part.targetId === flow.targetId &&
        nearness(part, flow, NAMED_SHARE) > 0,
    );
  }

  private isNear({ net }: HistoryPayment, share: number): boolean {
    return net !== 0 && nearness({ amount: net }, { amount: this.net }, share) > 0;
  }

  private isNamedIn({ payeeText, sourceId, targetId, net }: HistoryPayment): boolean {
    if (payeeText.likeness(this.payeeText) > 0 || this.names.some((name) => payeeText.mentions(name)))
      return true;
    const hasSameAccounts = this.schedule.transaction.parts.some(
      (part) => part.sourceId === sourceId && part.targetId === targetId,
    );
    return (
      hasSameAccounts &&
      (payeeText.text === '' || this.payeeText.text === '') &&
      closeness(net, this.net, UNNAMED_SHARE) > 0
    );
  }

  /** Whether the payments are few enough to all be occurrences of the schedule, allowing for one extra. */
  private isRareEnough(payments: readonly HistoryPayment[]): boolean {
    const [latest, first] = [payments[0], payments.at(-1)];
    return (
      !latest || !first || payments.length <= Math.round(daysBetween(first.date, latest.date) / this.gap) + 2
    );
  }

  /** Whether the payment is near a date of the schedule, also counting back from the schedule's start. */
  private isOnTime({ date }: HistoryPayment): boolean {
    const { start, every } = this.schedule;
    const isNearDay = (day: IsoDate): boolean => Math.abs(daysBetween(day, date)) <= MATCH_WINDOW_DAYS;
    if (!every) return isNearDay(start);
    // With two dates a month, every day is near a scheduled date.
    return (
      every.days !== undefined ||
      isNearDay(afterIntervals(start, every, Math.round(daysBetween(start, date) / this.gap)))
    );
  }
}

function averageGap(every: Interval | null): number {
  if (!every) return Infinity;
  const days = { day: 1, week: 7, month: 365.25 / 12, year: 365.25 }[every.unit];
  return (days * every.count) / (every.days?.length ?? 1);
}
