import type { IsoDate } from '../contract/dates.js';
import type { Money } from '../contract/money.js';
import type { Session } from '../database/session.js';
import type { Ledger } from '../ledger/ledger.js';
import { bankMovementsOf } from '../ledger/postings.js';
import type { EntryDraft } from '../transactions/draft.js';
import { draftOf, outcomeOf } from './outcome.js';
import { readTimetables } from './read-timetables.js';
import { type OccurrenceKey, openOccurrences } from './timetable.js';

const MAX_OCCURRENCES = 20_000;

/** An open occurrence as one bank would show it. */
export interface ExpectedMovement extends OccurrenceKey {
  readonly date: IsoDate;
  /** Negative for money going out. */
  readonly amount: Money;
  readonly draft: EntryDraft;
}

/** What the schedules would move in a real account between two days, earliest first. */
export async function readExpectedMovements(
  session: Session,
  ledger: Ledger,
  { realAccountId, from, to }: { realAccountId: number; from: IsoDate; to: IsoDate },
): Promise<ExpectedMovement[]> {
  const open = openOccurrences(await readTimetables(session), { from, to, limit: MAX_OCCURRENCES });
  return open.flatMap((occurrence) => {
    const { scheduleId, scheduledOn, date } = occurrence;
    return bankMovementsOf(outcomeOf(ledger, occurrence).postings)
      .filter((movement) => movement.realAccountId === realAccountId)
      .map(({ amount }) => ({ scheduleId, scheduledOn, date, amount, draft: draftOf(occurrence) }));
  });
}
