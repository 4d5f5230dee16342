import { addDays, addMonths, earlier, type IsoDate } from '../../contract/dates.js';
import { MAX_DATE } from '../../contract/limits.js';
import { msg } from '../../contract/message.js';
import type { RateUpdate } from '../../contract/rates.js';
import { Refusal } from '../../contract/refusal.js';
import { RateModel, type RateRow } from '../../database/models/rate.js';
import { TransactionModel } from '../../database/models/transaction.js';
import { sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { PublishedRates } from '../../formats/rates/published-rates.js';
import { foreignCurrencies, isMixed } from '../../ledger/currencies.js';
import type { Ledger } from '../../ledger/ledger.js';

/** The currencies to look for in a table of rates, the book's own among them. */
export function wantedCurrencies(ledger: Ledger): string[] {
  if (!isMixed(ledger)) throw new Refusal('invalid_field', msg('rate.noneInUse'));
  return [ledger.currency, ...foreignCurrencies(ledger)];
}

/** Saves the rates of the currencies in use, each as the exact quotient of the table's two figures. */
export async function storePublished(write: UnitOfWork, table: PublishedRates): Promise<RateUpdate> {
  const { currency: base } = write.book;
  if (table.days.size > 0 && !table.has(base))
    throw new Refusal('currency_mismatch', msg('rate.unpublished', { currency: base }));
  const stored = await write.selectRows(RateModel, sql`WHERE base = ${base} AND origin = 'published'`);
  const known = new Map(stored.map((row) => [`${row.currency} ${row.date}`, row]));
  const currencies = foreignCurrencies(write.ledger);
  const added: RateRow[] = [];
  let count = 0;
  for (const date of await usefulDays(write, table)) {
    for (const currency of currencies) {
      const [rate, divisor] = [base, currency].map((code) => table.days.get(date)?.get(code));
      const before = known.get(`${currency} ${date}`);
      if (!rate || !divisor || (before?.rate === rate && before.divisor === divisor)) continue;
      if (before) await write.update(RateModel, before.id, { rate, divisor });
      else
        added.push({ id: write.nextId(RateModel), base, currency, date, origin: 'published', rate, divisor });
      count += 1;
    }
  }
  await write.bulkInsert(RateModel, added);
  if (count > 0) write.markChanged();
  return { count, unpublished: currencies.filter((currency) => !table.has(currency)) };
}

/**
 * From the rate in force a year ago, or on the book's first day if that is earlier, up to tomorrow.
 * Each write in a book of several currencies reads its rates, so decades of unused ones would slow it.
 */
async function usefulDays(write: UnitOfWork, { days }: PublishedRates): Promise<IsoDate[]> {
  const first = await write.findOne(TransactionModel, { order: ['date'] });
  const since = earlier(first?.date ?? MAX_DATE, addMonths(write.today, -12));
  const dates = [...days.keys()].filter((date) => date <= addDays(write.today, 1)).sort();
  return dates.slice(
    Math.max(
      0,
      dates.findLastIndex((date) => date <= since),
    ),
  );
}
