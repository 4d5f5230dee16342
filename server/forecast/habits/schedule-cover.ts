import { daysBetween } from '../../contract/dates.js';
import { MAX_DATE } from '../../contract/limits.js';
import { groupBy } from '../../contract/lists.js';
import { sumAmounts } from '../../contract/money.js';
import type { Interval, Template } from '../../contract/schedules.js';
import { sumOf } from '../../contract/statistics.js';
import type { ScheduleRow } from '../../database/tables/schedules.js';
import { effectOn } from '../../ledger/entry.js';
import { type Aliases, wordingOf } from '../../matching/aliases.js';
import { MATCH_WINDOW_DAYS } from '../../matching/matcher/pairing.js';
import { closeness, nearness } from '../../matching/matcher/payment.js';
import type { Wording } from '../../matching/matcher/wording.js';
import { netOf } from '../../schedules/template.js';
import type { Timetable } from '../../schedules/timetable.js';
import type { Prospects } from '../prospects.js';
import type { PastFlow } from './habits.js';

/** A bill under its schedule's name may have been half or twice as much, and one without a name a little more or less. */
const NAMED_SHARE = 0.5;
const UNNAMED_SHARE = 0.1;

/** Tells which payments of the past a recurring schedule stands for, so that the forecast counts them once. */
export class ScheduleCover {
  private readonly schedules: readonly (ScheduleRow & {
    readonly names: readonly Wording[];
    readonly wording: Wording;
  })[];
  private readonly recordedIds: ReadonlySet<number | null>;

  constructor(
    private readonly prospects: Prospects,
    timetables: readonly Timetable[],
    aliases: Aliases,
  ) {
    // One that has ended counts too, since its payments have ended with it.
    const recurring = timetables.filter(({ schedule }) => schedule.every !== null);
    this.schedules = recurring.map(({ schedule }) => ({
      ...schedule,
      wording: wordingOf(schedule.transaction),
      names: aliases.of(schedule.transaction),
    }));
    this.recordedIds = new Set(
      recurring.flatMap(({ rows }) => [...rows.values()].map(({ entryId }) => entryId)),
    );
  }

  uncovered(flows: readonly PastFlow[]): PastFlow[] {
    return [...groupBy(flows, ({ entryId }) => entryId)].flatMap(([entryId, parts]) =>
      this.recordedIds.has(entryId) || this.coversPayment(parts)
        ? []
        : parts.filter((part) => !this.coversTransfer(part)),
    );
  }

  /** Whether an occurrence is due near a payment that is expected by habit, for about its amount. */
  expects(flow: PastFlow): boolean {
    const net = effectOn(null, flow);
    return this.prospects.occurrences.some(
      ({ date, transaction }) =>
        Math.abs(daysBetween(date, flow.date)) <= MATCH_WINDOW_DAYS &&
        closeness(net, netOf(transaction), UNNAMED_SHARE) > 0 &&
        this.bankOf(transaction) === flow.realAccountId,
    );
  }

  /** What the running schedules take out of a pot on an average day. */
  paidPerDayBy(potId: number): number {
    const running = this.schedules.filter(({ end }) => (end ?? MAX_DATE) >= this.prospects.today);
    return sumOf(
      running.map(
        ({ every, transaction }) =>
          sumAmounts(transaction.parts.filter(({ sourceId }) => sourceId === potId)) / averageGap(every),
      ),
    );
  }

  private coversPayment(parts: readonly [PastFlow, ...PastFlow[]]): boolean {
    const [first] = parts;
    const amount = sumOf(parts.map((part) => effectOn(null, part)));
    const wording = wordingOf(first);
    return this.schedules.some(({ transaction, names, wording: scheduled }) => {
      const expected = netOf(transaction);
      if (amount === 0 || !nearness({ amount }, { amount: expected }, NAMED_SHARE)) return false;
      if (wording.likeness(scheduled) > 0 || names.some((name) => wording.mentions(name))) return true;
      const hasSameAccounts = transaction.parts.some(
        ({ sourceId, targetId }) => sourceId === first.sourceId && targetId === first.targetId,
      );
      const isUnnamed = wording.text === '' || scheduled.text === '';
      return hasSameAccounts && isUnnamed && closeness(amount, expected, UNNAMED_SHARE) > 0;
    });
  }

  private coversTransfer(flow: PastFlow): boolean {
    if (flow.sourceId === null || flow.targetId === null) return false;
    return this.schedules.some(({ transaction }) =>
      transaction.parts.some(
        (part) =>
          part.sourceId === flow.sourceId &&
          part.targetId === flow.targetId &&
          nearness(part, flow, NAMED_SHARE) > 0,
      ),
    );
  }

  private bankOf({ parts: [part] }: Template): number | null | undefined {
    return (
      part?.realAccountId ??
      this.prospects.ledger.accounts.get(part?.sourceId ?? part?.targetId ?? 0)?.realAccountId
    );
  }
}

function averageGap(every: Interval | null): number {
  if (!every) return Infinity;
  const days = { day: 1, week: 7, month: 365.25 / 12, year: 365.25 }[every.unit];
  return (days * every.count) / (every.days?.length ?? 1);
}
