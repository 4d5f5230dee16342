import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { LogPage } from './support/log-page';
import { notice } from './support/shell';

async function choose(field, text: string) {
  await field.fill(text);
  await field.press('Tab');
}

async function openTransfer(page: Page, from: string, to: string, amount: string) {
  const { editor } = new LogPage(page);
  await page.getByRole('button', { name: 'New transaction' }).click();
  await editor.getByText('Transfer', { exact: true }).click();
  await editor.getByRole('button', { name: 'Swap the accounts' }).waitFor();
  await choose(editor.getByRole('combobox', { name: 'From' }), from);
  await choose(editor.getByRole('combobox', { name: 'To' }), to);
  await editor.getByLabel(/^Amount/).fill(amount);
}

test('a second currency: exchanging, paying abroad from a pot, and both totals', async ({ page, api }) => {
  const giro = await api.addRealAccount('Giro', 1000_00);
  const food = await api.addPot('Food');
  await api.record({ amount: 300_00, sourceId: giro.accountId, targetId: food.id });
  const [log, dialog, totals] = [
    new LogPage(page),
    page.getByRole('dialog'),
    page.getByRole('group', { name: 'Totals' }),
  ];

  await page.goto('/settings');
  await expect(page.getByRole('navigation', { name: 'Settings' })).toHaveText('BookBanksBackupsUsers');
  await page.goto('/accounts?add=account');
  await dialog.getByLabel('Name').fill('Dollars');
  await dialog.getByLabel('Balance').fill('500');
  await dialog.getByRole('button', { name: 'It is not in EUR' }).click();
  await choose(dialog.getByRole('combobox', { name: 'Currency' }), 'USD');
  await dialog.getByRole('button', { name: 'Add account' }).click();
  await expect(totals).toContainText(/€1,000.00.*\$500.00/);

  await page.getByRole('link', { name: 'Overview' }).click();
  await page.getByRole('link', { name: 'Add the rate' }).first().click();
  await page.getByLabel('1 USD in EUR').first().fill('0');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Type a number above zero')).toBeVisible();
  await page.getByLabel('1 USD in EUR').first().fill('0,90');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row').nth(1)).toContainText(/0.9.*Typed/);
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Transactions' }).click();
  await openTransfer(page, 'Giro', 'Dollars', '100');
  await expect(log.editor).toContainText('This exchanges €100.00 from Giro for $111.11 in Dollars.');
  await log.editor.getByLabel('Arrives in USD').fill('110');
  await log.save();

  await page.getByRole('button', { name: 'New transaction' }).click();
  await log.editor.getByLabel('Amount').fill('50');
  await choose(log.editor.getByRole('combobox', { name: 'From' }), 'Food');
  await choose(log.editor.getByRole('combobox', { name: 'Paid with' }), 'Dollars');
  await expect(log.editor).toContainText(
    /\$50.00 leaves Dollars.*€45.00 of the pot’s money becomes free in Giro.*€255.00 left/,
  );
  await log.save();
  await expect(log.rows.first()).toContainText(/Food.*Dollars · €45.00.*-\$50.00/);

  await openTransfer(page, 'Food', 'Dollars', '90');
  await log.save();
  expect(await api.balances()).toEqual({ Food: 165_00, Giro: 645_00, Dollars: 660_00 });
  await expect(totals).toContainText(/€810.00.*\$660.00.*€810.00.*\$660.00/);
  await page.getByRole('link', { name: 'Overview' }).click();
  await expect(page.getByRole('region', { name: 'What you have' })).toContainText('€1,404.00');
  await page.goto('/reports?report=spending');
  await expect(page.getByRole('main')).toContainText(/Food.*€45.00/);
});

test('a pot in yen is filled through an exchange, edited as one entry, and budgeted in yen', async ({
  page,
  api,
}) => {
  await api.addRealAccount('Giro', 1000_00);
  await api.send('POST', '/api/real-accounts', {
    name: 'Yen',
    currency: 'JPY',
    kind: 'cash',
    openingBalance: 2000,
  });
  await api.send('POST', '/api/accounts', { name: 'Tokyo', currency: 'JPY' });
  const log = new LogPage(page);
  await page.goto('/transactions');

  await openTransfer(page, 'Giro', 'Tokyo', '100');
  await expect(log.editor).toContainText('There is no rate for JPY');
  await log.editor.getByLabel('Arrives in JPY').fill('16000');
  await expect(log.editor).toContainText(/€100.00 from Giro for ¥16,000 in Yen.*Tokyo will have ¥16,000/);
  await log.save();
  await log.rows.filter({ hasText: 'Tokyo' }).dblclick();
  await log.editor.getByLabel('Arrives in JPY').fill('15800');
  await log.save();
  expect(await api.balances()).toEqual({ Giro: 900_00, Yen: 2000, Tokyo: 15_800 });

  // The amount is typed before the account says what its currency is.
  await page.getByRole('button', { name: 'New transaction' }).click();
  await log.editor.getByLabel('Amount').fill('800');
  await choose(log.editor.getByRole('combobox', { name: 'From' }), 'Tokyo');
  await log.save();

  await page.getByRole('link', { name: 'Budget' }).click();
  await page.getByLabel('Assigned to Tokyo').fill('17000');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row', { name: /All pots/ })).toContainText(/¥17,000.*¥800.*¥16,200/);
  await expect(page.getByRole('main')).toContainText(/€900.00\s*and ¥800/);
});

test('a file with two currencies goes to two accounts, and its exchange is paired', async ({ page, api }) => {
  await api.addRealAccount('Euros', 0);
  await api.send('POST', '/api/real-accounts', { name: 'Dollars', currency: 'USD' });
  const rows = [
    'Date,Description,Amount,Currency',
    '2026-03-13,Exchanged to USD,-100.00,EUR',
    '2026-03-13,Exchanged to USD,108.00,USD',
  ];
  await page.goto('/imports');
  await page
    .getByLabel('Statement file')
    .setInputFiles({ name: 'all.csv', mimeType: 'text/csv', buffer: Buffer.from(rows.join('\n')) });
  await page
    .getByRole('region', { name: /in EUR/ })
    .getByLabel('Import into')
    .selectOption('Euros');
  await expect(page.getByRole('region', { name: /in USD/ })).toContainText('+$108.00');
  await page.getByRole('button', { name: 'Import 2 rows' }).click();
  await expect(notice(page)).toContainText('Imported 2 rows');

  await page.goto('/imports/review');
  await page.getByRole('option', { name: /Transfer from Euros.*pairs with €100.00/ }).click();
  await expect(page.getByText('Nothing to review')).toBeVisible();
  expect(await api.balances()).toEqual({ Euros: -100_00, Dollars: 108_00 });
});
