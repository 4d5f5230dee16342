// Moves seeded budgets from Actual into cash, and compares every account, and every category in every month.
import './build.js';
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runWithActual } from './lib/actual.js';
import { startCash } from './lib/cash-process.js';

/** @typedef {{ name: string, budgeted: number, balance: number }} Category */
/** @typedef {{ month: string, categoryGroups: { name: string, is_income: boolean, categories: Category[] }[] }} Month */

for (const seed of (process.argv[2] ?? '1,2,3').split(',')) {
  const folder = mkdtempSync(join(tmpdir(), 'cash-actual-'));
  const cash = await startCash({ CASH_DATA_DIR: join(folder, 'data') });
  try {
    runWithActual('tools/actual/make-budget.js', [seed, folder]);
    console.log(`Seed ${seed}: ${await compare(cash.url, folder)}`);
  } finally {
    await cash.stop();
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * @param {string} url
 * @param {string} folder
 * @returns {Promise<string>}
 */
async function compare(url, folder) {
  /** @type {(path: string, init?: RequestInit) => Promise<any>} */
  async function call(path, init) {
    const response = await fetch(`${url}/api${path}`, init);
    assert.ok(response.ok, `${path}: ${await response.clone().text()}`);
    return response.json();
  }
  const headers = { 'Content-Type': 'application/octet-stream' };
  const { transactionCount } = await call('/move-in', {
    method: 'POST',
    headers,
    body: readFileSync(join(folder, 'export.zip')),
  });
  /** @type {{ accounts: { name: string, balance: number }[], months: Month[] }} */
  const theirs = JSON.parse(readFileSync(join(folder, 'figures.json'), 'utf8'));

  /** @type {{ id: number, name: string, kind: string, balance: number }[]} */
  const realAccounts = await call('/real-accounts');
  for (const { name, balance } of theirs.accounts)
    assert.equal(realAccounts.find((own) => own.name === name)?.balance, balance, name);
  for (const { toRealAccountId } of await call('/settlements'))
    assert.equal(
      realAccounts.find(({ id }) => id === toRealAccountId)?.kind,
      'card',
      'Only a card bill may be left to pay.',
    );

  /** @type {{ id: number, name: string, potGroup: string | null }[]} */
  const pots = await call('/accounts');
  let count = 0;
  for (const { month, categoryGroups } of theirs.months) {
    /** @type {{ pots: { accountId: number, available: number }[] }} */
    const budget = await call(`/budget/${month}`);
    for (const group of categoryGroups.filter(({ is_income }) => !is_income)) {
      for (const { name, balance } of group.categories) {
        const pot = pots.find((own) => own.potGroup === group.name && own.name.endsWith(name));
        assert.ok(pot, `${group.name}: ${name} has no pot.`);
        assert.equal(
          budget.pots.find(({ accountId }) => accountId === pot.id)?.available ?? 0,
          balance,
          `${name} in ${month}`,
        );
        count += 1;
      }
    }
  }
  return `${transactionCount} transactions; ${theirs.accounts.length} accounts and ${count} monthly balances of categories agree.`;
}
