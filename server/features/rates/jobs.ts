import { readBalances, readBookRow } from '../../database/read-ledger.js';
import { isMixed } from '../../ledger/currencies.js';
import type { Job } from '../../routing/job.js';
import type { Context } from '../../routing/route.js';
import { fetchRates } from './fetch-rates.js';
import { storePublished } from './store-published.js';

const SIX_HOURS_MS = 6 * 3_600_000;

export const rateJobs: readonly Job[] = [
  { name: 'exchange rates', everyMs: SIX_HOURS_MS, run: refreshRates },
];

async function refreshRates(context: Context, signal: AbortSignal): Promise<void> {
  const { database } = context;
  const isOn = await database.read(
    async (db) => (await readBookRow(db)).rateSource !== null && isMixed(await readBalances(db)),
  );
  if (!isOn) return;
  const table = await fetchRates(context, signal);
  await database.write({ automatic: true }, (write) => storePublished(write, table));
}
