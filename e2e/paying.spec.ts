import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { addHousehold, LogPage } from './support/log-page';
import { sidebarRow } from './support/shell';

test('a bank account’s log holds what its pots paid, with both balances, and sorts by any column', async ({
  page,
  api,
}) => {
  const { checking, groceries } = await addHousehold(api);
  await api.record({
    amount: 300_00,
    sourceId: checking.accountId,
    targetId: groceries.id,
    description: 'Set aside',
  });
  await api.record({ amount: 40_00, sourceId: groceries.id, payee: 'Market' });
  await api.record({ amount: 70_00, sourceId: checking.accountId, payee: 'Dentist' });
  const log = new LogPage(page);
  await log.open(`/accounts/${checking.accountId}`);

  await expect(log.rows).toHaveText([
    /Dentist.*-€70.00\s*€890.00\s*€630.00/,
    /Market.*-€40.00\s*€960.00\s*€700.00/,
    /Set aside.*€300.00\s*€1,000.00\s*€700.00/,
    /Opening/,
  ]);
  await expect(sidebarRow(page, 'Checking')).toContainText(/€890.00\s*€630.00 free/);
  await expectAccessible(page);

  await page.getByRole('link', { name: 'As the bank sees it' }).click();
  await log.grid.getByRole('button', { name: 'Amount' }).click();
  await expect(log.rows).toHaveText([/Dentist/, /Market/, /Opening/]);
  await log.grid.getByRole('button', { name: 'Payee' }).click();
  await expect(log.rows.filter({ hasText: /Dentist|Market/ })).toHaveText([/Dentist/, /Market/]);
  await log.open(`/accounts/${checking.accountId}`);
  await expect(log.rows).toHaveCount(3);
});

test('on an account’s page, a pot’s expense is paid with that account', async ({ page, api }) => {
  const { checking, savings, groceries } = await addHousehold(api);
  await api.record({ amount: 300_00, sourceId: checking.accountId, targetId: groceries.id });
  await api.record({ amount: 5_00, sourceId: groceries.id, payee: 'Market', realAccountId: checking.id });
  const log = new LogPage(page);
  await log.open(`/accounts/${savings.accountId}`);
  await log.startEntry();
  await log.field('Payee').fill('Mar');
  await expect(page.getByRole('option', { name: /Market/ })).toBeVisible();
  await log.press('Tab');
  await log.fill({ Amount: '20', From: 'Groceries' });
  await log.save();
  await expect(sidebarRow(page, 'Savings')).toContainText('€480.00');
});

test('a payee whose last row was a refund leaves a purchase a purchase', async ({ page, api }) => {
  const { checking, clothes } = await addHousehold(api);
  await api.record({
    amount: 30_00,
    targetId: clothes.id,
    refund: true,
    realAccountId: checking.id,
    payee: 'Shoe Loft',
  });
  const log = new LogPage(page);
  await log.open();
  await log.startEntry();
  await log.field('Payee').fill('Shoe');
  await expect(page.getByRole('option', { name: /Shoe Loft/ })).toBeVisible();
  await log.press('Tab');
  await log.fill({ Amount: '50' });
  await log.save();
  expect((await api.balances())['Clothes']).toBe(-20_00);
});

test('pickers have headings, and Escape asks before it throws a half-typed split away', async ({
  page,
  api,
}) => {
  await addHousehold(api);
  const log = new LogPage(page);
  await log.open();
  await log.startEntry();
  await log.fill({ Amount: '50' });
  await log.field('From').click();
  await expect(page.getByRole('listbox')).toContainText(/Pots.*Groceries/s);
  await expect(page.getByRole('listbox')).toContainText(/Bank accounts.*Checking.*Credit cards.*Visa/s);
  await expectAccessible(page);
  await log.press('Escape');

  await log.editor.getByRole('button', { name: 'Split' }).click();
  await log.press('Escape');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Keep editing' }).click();
  await expect(log.editor.getByLabel('Part 2 amount')).toBeVisible();
  await log.editor.getByRole('button', { name: 'Close' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Discard' }).click();
  await expect(log.editor).toBeHidden();
});

test('paying from a wallet asks for no transfer', async ({ page, api }) => {
  const { checking, groceries } = await addHousehold(api);
  const wallet = await api.addRealAccount('Wallet', 50_00, 'cash');
  await api.record({ amount: 300_00, sourceId: checking.accountId, targetId: groceries.id });
  await api.record({ amount: 20_00, sourceId: groceries.id, realAccountId: wallet.id });
  await page.goto('/settlements');
  await expect(page.getByRole('main')).toContainText('There is nothing to do');
  await expect(page.getByRole('main')).not.toContainText('€');
});
