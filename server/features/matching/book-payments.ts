import { amountCurrency, realAccountCurrency } from '../../contract/currencies.js';
import { daysBetween } from '../../contract/dates.js';
import { sumAmounts } from '../../contract/money.js';
import { shortestGap } from '../../contract/recurrence.js';
import type { Period } from '../../contract/reports.js';
import { sumOf } from '../../contract/statistics.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import type { OccurrenceRow } from '../../database/models/occurrence.js';
import type { ScheduleRow } from '../../database/models/schedule.js';
import {
  effectOn,
  isTransfer,
  type StoredEntry,
  type StoredMovement,
  trackMovements,
} from '../../ledger/entry.js';
import type { Flow } from '../../ledger/flow.js';
import { isOpenPot } from '../../ledger/ledger.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';
import { linkedLine } from '../../ledger/statement-link.js';
import {
  effectOfOccurrence,
  keyOfOccurrence,
  type OccurrenceKey,
  openOccurrences,
  readTimetables,
  type Timetable,
} from '../schedules/index.js';
import { Aliases, payeeTextOf } from './aliases.js';
import { MATCH_WINDOW_DAYS } from './matcher/pairing.js';
import { PayeeText } from './matcher/payee-text.js';
import type { Payment, Transfer } from './matcher/payment.js';
import { isWithin, widened } from './matcher/period.js';
import { TRANSFER_WINDOW_DAYS } from './matcher/rules.js';

const MAX_OCCURRENCES = 20_000;

/** A payment that is in the log, or an open occurrence. */
export interface BookPayment extends Payment {
  /** Null for a payment that is compared as a whole, whichever real account it touches. */
  readonly realAccountId: number | null;
  readonly currency: string;
  /** Null for an open occurrence. */
  readonly entry: StoredEntry | null;
  readonly occurrence: OccurrenceKey | null;
}

/** An entry that is saved, previewed, or expected by a schedule. */
export type EntrySketch = Pick<StoredEntry, 'date' | 'payee' | 'description' | 'bankMovements'> & {
  readonly transactions: readonly Flow[];
};

type Facts = Pick<BookPayment, 'origin' | 'entry' | 'occurrence' | 'isOpen' | 'maxDaysEarly'>;

/** Turns the entries and occurrences around a period into payments for the matcher. */
export class BookPayments {
  private readonly recorded = new Map<number, { row: OccurrenceRow; schedule: ScheduleRow }>();

  private constructor(
    readonly ledger: RatedLedger,
    private readonly period: Period,
    private readonly timetables: readonly Timetable[],
    private readonly aliases: Aliases,
  ) {
    for (const { schedule, rows } of timetables) {
      for (const row of rows.values())
        if (row.state === 'recorded' && row.entryId) this.recorded.set(row.entryId, { row, schedule });
    }
  }

  static async read(db: DbTransaction, ledger: RatedLedger, period: Period): Promise<BookPayments> {
    const timetables = await readTimetables(db, undefined, widened(period, 2 * TRANSFER_WINDOW_DAYS));
    return new BookPayments(ledger, widened(period), timetables, await Aliases.read(db));
  }

  get recordedEntryIds(): number[] {
    return [...this.recorded]
      .filter(([, { row }]) => isWithin(widened(this.period), { date: row.date ?? row.scheduledOn }))
      .map(([id]) => id);
  }

  isRecorded({ id }: StoredEntry): boolean {
    return this.recorded.has(id);
  }

  /** What each bank sees of an entry. */
  ofEntry(entry: StoredEntry): BookPayment[] {
    const recorded = this.recorded.get(entry.id);
    if (!recorded) return this.sidesOf(entry, { origin: 'typed', entry, occurrence: null });
    const { row, schedule } = recorded;
    const origin = row.waitsForClick ? 'scheduled' : 'recorded';
    return this.sidesOf(entry, { origin, entry, occurrence: row, maxDaysEarly: maxDaysEarly(schedule) });
  }

  /** The open occurrences that could be recorded, as each bank would see them and as a whole. */
  ofOpenOccurrences(): BookPayment[] {
    return this.timetables.flatMap((timetable) =>
      openOccurrences([timetable], { ...this.period, limit: MAX_OCCURRENCES }).flatMap((occurrence) => {
        const { postings, obstacle } = effectOfOccurrence(this.ledger, occurrence);
        if (obstacle) return [];
        const { parts, ...texts } = occurrence.transaction;
        const sketch = {
          ...texts,
          date: occurrence.date,
          transactions: parts,
          bankMovements: trackMovements(postings, []),
        };
        const facts = {
          origin: 'scheduled',
          entry: null,
          occurrence,
          isOpen: true,
          maxDaysEarly: maxDaysEarly(timetable.schedule),
        } as const;
        return [...this.sidesOf(sketch, facts), ...this.wholeOf(sketch, facts)];
      }),
    );
  }

