// Matching for entries that come from no statement: typed, recorded from a schedule, or made a transfer.
import { addDays, addMonths, later } from '../../contract/dates.js';
import { MIN_DATE } from '../../contract/limits.js';
import type { Period } from '../../contract/reports.js';
import { readEntries } from '../../database/read-entries.js';
import { sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { markRecorded, recordOccurrence } from '../schedules/index.js';
import { type BookPayment, BookPayments, keyOfPayment } from './book-payments.js';
import { storeNewDoubts } from './doubts.js';
import { doubtOf, findMatches, type Match } from './find-matches.js';
import { periodOf } from './matcher/period.js';
import { mergeEntries } from './merge.js';
import { BOOKING_DAYS } from './on-its-way.js';

/**
 * `askAboutOverdue` looks this many days back from a file's first row, and at this many typed rows at most.
 */
const OVERDUE_DAYS = 31;
const MAX_OVERDUE = 100;

/** Lets the caller say how an entry arrived, where the stored entry does not show that. */
export type Arriving = (side: BookPayment) => BookPayment;

/**
 * Merges each entry with its sure matches, and stores the doubts. Returns the resulting entries, in order.
 */
export async function matchEntries(
  write: UnitOfWork,
  entries: readonly StoredEntry[],
  arriving: Arriving = (side) => side,
): Promise<StoredEntry[]> {
  const current = [...entries];
  // A merged entry is matched again: a transfer has two sides, and a typed bill may match both a statement
  // row and an occurrence.
  for (let round = 0, places = [...current.keys()]; places.length > 0; round += 1) {
    const placeOf = new Map(places.map((place) => [current[place], place]));
    const open = places.flatMap((place) => current[place] ?? []);
    const book = await BookPayments.read(write, write.ledger, periodOf(open));
    const arrivals = open
      .flatMap((entry) => arrivalsOf(book, entry))
      .map(round === 0 ? arriving : (side) => side);
    const matches = await findMatches(write, book, arrivals);

    const taken = new Set<string>();
    const unsure: Match[] = [];
    places = [];
    for (const match of matches) {
      const keys = [match.arrival, match.other].map(keyOfPayment);
      const place = placeOf.get(match.arrival.entry ?? undefined);
      if (place === undefined || keys.some((key) => taken.has(key))) continue;
      if (match.outcome !== 'same') {
        unsure.push(match);
        continue;
      }
      for (const key of keys) taken.add(key);
      current[place] = await join(write, match);
      places.push(place);
    }
    await storeNewDoubts(write, unsure.flatMap(doubtOf));
  }
  return current;
}

/** Matches the open occurrences of a schedule with the payments that are in the log already. */
export async function matchOccurrences(write: UnitOfWork, scheduleId: number): Promise<void> {
  const period = { from: later(MIN_DATE, addMonths(write.today, -12)), to: write.today };
  const book = await BookPayments.read(write, write.ledger, period);
  const arrivals = book
    .ofOpenOccurrences()
    .filter(
      ({ occurrence, realAccountId }) => occurrence?.scheduleId === scheduleId && realAccountId !== null,
    );
  const taken = new Set<string>();
  for (const match of await findMatches(write, book, arrivals)) {
    const keys = [match.arrival, match.other].map(keyOfPayment);
    if (keys.some((key) => taken.has(key))) continue;
    for (const key of keys) taken.add(key);
    if (match.outcome === 'same') await join(write, match);
    else await storeNewDoubts(write, doubtOf(match));
  }
}

/**
 * After an answer, the remaining entries may match other payments. That makes a doubt, and never a merge.
 */
export async function askAgain(write: UnitOfWork, entryIds: readonly number[]): Promise<void> {
  const entries = await readEntries(write, [...new Set(entryIds)]);
  const booked = addDays(write.today, -BOOKING_DAYS);
  for (const entry of entries) await ask(write, [entry], entry.date < booked);
}

/**
 * Raises doubts for typed payments that were on their way at the last import, and that this import
 * has not shown either.
 */
export async function askAboutOverdue(
  write: UnitOfWork,
  realAccountId: number,
  { from, to }: Period,
  metIds: ReadonlySet<number>,
): Promise<void> {
  const rows = await write.select<{ entryId: number }>(sql`
    SELECT m.entryId FROM bank_movements m JOIN transactions t ON t.id = m.entryId
    WHERE m.realAccountId = ${realAccountId} AND m.date BETWEEN ${addDays(from, -OVERDUE_DAYS)} AND ${to}
      AND m.date < ${addDays(write.today, -BOOKING_DAYS)} AND m.importKey IS NULL AND m.isTransfer = 0 AND t.payeeKey <> ''
      AND NOT EXISTS (SELECT 1 FROM doubts d WHERE d.otherId = m.entryId AND d.state = 'open')
    ORDER BY m.date DESC LIMIT ${MAX_OVERDUE}`);
  const entries = await readEntries(
    write,
    rows.map(({ entryId }) => entryId).filter((id) => !metIds.has(id)),
  );
  if (entries.length > 0) await ask(write, entries, true, (match) => match.doubt === 'otherAmount');
}

async function ask(
  write: UnitOfWork,
  entries: readonly StoredEntry[],
  areOverdue: boolean,
  isWanted: (match: Match) => boolean = () => true,
): Promise<void> {
  const book = await BookPayments.read(write, write.ledger, periodOf(entries));
  const matches = await findMatches(
    write,
    book,
    entries.flatMap((entry) => book.ofEntry(entry)),
    { areOverdue },
  );
  await storeNewDoubts(write, matches.filter(isWanted).flatMap(doubtOf));
}

function arrivalsOf(book: BookPayments, entry: StoredEntry): BookPayment[] {
  const sides = book.ofEntry(entry);
  const isTyped = !book.isRecorded(entry) && sides.every(({ origin }) => origin === 'typed');
  return isTyped ? [...sides, ...book.wholeOf(entry, { origin: 'typed', entry, occurrence: null })] : sides;
}

async function join(write: UnitOfWork, { arrival, other }: Match): Promise<StoredEntry> {
  const [{ entry, origin }, second] = arrival.entry ? [arrival, other] : [other, arrival];
  if (!entry) throw new Error('Two open occurrences are never one payment.');
  if (second.entry) return mergeEntries(write, entry, second.entry);
  if (!second.occurrence) throw new Error('A payment is an entry or an occurrence.');
  const isTyped =
    origin === 'typed' &&
    entry.bankMovements.every(({ importKey, matched }) => importKey === null || matched);
  return isTyped
    ? markRecorded(write, second.occurrence, entry)
    : mergeEntries(write, entry, await recordOccurrence(write, second.occurrence, { date: entry.date }));
}
