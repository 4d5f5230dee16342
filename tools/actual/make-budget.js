// Runs under Node 22 in the peers' folder: makes a varied budget in Actual, and saves its export and its own figures.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { seeded } from '../bench/rows.js';

const MONTH_COUNT = 18;
const ROWS_PER_MONTH = 45;

const [seed, folder] = [Number(process.argv[2]), String(process.argv[3])];
const actual = createRequire(join(process.cwd(), 'package.json'))('@actual-app/api');
mkdirSync(join(folder, 'actual'));
const { send } = await actual.init({ dataDir: join(folder, 'actual') });
const below = seeded(seed * 7919 + 12_345);
/** @type {<Item>(items: Item[]) => Item} */
const oneOf = (items) => /** @type {never} */ (items[below(items.length)]);

const now = new Date();
const months = Array.from({ length: MONTH_COUNT }, (_, index) =>
  new Date(Date.UTC(now.getFullYear(), now.getMonth() - MONTH_COUNT + 1 + index)).toISOString().slice(0, 7),
);

/** @type {Record<string, string>} */
const accounts = {};
/** @type {string[]} */
const categories = [];
await actual.runImport('Varied', async () => {
  for (const name of ['Checking', 'Savings', 'Wallet', 'Visa', 'Amex', 'Old bank', 'Pension', 'Car loan'])
    accounts[name] = await actual.createAccount({
      name,
      offbudget: name === 'Pension' || name === 'Car loan',
    });
  for (const group of ['Bills', 'Everyday', 'Goals']) {
    const id = await actual.createCategoryGroup({ name: group });
    for (const name of ['Other', 'Savings', `${group} 1`, `${group} 2`, `${group} 3`])
      categories.push(await actual.createCategory({ name, group_id: id }));
  }
});

const income = (await actual.getCategories()).find(
  (/** @type {{ is_income: boolean }} */ { is_income }) => is_income,
).id;
/** @type {{ id: string, transfer_acct: string }[]} */
const payees = await actual.getPayees();
/** @type {(name: string) => string | undefined} */
const transferTo = (name) => payees.find(({ transfer_acct }) => transfer_acct === accounts[name])?.id;
const ON_BUDGET = ['Checking', 'Checking', 'Savings', 'Wallet', 'Visa', 'Visa', 'Amex', 'Old bank'];

/** @type {(account: string) => object} */
function randomRow(account) {
  const amount = -(100 + below(12_000));
  const purchase = { amount, category: oneOf(categories), payee_name: `Shop ${below(9)}` };
  const other = oneOf(ON_BUDGET.filter((name) => name !== account));
  const rest = { amount: amount + 2000, category: oneOf(categories) };
  return (
    [
      { ...purchase, amount: -amount },
      { amount, payee_name: 'Unknown' },
      { amount: amount * 3, payee: transferTo(other) },
      { amount, payee: transferTo(oneOf(['Pension', 'Car loan'])), category: oneOf(categories) },
      { amount: -amount, payee: transferTo('Pension'), category: oneOf(categories) },
      {
        ...purchase,
        category: undefined,
        subtransactions: [
          rest,
          { amount: -2500, category: oneOf(categories) },
          { amount: 500, category: income },
        ],
      },
      {
        ...purchase,
        category: undefined,
        subtransactions: [rest, { amount: -2000, payee: transferTo(other) }],
      },
    ][below(16)] ?? purchase
  );
}

for (const month of months) {
  await actual.addTransactions(accounts['Checking'], [
    { date: `${month}-01`, amount: 300_000, category: income, payee_name: 'Work' },
  ]);
  await actual.addTransactions(accounts['Car loan'], [
    { date: `${month}-02`, amount: -30_000, category: oneOf(categories) },
  ]);
  for (let row = 0; row < ROWS_PER_MONTH; row += 1) {
    const [account, date] = [oneOf(ON_BUDGET), `${month}-${String(1 + below(28)).padStart(2, '0')}`];
    await actual.addTransactions(
      accounts[account],
      [{ date, cleared: below(5) > 0, ...randomRow(account) }],
      { runTransfers: true },
    );
  }
}
for (const month of months) {
  for (const category of categories)
    if (below(4) > 0) await actual.setBudgetAmount(month, category, below(22_000) - 2000);
  await actual.setBudgetCarryover(month, oneOf(categories), below(3) > 0);
}

// What years of use leave behind.
for (const account of ['Checking', 'Visa']) {
  const rows = await actual.getTransactions(accounts[account], `${months[0]}-01`, `${months.at(-1)}-28`);
  for (const { id } of rows.filter(() => below(12) === 0)) await actual.deleteTransaction(id);
}
await actual.deleteCategory(categories.pop(), categories[2]);
await actual.deleteCategory(categories.pop());
await actual.updateCategory(categories[3], { name: 'Hidden one', hidden: true });
await actual.closeAccount(accounts['Old bank'], accounts['Checking']);
await actual.holdBudgetForNextMonth(months[4], 20_000);

const figures = { accounts: /** @type {object[]} */ ([]), months: /** @type {object[]} */ ([]) };
for (const { id, name } of await actual.getAccounts())
  figures.accounts.push({ name, balance: await actual.getAccountBalance(id, new Date('2199-01-01')) });
for (const month of months) figures.months.push(await actual.getBudgetMonth(month));
writeFileSync(join(folder, 'figures.json'), JSON.stringify(figures));
writeFileSync(join(folder, 'export.zip'), (await send('export-budget')).data);
await actual.shutdown();