  sidesOf(sketch: EntrySketch, facts: Facts): BookPayment[] {
    const common = this.describe(sketch, facts);
    return sketch.bankMovements.map((movement) => {
      const { realAccountId, amount, importKey, bookedOn, bankText } = movement;
      const other = isTransfer(sketch)
        ? sketch.bankMovements.find((side) => side.amount * amount < 0)
        : undefined;
      const side = {
        realAccountId,
        amount,
        currency: realAccountCurrency(this.ledger, realAccountId),
        isShown: importKey !== null,
        transfer: other && this.transferOf(sketch, movement, other),
        ...common,
      };
      if (importKey !== null && !movement.matched && facts.origin === 'typed') {
        const payeeText = new PayeeText(`${sketch.payee ?? ''} ${bankText ?? ''}`.trim());
        return {
          ...side,
          origin: 'statement',
          date: bookedOn ?? sketch.date,
          purchasedOn: linkedLine(movement)?.purchasedOn,
          payeeText,
          isReviewed: !facts.entry?.needsReview,
        };
      }
      // If the typed date is over a week from the day on which the other bank booked the
      // transfer, trust the bank.
      const madeOn = other?.importKey ? other.bookedOn : null;
      return madeOn && Math.abs(daysBetween(madeOn, side.date)) > MATCH_WINDOW_DAYS
        ? { ...side, date: madeOn }
        : side;
    });
  }

  /**
   * The payment as a whole, in no real account. This lets a bill match when another card has paid it, and
   * lets a transfer match that has no bank movement.
   */
  wholeOf(sketch: EntrySketch, facts: Facts): BookPayment[] {
    const { transactions, bankMovements } = sketch;
    const whole = {
      ...this.describe(sketch, facts),
      realAccountId: null,
      currency: amountCurrency(this.ledger, transactions[0] ?? {}),
    };
    if (!isTransfer(sketch))
      return [{ ...whole, amount: sumOf(transactions.map((part) => effectOn(null, part))) }];
    if (bankMovements.length > 0) return [];
    const accounts = keyOf(
      transactions.map(({ sourceId, targetId }) => `${sourceId ?? ''}>${targetId ?? ''}`),
    );
    return [
      {
        ...whole,
        amount: sumAmounts(transactions),
        transfer: { accounts, otherName: new PayeeText(''), isMade: false },
      },
    ];
  }

  private describe(
    sketch: EntrySketch,
    facts: Facts,
  ): Omit<BookPayment, 'amount' | 'currency' | 'realAccountId'> {
    const accountIds = isTransfer(sketch)
      ? []
      : sketch.transactions.map(({ sourceId, targetId }) => sourceId ?? targetId ?? 0);
    const pots = keyOf(accountIds.filter((id) => this.ledger.accounts.get(id)?.realAccountId === null));
    // An object literal is built several times quicker with its spread last, which counts in a large import.
    return {
      date: sketch.date,
      payeeText: payeeTextOf(sketch),
      aliases: this.aliases.of(sketch),
      pots,
      ...facts,
    };
  }

  private transferOf(
    { transactions }: EntrySketch,
    { realAccountId }: StoredMovement,
    other: StoredMovement,
  ): Transfer {
    return {
      accounts: keyOf([realAccountId, other.realAccountId]),
      otherName: new PayeeText(this.ledger.realAccounts.get(other.realAccountId)?.name ?? ''),
      isMade: other.importKey !== null || other.outOfOpening,
      isExchange:
        realAccountCurrency(this.ledger, realAccountId) !==
        realAccountCurrency(this.ledger, other.realAccountId),
      isFromPot: transactions.some(({ sourceId }) => isOpenPot(this.ledger, sourceId)),
    };
  }
}

/** A key that is equal for both sides of one entry or occurrence. */
export function keyOfPayment({ entry, occurrence }: Pick<BookPayment, 'entry' | 'occurrence'>): string {
  if (entry) return String(entry.id);
  return occurrence ? keyOfOccurrence(occurrence) : '';
}

function maxDaysEarly({ every }: ScheduleRow): number {
  return Math.floor((shortestGap(every) - 1) / 2);
}

function keyOf(parts: readonly (string | number)[]): string {
  return [...new Set(parts)].sort().join();
}
