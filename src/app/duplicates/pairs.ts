import type { IsoDate } from '@contract/dates';
import type { DoubtReason, DuplicateList } from '@contract/duplicates';
import type { Entry } from '@contract/entries';
import type { Money } from '@contract/money';
import type { Occurrence } from '@contract/schedules';

/** One of two payments that may be the same. */
export interface PairSide {
  /** Null for an occurrence, which is not in the log yet. */
  readonly entryId: number | null;
  readonly origin: 'bank' | 'book' | 'schedule';
  readonly date: IsoDate;
  readonly title: string;
  readonly amount: Money;
}

/** Identifies a doubt in an answer: an entry, and another entry or an occurrence. */
export interface PairKey {
  readonly entryId: number;
  readonly other: number | Pick<Occurrence, 'scheduleId' | 'scheduledOn'>;
}

export interface Pair extends PairKey {
  readonly realAccountId: number;
  readonly reason: DoubtReason;
  /** The scheduled or typed payment comes first, and the bank's row second. */
  readonly sides: readonly PairSide[];
}

const ORIGINS: readonly PairSide['origin'][] = ['schedule', 'book', 'bank'];

export function pairsOf({ items, occurrences }: DuplicateList): Pair[] {
  const ofEntries = items.map(({ entryId, entry, other, realAccountId, reason }): Pair => {
    const sides = [sideOf(entry, realAccountId), sideOf(other, realAccountId)];
    return { entryId, other: other.id, realAccountId, reason, sides: sides.toSorted(inReadingOrder) };
  });
  const ofOccurrences = occurrences.map(
    ({ entryId, entry, occurrence, amount, realAccountId, reason }): Pair => {
      const { scheduleId, scheduledOn, date, transaction } = occurrence;
      const due: PairSide = { entryId: null, origin: 'schedule', date, title: titleOf(transaction), amount };
      const sides = [due, sideOf(entry, realAccountId)];
      return { entryId, other: { scheduleId, scheduledOn }, realAccountId, reason, sides };
    },
  );
  return [...ofEntries, ...ofOccurrences];
}

function sideOf(entry: Entry, realAccountId: number): PairSide {
  const movement = entry.bankMovements.find((candidate) => candidate.realAccountId === realAccountId);
  const bankText = movement?.bankText ?? null;
  return {
    entryId: entry.id,
    origin: bankText === null ? 'book' : 'bank',
    date: movement?.bookedOn ?? entry.date,
    title: [bankText].find(Boolean) ?? titleOf(entry),
    amount: movement?.amount ?? 0,
  };
}

function titleOf({ payee, description }: Pick<Entry, 'payee' | 'description'>): string {
  return [payee, description].find(Boolean) ?? 'No text';
}

function inReadingOrder(a: PairSide, b: PairSide): number {
  return ORIGINS.indexOf(a.origin) - ORIGINS.indexOf(b.origin) || a.date.localeCompare(b.date);
}
