import type { Route } from '@playwright/test';
import { addDays } from '../server/contract/dates.js';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { addHousehold, LogPage } from './support/log-page';
import { REFUSAL } from './support/refusal';
import { notice } from './support/shell';

test('money that travels B, A, A, C moves at the bank in the last step alone', async ({ page, api }) => {
  await addHousehold(api);
  await api.addPot('Bike');
  const log = new LogPage(page);
  await log.open();

  const chain = [
    ['Checking', 'Groceries', '300', 'Nothing moves at your bank. Groceries will have €300.00.'],
    ['Groceries', 'Clothes', '200', 'Nothing moves at your bank. Groceries will have €100.00 left.'],
    ['Clothes', 'Bike', '120', 'Nothing moves at your bank.'],
    ['Bike', 'Savings', '100', 'This moves €100.00 from Checking to Savings at your bank.'],
  ];
  for (const [From, To, Amount, sentence] of chain) {
    await log.startEntry('Transfer');
    await log.fill({ From, To, Amount });
    await expect(log.editor).toContainText(sentence);
    await log.save();
    await expect(log.rows.first()).toContainText(`${From} → ${To}`);
  }

  await log.rows.first().click();
  await expect(page).toHaveURL(/entry=/);
  await page.reload();
  await expect(log.details).toContainText('€100.00 came from Bike, out of Checking');
  await expect(log.rows).toHaveCount(6);
  expect(await api.balances()).toMatchObject({
    Checking: 700_00,
    Groceries: 100_00,
    Clothes: 80_00,
    Bike: 20_00,
    Savings: 600_00,
  });
  expect((await api.get('/api/real-accounts')).map(({ balance }: any) => balance)).toEqual([
    900_00, 600_00, 0,
  ]);
  await expectAccessible(page);
});

test('a repeat purchase takes at most 12 keystrokes and no mouse', async ({ page, api }) => {
  const { groceries, card } = await addHousehold(api);
  await api.record({ payee: 'Corner Bakery', amount: 4_00, sourceId: groceries.id, realAccountId: card.id });
  const log = new LogPage(page);
  await log.open();
  await page.evaluate(() =>
    addEventListener(
      'keydown',
      () => (sessionStorage['keys'] = Number(sessionStorage['keys'] ?? 0) + 1),
      true,
    ),
  );

  await log.press('n');
  await expect(log.field('Payee')).toBeFocused();
  await log.press(...'bak', 'Tab', ...'12.50');
  await expect(log.editor).toContainText('€12.50 leaves Visa. Groceries will be €16.50 overspent.');
  await log.press('Enter');

  await expect(log.rows.first()).toContainText(/Corner Bakery\s*Groceries\s*Visa\s*-€12.50/);
  expect(Number(await page.evaluate(() => sessionStorage['keys']))).toBeLessThanOrEqual(12);
});

test('"save and add another" keeps the date and the account, and a pot is made in place', async ({
  page,
  api,
}) => {
  await addHousehold(api);
  const log = new LogPage(page);
  await log.open();
  await log.startEntry();
  await log.fill({ Payee: 'Vet', Amount: '12.50+3*4', Date: 'yesterday' });
  await log.field('From').fill('Pets');
  await expect(page.getByRole('option', { name: 'Create pot “Pets”' })).toBeVisible();
  await expectAccessible(page);
  await log.press('Enter');
  await expect(log.editor).toContainText('Pets will be €24.50 overspent');
  await log.press('Shift+Enter');

  await expect(log.field('Payee')).toBeFocused();
  await expect(log.field('Amount')).toHaveValue('');
  await log.press(...'Zoo', 'Tab', '5', 'Enter');
  await expect(log.row('Pets')).toHaveCount(2);
  const { items } = await api.get('/api/entries?kind=expense');
  expect(items.map(({ date }: any) => date)).toEqual(Array(2).fill(addDays(await api.today(), -1)));
});

test('a receipt is split to the cent, and shown as one row that unfolds', async ({ page, api }) => {
  await addHousehold(api);
  const log = new LogPage(page);
  await log.open();
  await log.startEntry();
  await log.fill({ Payee: 'Hypermart', Amount: '100', From: 'gro' });
  await log.editor.getByRole('button', { name: 'Split' }).click();
  await expect(log.field('Part 1 amount')).toBeFocused();
  await log.fill({
    'Part 1 amount': '60',
    'Part 2 account': 'clo',
    'Part 2 amount': '30',
    'Part 2 note': 'Socks',
  });
  await expect(log.editor).toContainText('€10.00 left');
  await log.press('Tab', 'Tab', 'Tab', 'Enter');
  await expect(log.editor.getByRole('alert')).toContainText('add up to the total');
  await expectAccessible(page);
  await log.editor.getByRole('button', { name: 'Spread it' }).click();
  await log.save();

  await log.row('Hypermart').getByRole('button', { name: 'Split' }).click();
  await expect(log.row('Hypermart')).toContainText(/Groceries\s*-€66.67\s*Socks\s*Clothes\s*-€33.33/);
  expect(await api.balances()).toMatchObject({ Groceries: -66_67, Clothes: -33_33 });
});

