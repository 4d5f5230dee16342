import { addMonths, type IsoDate } from '../../contract/dates.js';
import type { Part } from '../../contract/entries.js';
import { sumAmounts } from '../../contract/money.js';
import type { ScheduleSuggestion, Template } from '../../contract/schedules.js';
import { foldText } from '../../contract/text.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { ScheduleModel } from '../../database/models/schedule.js';
import { readEntries } from '../../database/read-entries.js';
import { readLedger } from '../../database/read-ledger.js';
import { sql } from '../../database/sql.js';
import { readToday } from '../book/index.js';
import { effectOfOccurrence } from './outcome.js';
import { type DatedAmount, findRepeat } from './repeats.js';
import { templateOf } from './template.js';

const LOOK_BACK_MONTHS = 25;
const MAX_ROWS = 10_000;
const MAX_SUGGESTIONS = 20;

type Words = Pick<Template, 'payee' | 'description'>;
type Sides = Pick<Part, 'sourceId' | 'targetId'>;
type LoggedPayment = DatedAmount & Words & Sides & { readonly entryId: number };

export async function suggestSchedules(db: DbTransaction, now: Date): Promise<ScheduleSuggestion[]> {
  const today = await readToday(db, now);
  const series = new Map<string, LoggedPayment[]>();
  for (const payment of await readRecentPayments(db, today)) {
    const key = seriesKey(payment, payment);
    series.set(key, series.get(key) ?? []);
    series.get(key)?.push(payment);
  }

  const scheduled = (await db.findAll(ScheduleModel))
    .filter(({ every }) => every !== null)
    .map(({ transaction }) => transaction);
  const repeats = new Map(
    [...series.values()].flatMap((payments) => {
      const [latest] = payments;
      const repeat = findRepeat(payments, today);
      const isNew = latest && repeat && !scheduled.some((template) => covers(template, latest));
      return isNew ? [[latest.entryId, repeat] as const] : [];
    }),
  );

  const ledger = await readLedger(db);
  return (await readEntries(db, [...repeats.keys()]))
    .flatMap((entry) => {
      const repeat = repeats.get(entry.id);
      const transactions = entry.transactions.map((part) => ({ ...part, convertedAmount: undefined }));
      return repeat ? [{ ...repeat, transaction: templateOf(ledger, { ...entry, transactions }) }] : [];
    })
    .filter(({ start, transaction }) => !effectOfOccurrence(ledger, { date: start, transaction }).obstacle)
    .sort((a, b) => a.start.localeCompare(b.start))
    .slice(0, MAX_SUGGESTIONS);
}

/** One for each entry, newest first, with the accounts of its first transaction. */
async function readRecentPayments(db: DbTransaction, today: IsoDate): Promise<LoggedPayment[]> {
  const rows = await db.select<LoggedPayment>(sql`
    SELECT t.entryId, t.date, t.amount, t.sourceId, t.targetId, e.payee, e.description
    FROM (
      SELECT id, entryId, date, amount, sourceId, targetId FROM transactions
      WHERE date >= ${addMonths(today, -LOOK_BACK_MONTHS)} AND kind NOT IN ('opening', 'refund')
      ORDER BY date DESC, entryId DESC LIMIT ${MAX_ROWS}
    ) t JOIN entries e ON e.id = t.entryId
    WHERE e.kind <> 'bankTransfer' ORDER BY t.date DESC, t.entryId DESC, t.id`);
  const payments = new Map<number, LoggedPayment>();
  for (const row of rows) {
    const first = payments.get(row.entryId);
    payments.set(row.entryId, first ? { ...first, amount: first.amount + row.amount } : row);
  }
  return [...payments.values()].filter(({ amount }) => amount > 0);
}

// A bank's text holds a date or a reference that differs each time, so digits do not count.
export function seriesKey({ payee, description }: Words, { sourceId, targetId }: Sides): string {
  return [foldText((payee ?? description).replace(/\d+/g, '')), sourceId, targetId].join('\n');
}

/** A schedule stands for a series if it has the same accounts, and the same name or amount. */
function covers(template: Template, payment: LoggedPayment): boolean {
  const key = seriesKey(payment, payment);
  const words = sumAmounts(template.parts) === payment.amount ? payment : template;
  return template.parts.some((part) => seriesKey(words, part) === key);
}
