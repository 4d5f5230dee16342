import type { DbTransaction } from '../../database/db-transaction.js';
import { readEntries } from '../../database/read-entries.js';
import type { Ledger } from '../../ledger/ledger.js';
import type { BookPayment, BookPayments } from './book-payments.js';
import { doubtBetween, type NewDoubt, readKeptApart } from './doubts.js';
import { matchPayments } from './matcher/match.js';
import type { MatchResult, Payment } from './matcher/payment.js';
import { periodOf } from './matcher/period.js';
import { markOnItsWay } from './on-its-way.js';
import { readCandidates } from './read-candidates.js';
import { canResize } from './resize.js';

export interface Match extends MatchResult<BookPayment> {
  readonly arrival: BookPayment;
}

/** Compares arriving payments with the book, one real account at a time. Sure matches come first. */
export async function findMatches(
  db: DbTransaction,
  book: BookPayments,
  arrivals: readonly BookPayment[],
  { areOverdue = false } = {},
): Promise<Match[]> {
  const own = new Set(arrivals.map(({ entry }) => entry?.id));
  const occurrences = arrivals.some(({ occurrence }) => !occurrence) ? book.ofOpenOccurrences() : [];
  const recorded = arrivals.some(({ origin }) => origin === 'typed')
    ? await readEntries(db, book.recordedEntryIds)
    : [];

  const matches: Match[] = [];
  for (const realAccountId of new Set(arrivals.map((arrival) => arrival.realAccountId))) {
    const group = arrivals.filter((arrival) => arrival.realAccountId === realAccountId);
    const read = realAccountId === null ? [] : await readCandidates(db, realAccountId, group);
    const entries = [...new Map([...recorded, ...read].map((entry) => [entry.id, entry])).values()].filter(
      ({ id }) => !own.has(id),
    );
    const others = [...entries.flatMap((entry) => book.ofEntry(entry)), ...occurrences].filter(
      (other) => other.realAccountId === realAccountId,
    );
    if (others.length === 0) continue;

    const areKeptApart = await readKeptApart(
      db,
      [...group, ...others].flatMap(({ entry }) => entry?.id ?? []),
    );
    const shown = others.filter(({ origin }) => origin === 'statement');
    const marked =
      areOverdue || shown.length === 0 ? group : await markOnItsWay(db, group, periodOf(shown).to);
    matchPayments(marked, others, areKeptApart).forEach((result, index) => {
      const arrival = group[index];
      // Across real accounts only a sure match counts. An equal amount there is not worth a question.
      if (
        result &&
        arrival &&
        (realAccountId !== null || (result.outcome === 'same' && result.other.currency === arrival.currency))
      )
        matches.push({ ...unsureIfFixed(book.ledger, arrival, result), arrival });
    });
  }
  return matches.sort((a, b) => Number(a.outcome !== 'same') - Number(b.outcome !== 'same'));
}

/** Turns a sure match into a doubt if merging would change the amount of an entry that cannot be resized. */
export function unsureIfFixed(
  ledger: Ledger,
  arrival: Payment & Partial<BookPayment>,
  result: MatchResult<BookPayment>,
): MatchResult<BookPayment> {
  const { other } = result;
  if (result.outcome !== 'same' || arrival.amount === other.amount) return result;
  const isFixed = [arrival, other].some(({ origin, entry, realAccountId, transfer }) => {
    if (origin !== 'scheduled' || !realAccountId) return false;
    return entry ? !canResize(ledger, entry, realAccountId) : transfer?.isFromPot;
  });
  return isFixed ? { other, outcome: 'unsure', doubt: 'otherAmount' } : result;
}

export function doubtOf({ arrival, other, doubt }: Match): NewDoubt[] {
  const [{ entry, realAccountId }, party] = arrival.entry ? [arrival, other] : [other, arrival];
  return entry && realAccountId !== null
    ? [doubtBetween(realAccountId, entry.id, party, doubt ?? 'otherName')]
    : [];
}
