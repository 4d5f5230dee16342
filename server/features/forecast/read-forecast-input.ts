import { addMonths, earlier, type IsoDate } from '../../contract/dates.js';
import { MAX_DATE } from '../../contract/limits.js';
import { groupBy } from '../../contract/lists.js';
import type { TransactionKind } from '../../contract/log.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { sumOf } from '../../contract/statistics.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import type { RealAccountRow } from '../../database/models/real-account.js';
import { readLedger } from '../../database/read-ledger.js';
import { sql } from '../../database/sql.js';
import type { DatedPosting } from '../../ledger/cards/card-payments.js';
import { connectedAccount, isInUse, type Ledger } from '../../ledger/ledger.js';
import { Converter } from '../../ledger/rates/converter.js';
import { readOpenDoubts } from '../matching/index.js';
import {
  keyOfOccurrence,
  netOf,
  openOccurrences,
  type PendingOccurrence,
  readTimetables,
  type Timetable,
} from '../schedules/index.js';
import type { CardFacts } from './card-bills.js';
import type { ForecastEvent, ForecastInput } from './forecast-input.js';
import { readCardFacts } from './read-cards.js';

/** How far the forecast looks ahead, and how long it goes on expecting what is overdue. */
const REACH_MONTHS = 12;
const MAX_SCHEDULED_TRANSACTIONS = 50_000;

/** The last day of a forecast, which is a year ahead unless an earlier one is asked for. */
export function lastDayOf(today: IsoDate, asked?: IsoDate): IsoDate {
  const latest = earlier(addMonths(today, REACH_MONTHS), MAX_DATE);
  if (asked === undefined || (asked >= today && asked <= latest)) return asked ?? latest;
  throw Refusal.ofField('invalid_field', 'to', msg('forecast.dateRange', { from: today, to: latest }));
}

export async function readForecastInput(
  db: DbTransaction,
  today: IsoDate,
  to: IsoDate,
  currency?: string,
): Promise<ForecastInput & { timetables: Timetable[] }> {
  const timetables = await readTimetables(db);
  const open = openOccurrences(timetables, { from: addMonths(today, -REACH_MONTHS), to });
  if (sumOf(open.map(({ transaction }) => transaction.parts.length)) > MAX_SCHEDULED_TRANSACTIONS)
    throw new Refusal('too_large', msg('forecast.tooMuch'));

  const ledger = await readLedger(db);
  const recorded = await readRecorded(db, today);
  ledger.holdings.subtract(recorded.flatMap(({ postings }) => postings));

  const cards: CardFacts[] = [];
  for (const card of ledger.realAccounts.values()) {
    if (
      card.kind === 'card' &&
      isInUse(ledger, card.id) &&
      !isPaidBySchedule(ledger, card, timetables, today)
    )
      cards.push(await readCardFacts(db, ledger, card, today));
  }
  return {
    ledger,
    converter: new Converter(ledger, currency),
    today,
    to,
    recorded,
    occurrences: await withoutDoubtedIncome(db, open),
    cards,
    timetables,
  };
}

async function readRecorded(db: DbTransaction, today: IsoDate): Promise<ForecastEvent[]> {
  const rows = await db.select<DatedPosting & { kind: TransactionKind }>(sql`
    SELECT t.date, t.kind, p.accountId, p.realAccountId, SUM(p.amount) AS amount
    FROM transactions t CROSS JOIN postings p ON p.transactionId = t.id WHERE t.date > ${today}
    GROUP BY t.date, t.kind, p.accountId, p.realAccountId ORDER BY t.date, t.kind`);
  return [...groupBy(rows, ({ date, kind }) => `${date} ${kind}`).values()].map((postings) => ({
    kind: 'recorded',
    date: postings[0].date,
    isIncome: postings[0].kind === 'income',
    isTransfer: postings[0].kind === 'transfer',
    postings,
  }));
}

/**
 * Leaves out a scheduled income that is in a doubt, since it may be in the log already. A bill in a doubt
 * stays, to be on the safe side.
 */
async function withoutDoubtedIncome(
  db: DbTransaction,
  open: readonly PendingOccurrence[],
): Promise<PendingOccurrence[]> {
  const doubted = new Set(
    (await readOpenDoubts(db)).flatMap(({ occurrence }) => (occurrence ? keyOfOccurrence(occurrence) : [])),
  );
  return open.filter(
    (occurrence) => !doubted.has(keyOfOccurrence(occurrence)) || netOf(occurrence.transaction) <= 0,
  );
}

/** For a card without terms, a recurring transfer into the card is all that says how it is paid. */
function isPaidBySchedule(
  ledger: Ledger,
  { id, dueDay, fixedPayment }: RealAccountRow,
  timetables: readonly Timetable[],
  today: IsoDate,
): boolean {
  if (dueDay !== null || fixedPayment !== null) return false;
  const ownId = connectedAccount(ledger, id)?.id;
  return timetables.some(
    ({ schedule: { start, every, end, transaction } }) =>
      every &&
      start <= addMonths(today, 1) &&
      (end ?? today) >= today &&
      transaction.parts.some(({ sourceId, targetId }) => sourceId !== null && targetId === ownId),
  );
}
