import assert from 'node:assert/strict';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { peakMegabytes, startCash } from '../lib/cash-process.js';
import { POTS, rowsOf } from './rows.js';
import { timeOnce } from './timing.js';

/**
 * Sends the seeded rows, as YNAB's export, to the empty book of a fresh server.
 * @param {number} size
 * @param {string} folder
 * @returns {Promise<import('./timing.js').Figures>}
 */
export async function measureMovingIn(size, folder) {
  const body = ynabExportOf(size);
  const cash = await startCash({ CASH_DATA_DIR: join(folder, 'moved-in') });
  try {
    const request = { method: 'POST', headers: { 'Content-Type': 'application/octet-stream' }, body };
    /** @type {(path: string) => Promise<void>} */
    const send = async (path) =>
      assert.equal((await (await fetch(`${cash.url}/api${path}`, request)).json()).transactionCount, size);
    return {
      'Move in: the preview': await timeOnce(() => send('/move-in/preview')),
      'Move in: reading and saving': await timeOnce(() => send('/move-in')),
      'Move in: peak memory, MB': peakMegabytes(cash.pid),
    };
  } finally {
    await cash.stop();
  }
}

/**
 * @param {number} size
 * @returns {Uint8Array<ArrayBuffer>}
 */
function ynabExportOf(size) {
  const register = ['Account,Flag,Date,Payee,Category Group,Category,Memo,Outflow,Inflow,Cleared'];
  /** @type {Map<string, number[]>} */
  const spent = new Map();
  /** @type {(cents: number) => string} */
  const dollars = (cents) => `$${(cents / 100).toFixed(2)}`;
  for (const rows of rowsOf(size)) {
    for (const { date, kind, amount, bank, pot, payee, description } of rows) {
      /** @type {(account: number, name: string, category: string, change: number) => void} */
      const add = (account, name, category, change) =>
        void register.push(
          [
            `Bank ${account}`,
            '',
            date,
            name,
            category,
            description,
            dollars(Math.max(0, -change)),
            dollars(Math.max(0, change)),
            'Cleared',
          ].join(),
        );
      const month = spent.get(date.slice(0, 7)) ?? Array(POTS).fill(0);
      spent.set(date.slice(0, 7), month);
      if (kind === 'income') add(bank, payee, 'Inflow,Ready to Assign', amount * 2);
      else if (kind === 'transfer') {
        add(bank, `Transfer : Bank ${bank + 1}`, ',', -amount);
        add(bank + 1, `Transfer : Bank ${bank}`, ',', amount);
      } else {
        add(bank, payee, `Pots,Pot ${pot}`, -amount);
        month[pot] += amount;
      }
    }
  }
  // Each pot is assigned what it spends, and one in five too little.
  const plan = [...spent].flatMap(([month, sums]) =>
    sums.map((sum, pot) =>
      (pot % 5
        ? [month, 'Pots', `Pot ${pot}`, dollars(sum), '$0.00']
        : [month, 'Pots', `Pot ${pot}`, dollars(sum - 100), '-$1.00']
      ).join(),
    ),
  );
  const files = {
    'Register.csv': register,
    'Plan.csv': ['Month,Category Group,Category,Assigned,Available', ...plan],
  };
  return new Uint8Array(
    zipSync(
      Object.fromEntries(Object.entries(files).map(([name, lines]) => [name, strToU8(lines.join('\r\n'))])),
    ),
  );
}
