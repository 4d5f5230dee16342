// Runs under Node 22 in the peers' folder: gives Actual the same rows, in process and with no sync server.
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { BANKS, FIRST_DAY, LAST_DAY, POTS, RARE_COUNT, RARE_TEXT, rowsOf, statementOf } from './rows.js';
import { timeOnce, timeTypical } from './timing.js';

const [size, folder] = [Number(process.argv[2]), String(process.argv[3])];
const actual = createRequire(join(process.cwd(), 'package.json'))('@actual-app/api');
const dataDir = join(folder, 'actual');
mkdirSync(dataDir);
await actual.init({ dataDir });

/** @type {string[]} */
const banks = [];
/** @type {string[]} */
const pots = [];
let loading = 0;

// Actual's import mode is its quickest way in. A transfer gets one row only, which is less work than cash has.
await actual.runImport('Benchmark', async () => {
  for (let bank = 0; bank < BANKS; bank += 1)
    banks.push(await actual.createAccount({ name: `Bank ${bank}` }));
  const group = await actual.createCategoryGroup({ name: 'Pots' });
  for (let pot = 0; pot < POTS; pot += 1)
    pots.push(await actual.createCategory({ name: `Pot ${pot}`, group_id: group }));
  for (const rows of rowsOf(size)) {
    for (const [index, id] of banks.entries()) {
      const transactions = rows
        .filter(({ bank }) => bank === index)
        .map(({ date, kind, amount, pot, payee, description }) => {
          return {
            date,
            amount: kind === 'income' ? amount : -amount,
            category: pots[pot],
            payee_name: payee,
            notes: description,
          };
        });
      loading += await timeOnce(() => actual.addTransactions(id, transactions));
    }
  }
});

const transactions = () => actual.q('transactions');
assert.equal((await actual.aqlQuery(transactions().calculate({ $count: 'id' }))).data, size);

const balances = () =>
  actual.aqlQuery(
    transactions()
      .groupBy('account')
      .select(['account', { balance: { $sum: '$amount' } }]),
  );
/** @type {(date: string) => Promise<unknown>} */
const recordAndRead = (date) =>
  actual
    .addTransactions(banks[1], [
      { date, amount: -1250, category: pots[0], payee_name: 'corner bakery 1', notes: 'Bread' },
    ])
    .then(balances);
async function search() {
  const like = { $like: `%${RARE_TEXT}%` };
  const { data } = await actual.aqlQuery(
    transactions()
      .filter({ $or: [{ notes: like }, { 'payee.name': like }] })
      .select('*')
      .limit(100),
  );
  assert.equal(data.length, RARE_COUNT);
}
const statement = statementOf(size, 1000).map(({ payee, ...row }) => ({
  ...row,
  account: banks[0],
  payee_name: payee,
}));

const figures = {
  'Load them all, in batches': loading,
  'All balances': await timeTypical(balances, 31),
  'First 100 rows of the log': await timeTypical(() =>
    actual.aqlQuery(transactions().select('*').limit(100)),
  ),
  'Search for a rare text': await timeTypical(search, 15),
  'Record one, then read the balances': await timeTypical(() => recordAndRead(LAST_DAY), 31),
  'The same, dated ten years back': await timeTypical(() => recordAndRead(FIRST_DAY), 31),
  'Import 1,000 rows, with matching': await timeOnce(() => actual.importTransactions(banks[0], statement)),
  'Peak memory so far, MB': process.resourceUsage().maxRSS / 1024,
};
writeFileSync(join(folder, 'actual.json'), JSON.stringify(figures));
await actual.shutdown();