test('errors stand beside their fields, and nothing typed is lost while the server is away', async ({
  page,
  api,
  server,
}) => {
  await addHousehold(api);
  const log = new LogPage(page);
  await log.open();
  await log.startEntry('Transfer');
  await log.fill({ From: 'che', To: 'che', Amount: '1.200' });
  await expect(log.field('Amount')).toHaveAccessibleDescription(/1.200 is unclear/);
  await log.field('Amount').fill('12');
  await log.press('Enter');
  await expect(log.field('To')).toBeFocused();
  await expect(log.field('To')).toHaveAttribute('aria-invalid', 'true');

  await log.fill({ To: 'sav' });
  await server.stop();
  await log.press('Enter');
  await expect(notice(page)).toContainText('Not saved yet');
  await server.start();
  await expect(notice(page)).toContainText('Saved 1 transaction');
  expect(await api.balances()).toMatchObject({ Checking: 988_00, Savings: 512_00 });
});

test('a late answer leaves the next entry alone, and a refusal gives way to the preview', async ({
  page,
  api,
}) => {
  await addHousehold(api);
  const log = new LogPage(page);
  await log.open();
  const held: Route[] = [];
  await page.route('/api/entries', (route) => void held.push(route));
  async function sendExpense(Payee: string) {
    await log.fill({ Payee, From: 'Checking', Amount: '5' });
    const count = held.length;
    await log.editor.getByRole('button', { name: 'Save', exact: true }).click();
    await expect.poll(() => held.length).toBe(count + 1);
  }
  async function startOver() {
    await log.press('Escape');
    await expect(log.editor).toBeHidden();
    await log.startEntry();
    await log.field('Description').fill('Half typed');
  }

  await log.startEntry();
  await sendExpense('Slow');
  await startOver();
  await held[0].continue();
  await expect(notice(page)).toContainText('Recorded Slow');
  await expect(log.field('Description')).toHaveValue('Half typed');

  await sendExpense('Lost');
  await startOver();
  await held[1].fulfill(REFUSAL);
  await expect(notice(page)).toContainText(REFUSAL.json.detail);
  await expect(log.editor.getByRole('alert')).toHaveCount(0);

  await sendExpense('Refused');
  await held[2].fulfill(REFUSAL);
  await expect(log.editor.getByRole('alert')).toBeVisible();
  await log.fill({ Amount: '6' });
  await expect(log.editor).toContainText('€6.00 leaves Checking');
});

test('a stale edit shows both versions', async ({ page, api }) => {
  const { checking } = await addHousehold(api);
  const { id } = await api.record({ payee: 'Cinema', amount: 10_00, sourceId: checking.accountId });
  const log = new LogPage(page);
  await log.open();
  await log.row('Cinema').dblclick();
  await log.fill({ Amount: '11' });
  await api.patch(`/api/transactions/${id}`, { amount: 12_00 });
  await log.press('Enter');

  await expect(log.editor.getByRole('row', { name: /Amount/ })).toHaveText(/€12.00\s*€11.00/);
  await expectAccessible(page);
  await log.save('Save mine');
  await expect(log.row('Cinema')).toContainText('-€11.00');
});

test('paying a card squares the pots, also when a payment is edited into it', async ({ page, api }) => {
  const { checking, card, groceries } = await addHousehold(api);
  await api.record({ amount: 200_00, sourceId: checking.accountId, targetId: groceries.id });
  await api.record({ amount: 80_00, sourceId: groceries.id, realAccountId: card.id });
  await api.record({ payee: 'CARD PAYMENT', amount: 30_00, sourceId: checking.accountId });
  const owed = async () => (await api.get('/api/settlements')).map(({ amount }: any) => amount);
  const log = new LogPage(page);
  await log.open();

  await log.row('CARD PAYMENT').dblclick();
  await log.press('Alt+3');
  await expect(log.field('To')).toBeFocused();
  await log.fill({ To: 'vis' });
  await log.save();
  expect(await owed()).toEqual([50_00]);

  await log.startEntry('Transfer');
  await log.fill({ From: 'che', To: 'vis', Amount: '40', Description: 'The rest' });
  await expect(log.editor).toContainText('This moves €40.00 from Checking to Visa at your bank.');
  await log.save();
  await log.row('The rest').dblclick();
  await log.fill({ Amount: '50' });
  await log.save();
  expect(await owed()).toEqual([]);
  expect(await api.balances()).toMatchObject({ Checking: 800_00, Visa: 0, Groceries: 120_00 });
});

test('an entry with a future date is scheduled, unless the user says otherwise', async ({ page, api }) => {
  await addHousehold(api);
  const log = new LogPage(page);
  await log.open();
  await log.startEntry();
  await log.press(...'Dentist', 'Tab', ...'90', 'Tab', ...'che', 'Tab');
  await expect(log.field('Date')).toBeFocused();
  await log.fill({ Date: '+10' });
  await log.save('Schedule');
  await expect(page.getByText('Scheduled Dentist, €90.00')).toBeVisible();
  expect(await api.get('/api/schedules')).toMatchObject([{ start: addDays(await api.today(), 10) }]);

  await log.startEntry();
  await log.fill({ Payee: 'Hotel', Amount: '70', From: 'che', Date: '+10' });
  await log.field('Count it in my balances now').check();
  await log.save();
  expect(await api.balances()).toMatchObject({ Checking: 930_00 });
});
