import assert from 'node:assert/strict';
import { execFile, spawnSync } from 'node:child_process';
import { createWriteStream, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { setTimeout } from 'node:timers/promises';
import { promisify } from 'node:util';
import { environmentWith, peakMegabytes, startCash } from '../lib/cash-process.js';
import { CASH_COMMAND, root } from '../lib/project.js';
import { measureBrowser } from './browser.js';
import { measureBudget } from './budget.js';
import { Client, transactionOf } from './client.js';
import { measureBulkWork, measureCrowd, measureEverydayUse, measureReports } from './requests.js';
import { rowsOf, statementOf } from './rows.js';
import { timeOnce, timeTypical } from './timing.js';

/** @typedef {import('./timing.js').Figures} Figures */
/** @typedef {{ size: number, folder: string, mysqlUrl?: string, withPeers: boolean, loadSeconds: number }} Run */

const BROWSER_SIZE = 100_000;

/**
 * @param {Run} run
 * @returns {Promise<Figures>}
 */
export async function measureCash(run) {
  const settings = { CASH_DATA_DIR: join(run.folder, 'data') };
  if (!run.mysqlUrl) return measureBook(run, settings);

  const { createConnection } = await import('mysql2/promise');
  const name = `cash_bench_${Date.now()}`;
  const server = await createConnection(run.mysqlUrl);
  await server.query(`CREATE DATABASE ${name}`);
  try {
    return await measureBook(run, { ...settings, CASH_DATABASE_URL: new URL(`/${name}`, run.mysqlUrl).href });
  } finally {
    await server.query(`DROP DATABASE ${name}`).finally(() => server.end());
  }
}

/**
 * @param {Run} run
 * @param {Record<string, string>} settings
 * @returns {Promise<Figures>}
 */
async function measureBook({ size, folder, mysqlUrl, withPeers, loadSeconds }, settings) {
  /** @type {(...args: string[]) => Promise<{ stdout: string }>} */
  const command = (...args) =>
    promisify(execFile)(process.execPath, [join(root, CASH_COMMAND), ...args], {
      env: environmentWith(settings),
    });

  /** @type {(count: number, skipped: number) => Promise<number>} */
  function timeImport(count, skipped) {
    const file = join(folder, 'statement.csv');
    const lines = statementOf(size, count, skipped).map(
      ({ date, payee, amount }) => `${date},${payee},${(amount / 100).toFixed(2)}`,
    );
    writeFileSync(file, ['Date,Payee,Amount', ...lines].join('\n'));
    return timeOnce(async () => {
      const { added, matched } = JSON.parse(
        (await command('import', file, '--account', 'Bank 0', '--json')).stdout,
      );
      assert.ok(added + matched === count && matched > 0, 'The import must add or match every row.');
    });
  }

  /** @type {Figures} */
  const figures = {};
  await haveDailyBackupMade(settings);
  const cash = await startCash(settings);
  const client = new Client(cash.url);
  try {
    let loading = 0;
    for (const rows of rowsOf(size)) {
      const transactions = rows.map(transactionOf);
      loading += await timeOnce(() => client.call('/transactions/batch', { transactions }));
    }
    figures['Load them all, in batches'] = loading;
    Object.assign(figures, await measureEverydayUse(client, size));
    figures['Import 1,000 rows, with matching'] = await timeImport(1000, 0);
    figures['Peak memory so far, MB'] = peakMegabytes(cash.pid);
    figures['`cash verify`'] = await timeTypical(() => command('verify'), 7);
    if (withPeers) figures['`ledger balance`'] = await timeLedger(client, folder);
    figures['Import 10,000 rows, with matching'] = await timeImport(10_000, 500);
    Object.assign(figures, await measureReports(client));
    if (size === BROWSER_SIZE && !mysqlUrl) Object.assign(figures, await measureBrowser(cash.url));
    Object.assign(figures, await measureBulkWork(client), await measureCrowd(client, size, loadSeconds));
    figures['Peak memory over all, MB'] = peakMegabytes(cash.pid);
    Object.assign(figures, await measureBudget(client));
  } finally {
    client.close();
    await cash.stop();
  }

  /** @type {import('../lib/cash-process.js').RunningCash | undefined} */
  let restarted;
  figures['Start-up'] = await timeOnce(async () => (restarted = await startCash(settings)));
  await restarted?.stop();
  await command('verify');
  return figures;
}

/**
 * A server backs up a book that is in use once a day. That is got over with while the book has only its accounts.
 * @param {Record<string, string>} settings
 * @returns {Promise<void>}
 */
async function haveDailyBackupMade(settings) {
  /** @type {((client: Client) => Promise<void>)[]} */
  const visits = [
    (client) => client.addAccounts(),
    async (client) => {
      for (let tries = 0; tries < 100 && (await client.call('/backups')).length === 0; tries += 1)
        await setTimeout(100);
    },
  ];
  for (const visit of visits) {
    const cash = await startCash(settings);
    await visit(new Client(cash.url)).finally(cash.stop);
  }
}

/**
 * @param {Client} client
 * @param {string} folder
 * @returns {Promise<number>} NaN where Ledger is not installed
 */
async function timeLedger(client, folder) {
  if (spawnSync('ledger', ['--version']).error) return NaN;
  const journal = join(folder, 'book.journal');
  await pipeline(await client.open('/export?format=journal'), createWriteStream(journal));
  return timeTypical(() => promisify(execFile)('ledger', ['--file', journal, 'balance']), 7);
}
