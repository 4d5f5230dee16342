import { addDays, dateIn, daysBetween, earlier, type IsoDate } from '../../contract/dates.js';
import { msg } from '../../contract/message.js';
import type { RateProvider, RateSource } from '../../contract/rates.js';
import { Refusal } from '../../contract/refusal.js';
import type { Period } from '../../contract/reports.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { BookModel } from '../../database/models/book.js';
import { readBalances, readBookRow } from '../../database/read-ledger.js';
import { identifier, sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { PublishedRates } from '../../formats/rates/published-rates.js';
import { readFrankfurter } from '../../formats/rates/read-frankfurter.js';
import { foreignCurrencies } from '../../ledger/currencies.js';
import { Remote } from '../../network/remote.js';
import type { Context } from '../../routing/route.js';
import { readFirstUses } from './list-rates.js';
import { wantedCurrencies } from './store-published.js';

const ADDRESSES: Readonly<Record<RateProvider, string>> = {
  ecb: 'https://www.ecb.europa.eu/stats/eurofxref',
  frankfurter: 'https://api.frankfurter.dev',
};

/** No market closes for longer, so a day's rate is at most this old. */
const LONGEST_HOLIDAY_DAYS = 7;
/** What the ECB's file of 90 days surely reaches back. */
const RECENT_DAYS = 80;

interface Wanted {
  readonly source: RateSource;
  /** The book's first. */
  readonly currencies: readonly string[];
  /** By foreign currency, the first day for which a rate is lacking. */
  readonly from: ReadonlyMap<string, IsoDate>;
  readonly today: IsoDate;
}

/** Null switches the fetching off. */
export async function setRateSource(write: UnitOfWork, rateSource: RateSource | null): Promise<void> {
  await write.save(BookModel, { ...write.book, rateSource });
  write.describe(msg('history.rateSource', { isOn: rateSource !== null }));
}

/** Asks the book's source for the rates that it lacks. The book is not locked meanwhile. */
export async function fetchRates(
  { database, remoteOptions }: Context,
  signal?: AbortSignal,
): Promise<PublishedRates> {
  const wanted = await database.read((db) => readWanted(db, database.clock()));
  const address = (wanted.source.url ?? ADDRESSES[wanted.source.provider]).replace(/\/+$/, '');
  const download = (path: string): Promise<Buffer> =>
    new Remote(remoteOptions).download({ url: address + path, signal });
  try {
    return await (wanted.source.provider === 'ecb' ? fetchFromEcb : fetchFromFrankfurter)(download, wanted);
  } catch (error) {
    if (!(error instanceof Refusal) || !['unreadable_file', 'too_large'].includes(error.code)) throw error;
    throw new Refusal('service_failed', msg('remote.nonsense', { host: new URL(address).host }));
  }
}

async function readWanted(db: DbTransaction, now: Date): Promise<Wanted> {
  const [ledger, { rateSource: source, timeZone }] = [await readBalances(db), await readBookRow(db)];
  if (!source) throw new Refusal('invalid_field', msg('rate.noSource'));
  const today = dateIn(timeZone, now);
  const firstUses = await readFirstUses(db, ledger);
  const stored = await db.select<Period & { currency: string }>(sql`
    SELECT currency, MIN(date) AS ${identifier('from')}, MAX(date) AS ${identifier('to')} FROM rates
    WHERE base = ${ledger.currency} AND origin = 'published' GROUP BY currency`);
  const from = foreignCurrencies(ledger).map((currency): [string, IsoDate] => {
    const firstUse = earlier(firstUses.get(currency) ?? today, today);
    const known = stored.find((period) => period.currency === currency && period.from <= firstUse);
    return [currency, addDays(known?.to ?? firstUse, -LONGEST_HOLIDAY_DAYS)];
  });
  return { source, currencies: wantedCurrencies(ledger), from: new Map(from), today };
}

type Download = (path: string) => Promise<Buffer>;

async function fetchFromEcb(
  download: Download,
  { currencies, from, today }: Wanted,
): Promise<PublishedRates> {
  const { readEcbFile } = await import('../../formats/rates/read-ecb.js');
  const recent = readEcbFile(await download('/eurofxref-hist-90d.xml'), currencies);
  const needsHistory = [...from].some(
    ([currency, date]) => recent.has(currency) && daysBetween(date, today) > RECENT_DAYS,
  );
  return needsHistory ? readEcbFile(await download('/eurofxref-hist.zip'), currencies) : recent;
}

async function fetchFromFrankfurter(
  download: Download,
  { currencies, from }: Wanted,
): Promise<PublishedRates> {
  const [base = '', ...quotes] = currencies;
  const query = `base=${base}&quotes=${quotes.join()}&from=${[...from.values()].reduce(earlier)}`;
  return readFrankfurter(String(await download(`/v2/rates?${query}`)), base, currencies);
}
