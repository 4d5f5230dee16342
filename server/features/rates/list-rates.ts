import { dateIn, type IsoDate } from '../../contract/dates.js';
import type { Rate, RateOverview, RatePage } from '../../contract/rates.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readBalances, readBookRow, readLedger } from '../../database/read-ledger.js';
import { readRates } from '../../database/read-rates.js';
import { listOf, sql } from '../../database/sql.js';
import { foreignAccountIds, foreignCurrencies } from '../../ledger/currencies.js';
import type { Ledger } from '../../ledger/ledger.js';
import { type Quote, ratioOf } from '../../ledger/rates/rates.js';
import { writeRatio } from '../../ledger/rates/ratio.js';

export async function readRateOverview(db: DbTransaction, now: Date): Promise<RateOverview> {
  const [ledger, { rateSource, timeZone }] = [await readLedger(db), await readBookRow(db)];
  const firstUses = await readFirstUses(db, ledger);
  const currencies = foreignCurrencies(ledger).map((currency) => {
    const [quote, firstUse] = [ledger.rates.on(currency, dateIn(timeZone, now)), firstUses.get(currency)];
    const missingFrom = firstUse !== undefined && !ledger.rates.on(currency, firstUse) ? firstUse : null;
    return { currency, rate: quote ? presentRate(quote) : null, missingFrom };
  });
  return { currencies, source: rateSource };
}

/** For each day, the rate that counts. Newest first. */
export async function listRates(
  db: DbTransaction,
  currency: string,
  { limit, offset }: { limit: number; offset: number },
): Promise<RatePage> {
  const ledger = await readBalances(db);
  const quotes = (await readRates(db, ledger, [currency, ...foreignCurrencies(ledger)])).of(currency);
  return {
    items: quotes
      .toReversed()
      .slice(offset, offset + limit)
      .map(presentRate),
    count: quotes.length,
  };
}

/** By foreign currency, the date of its first transaction. */
export async function readFirstUses(db: DbTransaction, ledger: Ledger): Promise<Map<string, IsoDate>> {
  const rows = await db.select<{ currency: string; date: IsoDate }>(sql`
    SELECT a.currency, MIN(d.period) AS date FROM daily_totals d JOIN accounts a ON a.id = d.subjectId
    WHERE d.scope = 'account' AND d.subjectId IN ${listOf(foreignAccountIds(ledger))} AND d.entryCount > 0 GROUP BY a.currency`);
  return new Map(rows.map(({ currency, date }) => [currency, date]));
}

function presentRate(quote: Quote): Rate {
  const { currency, date, origin, rate } = quote;
  return { currency, date, origin, rate: origin === 'own' ? rate : writeRatio(ratioOf(quote)) };
}
