import { readToday } from '../book/book.js';
import { addMonths, earlier, type IsoDate } from '../contract/dates.js';
import type { ForecastQuery } from '../contract/forecast.js';
import { MAX_DATE } from '../contract/limits.js';
import { Refusal } from '../contract/refusal.js';
import { readLedger } from '../database/read-ledger.js';
import type { Session } from '../database/session.js';
import { listOf, sql } from '../database/sql.js';
import type { Ledger } from '../ledger/ledger.js';
import { readTimetables } from '../schedules/read-timetables.js';
import { openOccurrences } from '../schedules/timetable.js';
import { type Projection, scheduledSteps, type Step } from './projection.js';

/** How far the forecast looks ahead, and how long it goes on expecting what is overdue. */
const REACH_MONTHS = 12;
const MAX_SCHEDULED_TRANSACTIONS = 50_000;

export async function readProjection(session: Session, query: ForecastQuery, now: Date): Promise<Projection> {
  const today = await readToday(session, now);
  const latest = earlier(addMonths(today, REACH_MONTHS), MAX_DATE);
  const { to = latest } = query;
  if (to < today || to > latest)
    throw Refusal.ofField('invalid_field', 'to', `Give a date from ${today} to ${latest}.`);

  const window = { from: addMonths(today, -REACH_MONTHS), to };
  const occurrences = openOccurrences(await readTimetables(session), window);
  const count = occurrences.reduce((sum, { transaction }) => sum + transaction.parts.length, 0);
  if (count > MAX_SCHEDULED_TRANSACTIONS)
    throw new Refusal('too_large', 'Too much is scheduled to look that far ahead. Choose an earlier date.');

  const ledger = await readLedger(session);
  const recorded = await readRecordedSteps(session, ledger, today);
  return { ledger, today, to, recorded, scheduled: scheduledSteps(ledger, occurrences, today) };
}

// Naming every account lets the database go by the key straight to the days ahead.
function readRecordedSteps(session: Session, ledger: Ledger, today: IsoDate): Promise<Step[]> {
  const ahead = sql`SELECT scope, subjectId, period, net, income FROM daily_totals WHERE period > ${today}`;
  return session.select(sql`
    ${ahead} AND scope = 'account' AND subjectId IN ${listOf([...ledger.accounts.keys()])}
    UNION ALL
    ${ahead} AND scope = 'realAccount' AND subjectId IN ${listOf([...ledger.realAccounts.keys()])}`);
}
