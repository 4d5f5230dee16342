import type { Route } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { expectTotals, notice, sidebarRow } from './support/shell';

test('the palette reaches accounts and actions, and ? lists the keys', async ({ page, api }) => {
  await api.addRealAccount('Checking', 100_00);
  const cafe = await api.addPot('Café');
  await page.goto('/');
  await expectTotals(page, '€100.00');
  async function run(text: string) {
    await page.keyboard.press('ControlOrMeta+k');
    await page.getByRole('dialog').getByRole('combobox').fill(text);
    await page.keyboard.press('Enter');
  }

  await run('cafe');
  await expect(page).toHaveURL(`/accounts/${cafe.id}`);
  await expect(page.getByRole('main')).toBeFocused();
  await run('no such thing');
  await expect(page).toHaveURL('/transactions?q=no%20such%20thing');
  await run('add a pot');
  await expect(page.getByRole('dialog', { name: 'Add a pot' }).getByLabel('Name')).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('New transaction');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByRole('listbox')).toBeVisible();
  await expectAccessible(page);
});

test('overspending is covered from the overview, and undone and redone by key', async ({ page, api }) => {
  await api.addRealAccount('Checking', 100_00);
  const fun = await api.addPot('Fun');
  await api.record({ amount: 12_00, sourceId: fun.id });
  await page.goto('/');
  const needs = page.getByRole('region', { name: 'Needs you' });
  await expect(needs).toContainText('Fun is €12.00 overspent');
  await expect(needs.getByText('Nothing needs you')).toBeHidden();

  await needs.getByRole('button', { name: 'Cover Fun' }).click();
  await expect(page.getByRole('dialog').getByLabel('Amount')).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(needs.getByText('Your pots are empty')).toBeVisible();
  expect(await api.balances()).toEqual({ Checking: 88_00, Fun: 0 });

  await page.reload();
  await expectTotals(page, '€88.00');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(sidebarRow(page, 'Fun')).toContainText('-€12.00');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(notice(page)).toContainText('Redone');
  await expect(sidebarRow(page, 'Checking')).toContainText('€88.00');
});

test('a second tab shows a change without a reload', async ({ page, context, api }) => {
  await api.addRealAccount('Checking', 100_00);
  const other = await context.newPage();
  await other.goto('/');
  await expectTotals(other, '€100.00');

  await page.goto('/accounts?add=account');
  await page.getByLabel('Name').fill('Savings');
  await page.getByRole('dialog').getByLabel('Balance').fill('50');
  await page.keyboard.press('Enter');

  await expectTotals(other, '€150.00');
  await expect(other.locator('cash-balance-chart').getByRole('cell').last()).toHaveText('€150.00');
});

test('without its server the app says so, keeps what was typed, and recovers', async ({
  page,
  server,
  api,
}) => {
  await api.addRealAccount('Checking');
  await page.goto('/accounts?add=pot', { waitUntil: 'networkidle' });
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name').fill('Bike');

  await server.stop();
  await page.keyboard.press('Enter');
  await expect(dialog.getByRole('alert')).toContainText('can’t be reached');
  const retry = page.getByRole('button', { name: 'Retry', includeHidden: true });
  await expect(retry).toBeVisible();

  await server.start();
  await expect(retry).toHaveCount(0);
  await page.keyboard.press('Enter');
  await expect(sidebarRow(page, 'Bike')).toBeVisible();
});

test('a save whose answer was lost is recorded once', async ({ page, api }) => {
  await api.addRealAccount('Checking');
  await page.route('/api/accounts', async (route) => {
    if (route.request().method() !== 'POST') return route.continue();
    await route.fetch();
    await route.abort();
  });
  await page.goto('/accounts?add=pot');
  await page.getByLabel('Name').fill('Bike');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible();

  await page.unroute('/api/accounts');
  await page.keyboard.press('Enter');
  await expect(notice(page)).toContainText('Added the pot Bike');
  expect(await api.balances()).toEqual({ Checking: 0, Bike: 0 });
});

test('the settings change the book, and the theme stays with the device', async ({ page, api }) => {
  await api.addRealAccount('Checking', 100_00);
  await page.goto('/settings');
  const currency = page.getByRole('combobox', { name: 'Currency' });
  await currency.fill('jpy');
  await page.getByRole('button', { name: 'Save' }).focus();
  await page.keyboard.press('Enter');
  await expect(currency).toHaveAttribute('aria-invalid', 'true');

  await currency.fill('usd');
  await page.getByLabel('The month starts on day').fill('25');
  await page.keyboard.press('Enter');
  await expectTotals(page, '$100.00');
  expect(await api.get('/api/book')).toMatchObject({ currency: 'USD', monthStartDay: 25 });
  await expectAccessible(page);

  await page.getByLabel('Dark').check();
  await page.reload();
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('a wrong address says so, and the skip link leads past the sidebar', async ({ page }) => {
  await page.goto('/accounts/99');
  await expect(page.getByRole('heading', { name: 'Account not found' })).toBeVisible();
  await page.goto('/nowhere');
  await expect(page).toHaveTitle('Page not found · cash');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('main')).toBeFocused();
  await expectAccessible(page);
});

test('it can be installed as a web app', async ({ page, context }) => {
  await page.goto('/');
  const browser = await context.newCDPSession(page);
  const { installabilityErrors } = await browser.send('Page.getInstallabilityErrors');
  // A test's browser context counts as a private window.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  const { data = '' } = await browser.send('Page.getAppManifest');
  for (const { src, type } of JSON.parse(data).icons) {
    expect((await page.request.get(src)).headers()['content-type']).toContain(type);
  }
});

test.describe('the sample book', () => {
  test.use({ demo: true });

  test('is accessible on the overview, the accounts and a card', async ({ page }) => {
    await page.goto('/');
    await expect(page.locator('canvas')).toBeVisible();
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Accounts', exact: true }).click();
    await expect(page.getByRole('table')).toBeVisible();
    await expectAccessible(page);
    await sidebarRow(page, 'Credit card').getByRole('link').click();
    await page.getByRole('button', { name: 'Actions for Credit card' }).click();
    await expect(page.locator('canvas')).toBeVisible();
    await expectAccessible(page);
  });
});

test('a group that is folded in the sidebar stays so after a reload', async ({ page, api }) => {
  await api.addPot('Rent', 'Bills');
  await api.addPot('Bike');
  await page.goto('/goals');
  const bills = page.getByRole('navigation', { name: 'Accounts and pots' }).getByText('Bills');
  for (const rows of [0, 1]) {
    await bills.click();
    await expect(sidebarRow(page, 'Rent')).toHaveCount(rows);
    // The browser reports a fold in a task of its own.
    await page.evaluate(() => new Promise((resolve) => setTimeout(resolve)));
    await page.reload();
    await expect(sidebarRow(page, 'Bike')).toBeVisible();
    await expect(sidebarRow(page, 'Rent')).toHaveCount(rows);
  }
});

test('the overview keeps room for its all-clear until it knows', async ({ page, api }) => {
  await api.addRealAccount('Checking', 1000_00);
  const outlook = new Promise<Route>((hold) => void page.route('/api/book/outlook', hold));
  await page.goto('/');
  const needs = page.getByRole('region', { name: 'Needs you' });
  await expect(needs).toHaveText('Needs you');
  const waiting = await needs.boundingBox();
  await expectAccessible(page);

  await (await outlook).continue();
  await expect(needs.getByText('Nothing needs you')).toBeVisible();
  expect((await needs.boundingBox()).height).toBe(waiting.height);
});
