import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { expectTotals, sidebarRow } from './support/shell';

test.use({ locale: 'en-GB', timezoneId: 'Europe/London' });

test('the first visit guesses the currency, and leads to a first account and pots', async ({ page, api }) => {
  await page.goto('/');
  await expect(page.getByLabel('Your currency')).toHaveValue('British Pound (GBP)');
  await expect(page.getByText('Real total')).toBeHidden();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Add your first account' }).click();

  const dialog = page.getByRole('dialog');
  await expect(dialog.getByLabel('Name')).toBeFocused();
  await expectAccessible(page);
  await dialog.getByLabel('Name').fill('Current account');
  await dialog.getByLabel('Balance').fill('1,200.50');
  await page.keyboard.press('Enter');
  await expectTotals(page, '£1,200.50');
  expect(await api.get('/api/book')).toMatchObject({ currency: 'GBP', timeZone: 'Europe/London' });

  await page.getByRole('button', { name: 'Add your first pot' }).click();
  await dialog.getByLabel('Group').fill('Everyday');
  await dialog.getByLabel('Name').fill('Groceries');
  await page.keyboard.press('Shift+Enter');
  await expect(dialog.getByLabel('Name')).toBeEmpty();
  await page.keyboard.type('Fun');
  await page.keyboard.press('Enter');
  await expect(sidebarRow(page, 'Fun')).toContainText('£0.00');
  expect((await api.get('/api/accounts')).map(({ potGroup }: any) => potGroup)).toEqual([
    null,
    'Everyday',
    'Everyday',
  ]);

  await page.goto('/welcome');
  await expect(page.getByRole('heading', { name: 'Overview' })).toBeVisible();
});

test('a new book claims no gain, and points to its empty pots', async ({ page, api }) => {
  const { accountId } = await api.addRealAccount('Checking', 1000_00);
  const pot = await api.addPot('Holiday');
  await page.goto('/');
  await expect(page.getByRole('region', { name: 'What you have' })).toContainText('No change since');
  await expect(page.locator('cash-balance-chart').getByRole('cell')).toHaveText(['€1,000.00']);
  const needs = page.getByRole('region', { name: 'Needs you' });
  await expect(needs).toContainText('Your pots are empty');

  await api.record({ amount: 10_00, sourceId: accountId, targetId: pot.id });
  await expect(needs).not.toContainText('Your pots are empty');
  await expect(needs.getByText('Nothing needs you')).toBeVisible();

  await page.goto('/reports');
  await expect(page.getByRole('table', { name: 'By month' }).getByRole('rowheader')).toHaveCount(1);
  await expect(page.locator('cash-balance-chart').getByRole('cell')).toHaveText(['€1,000.00']);
});

test('whoever skips the welcome is led back to choose the currency', async ({ page }) => {
  await page.goto('/accounts?add=account');
  await expect(page.getByRole('dialog')).toContainText('Your book is in EUR.');
  await page.getByRole('link', { name: 'Choose another currency' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByLabel('Your currency')).toHaveValue('British Pound (GBP)');
});
