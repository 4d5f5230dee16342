import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { addHousehold, LogPage } from './support/log-page';
import { notice } from './support/shell';

test('two payees are merged across rows, rules and schedules, and one undo parts them', async ({
  page,
  api,
}) => {
  const { checking, groceries } = await addHousehold(api);
  const purchase = { amount: 10_00, sourceId: checking.accountId };
  for (const payee of ['Bakery', 'Bakery', 'BAKERY 0114']) await api.record({ ...purchase, payee });
  await api.post('/api/rules', { text: 'bread', payee: 'BAKERY 0114', accountId: groceries.id });
  await api.post('/api/schedules', {
    start: '2099-01-01',
    every: null,
    transaction: { ...purchase, payee: 'BAKERY 0114' },
  });
  const scheduledPayee = async () => (await api.get('/api/schedules'))[0].transaction.payee;
  await page.goto('/payees');
  const rows = page.locator('tbody tr');
  await expect(rows).toHaveCount(2);
  await expectAccessible(page);

  await page.getByLabel('Select Bakery', { exact: true }).check();
  await page.getByLabel('Select BAKERY 0114').check();
  await page.getByRole('button', { name: 'Merge 2' }).click();
  await expect(page.getByRole('dialog')).toContainText('This changes 3 transactions');
  await page.getByRole('dialog').getByRole('button', { name: 'Merge' }).click();
  await expect(rows).toHaveText([/Bakery.*3.*€30.00/]);
  expect(await scheduledPayee()).toBe('Bakery');
  expect((await api.get('/api/rules')).find(({ text }) => text === 'bread').payee).toBe('Bakery');

  await notice(page).getByRole('button', { name: 'Undo' }).click();
  await expect(rows).toHaveCount(2);
  expect(await scheduledPayee()).toBe('BAKERY 0114');
});

test('a payee has its history, a new name and a default pot', async ({ page, api }) => {
  const { checking } = await addHousehold(api);
  await api.record({ amount: 10_00, sourceId: checking.accountId, payee: 'Shoes & Co' });
  await api.record({ amount: 99_00, sourceId: checking.accountId, payee: 'Other' });
  const log = new LogPage(page);
  await page.goto('/payees');
  await page.getByRole('link', { name: 'Shoes & Co' }).click();
  await expect(log.rows).toHaveCount(1);

  await page.getByRole('button', { name: 'Rename' }).click();
  await page.getByRole('dialog').getByRole('textbox').fill('Shoe Loft');
  await page.keyboard.press('Enter');
  await expect(log.rows).toHaveText([/Shoe Loft/]);
  await page.getByRole('button', { name: 'Default pot' }).click();
  await page.getByRole('dialog').getByRole('combobox').fill('Clo');
  await page.keyboard.press('Tab');
  await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('button', { name: 'Default pot: Clothes' })).toBeVisible();
  await expectAccessible(page);

  await log.startEntry();
  await log.field('Payee').fill('Shoe');
  await expect(page.getByRole('option', { name: /Shoe Loft/ })).toBeVisible();
  await log.press('Tab');
  await expect(log.field('From')).toHaveValue('Clothes');
});

test('rules split a row by an amount and shares, and make a transfer', async ({ page, api }) => {
  const { checking } = await addHousehold(api);
  await page.goto('/rules');
  const dialog = page.getByRole('dialog');
  const choose = async (label: string, text: string) => {
    await dialog.getByLabel(label).fill(text);
    await page.keyboard.press('Tab');
  };
  const addRule = async (text: string, effect: string, fill: () => Promise<void>) => {
    await page
      .getByRole('button', { name: /^Add (a )?rule/ })
      .first()
      .click();
    await dialog.getByLabel('The bank’s text contains').fill(text);
    await dialog.getByRole('radio', { name: effect }).check();
    await fill();
    await expectAccessible(page);
    await dialog.getByRole('button', { name: 'Save rule' }).click();
    await expect(dialog).toBeHidden();
  };

  await addRule('hypermart', 'Split', async () => {
    await choose('Part 1 pot', 'Clothes');
    await dialog.getByLabel('Part 1 by').selectOption('amount');
    await dialog.getByLabel('Part 1 amount').fill('15');
    await choose('Part 2 pot', 'Groceries');
  });
  await addRule('to savings', 'Transfer', () => choose('To or from', 'Savings'));

  const date = await api.today();
  const rows = [
    { date, amount: -50_00, description: 'HYPERMART 12' },
    { date, amount: -200_00, description: 'TO SAVINGS' },
  ];
  await api.post('/api/imports', { statements: [{ realAccountId: checking.id, rows }] });
  expect(await api.balances()).toEqual({
    Checking: 800_00,
    Savings: 700_00,
    Visa: 0,
    Groceries: -35_00,
    Clothes: -15_00,
  });
});
