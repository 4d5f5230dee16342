import assert from 'node:assert/strict';
import { finished } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { transactionOf } from './client.js';
import { BANKS, dayAfterFirst, FIRST_DAY, LAST_DAY, POTS, RARE_COUNT, RARE_TEXT, seeded } from './rows.js';
import { percentile, timeOnce, timeTypical } from './timing.js';

/** @typedef {import('./client.js').Client} Client */
/** @typedef {import('./timing.js').Figures} Figures */

const TEN_YEARS = `from=${FIRST_DAY}&to=${LAST_DAY}`;
const REPORTS = [
  'net-worth?',
  'income?',
  'spending?by=pot&',
  'spending?by=payee&',
  'spending?by=tag&',
  'pots?',
  'flow?',
];
const CLIENTS = 50;

/** @type {(date: string) => object} */
const expenseOn = (date) =>
  transactionOf({
    date,
    kind: 'expense',
    amount: 1250,
    bank: 1,
    pot: 0,
    payee: 'corner bakery 1',
    description: 'Bread',
  });

/**
 * @param {Client} client
 * @param {number} size
 * @returns {Promise<Figures>}
 */
export async function measureEverydayUse(client, size) {
  const below = seeded(7);
  const pot = `accountId=${BANKS + 1}`;
  const { count } = await client.call(`/entries/summary?${pot}`);
  /** @type {(date: string) => Promise<unknown>} */
  const recordAndRead = (date) =>
    client.call('/transactions', expenseOn(date)).then(() => client.call('/accounts'));
  const search = async () =>
    assert.equal((await client.call(`/transactions?q=${RARE_TEXT}`)).items.length, RARE_COUNT);
  return {
    'All balances': await timeTypical(() => client.call('/accounts')),
    'First 100 rows of the log': await timeTypical(() => client.call('/transactions?limit=100')),
    'Any page of the log, with its running balance': await timeTypical(() =>
      client.call(`/entries?limit=100&offset=${below(size - 100)}`),
    ),
    "Any page of a pot's log, likewise": await timeTypical(() =>
      client.call(`/entries?${pot}&limit=100&offset=${below(count - 100)}`),
    ),
    'A ten-year graph, by week': await timeTypical(() =>
      client.call(`/book/history?${TEN_YEARS}&interval=week`),
    ),
    'Search for a rare text': await timeTypical(search, 15),
    'Record one, then read the balances': await timeTypical(() => recordAndRead(LAST_DAY)),
    'The same, dated ten years back': await timeTypical(() => recordAndRead(FIRST_DAY)),
    'Record one': await timeTypical(() => client.call('/transactions', expenseOn(LAST_DAY))),
    'Edit an old row': await timeTypical((run) =>
      client.call(`/transactions/${10 + run}`, { amount: 1 + run }, 'PATCH'),
    ),
  };
}

/**
 * @param {Client} client
 * @returns {Promise<Figures>}
 */
export async function measureReports(client) {
  const times = [];
  for (const report of REPORTS)
    times.push(await timeTypical(() => client.call(`/reports/${report}${TEN_YEARS}`), 3));
  return { 'The slowest report, over ten years': Math.max(...times) };
}

/**
 * Export, backup and restore, while another client keeps reading the balances.
 * @param {Client} client
 * @returns {Promise<Figures>}
 */
export async function measureBulkWork(client) {
  /** @type {number[]} */
  const waits = [];
  const done = new AbortController();
  const reader = (async () => {
    while (!done.signal.aborted)
      waits.push(await setTimeout(50).then(() => timeOnce(() => client.call('/accounts'))));
  })();
  try {
    let name = '';
    return {
      'JSON export': await timeOnce(async () =>
        finished((await client.open('/export?format=json')).resume()),
      ),
      'Backup, with reading it back': await timeOnce(
        async () => ({ name } = await client.call('/backups', undefined, 'POST')),
      ),
      'Restore, with the backup before it': await timeOnce(() =>
        client.call(`/backups/${name}/restore`, undefined, 'POST'),
      ),
      'A read meanwhile, 99th percentile': percentile(waits, 99),
    };
  } finally {
    done.abort();
    await reader;
  }
}

/**
 * Clients that send without a pause: one request in five is a write. Any error ends the benchmark.
 * @param {Client} client
 * @param {number} size
 * @param {number} seconds
 * @returns {Promise<Figures>}
 */
export async function measureCrowd(client, size, seconds) {
  const below = seeded(11);
  const requests = [
    () => client.call('/transactions', expenseOn(dayAfterFirst(below(3650)))),
    () => client.call('/accounts'),
    () => client.call('/book'),
    () => client.call(`/entries?limit=100&offset=${below(size - 100)}`),
    () => client.call(`/accounts/${1 + below(BANKS + POTS)}/history?${TEN_YEARS}`),
  ];
  /** @type {number[]} */
  const times = [];
  const end = performance.now() + seconds * 1000;
  const clients = Array.from({ length: CLIENTS }, async () => {
    while (performance.now() < end) times.push(await timeOnce(() => requests[below(requests.length)]?.()));
  });
  const elapsed = await timeOnce(() => Promise.all(clients));
  return {
    '50 clients: requests a second': (times.length * 1000) / elapsed,
    '50 clients: 99th percentile': percentile(times, 99),
  };
}
