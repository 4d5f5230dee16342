import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { expect, PHONE, test } from './support/fixtures';
import { expectTotals } from './support/shell';

test.use(PHONE);

async function expectFit(page: Page) {
  expect(await page.getByRole('main').evaluate((main) => main.scrollWidth)).toBe(375);
  await expectAccessible(page);
}

test('a phone has its own navigation, the totals behind their mark, and an add button under the thumb', async ({
  page,
  api,
}) => {
  const checking = await api.addRealAccount('The joint checking account with a very long name', 1_234_567_89);
  const pot = await api.addPot('Groceries');
  await api.record({ amount: 200_00, sourceId: checking.accountId, targetId: pot.id });
  const pages = page.getByRole('navigation', { name: 'Pages' });

  await page.goto('/');
  await expect(page.getByRole('table', { name: 'Pots' })).toBeVisible();
  await expectFit(page);
  await page.getByRole('button', { name: 'The totals agree' }).tap();
  await expectTotals(page, '€1,234,567.89');
  await page.keyboard.press('Escape');
  await page.getByRole('link', { name: 'cash: overview' }).tap();
  await expect(page.locator('canvas')).toBeVisible();
  await expectFit(page);
  await pages.getByRole('link', { name: 'Accounts' }).tap();
  await expect(page.getByRole('table')).toBeVisible();
  await expectFit(page);
  await page.getByRole('link', { name: 'Groceries' }).tap();
  await page.getByRole('button', { name: 'Details' }).tap();
  await expect(page.getByRole('button', { name: '3M' })).toBeVisible();
  await expect(page.getByRole('heading', { name: 'Where its money lies' })).toBeVisible();
  await expectFit(page);

  const add = pages.getByRole('button', { name: 'New transaction' });
  const box = (await add.boundingBox())!;
  expect(box.y).toBeGreaterThan(PHONE.viewport.height - 80);
  expect(Math.min(box.width, box.height)).toBeGreaterThanOrEqual(44);
  await add.tap();
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('combobox', { name: 'From', exact: true })).toHaveValue('Groceries');
  await dialog.getByRole('button', { name: 'Close' }).tap();

  await pages.getByRole('button', { name: 'More' }).tap();
  await expect(dialog.getByRole('link', { name: 'Settings' })).toBeVisible();
  await expectAccessible(page);
  await dialog.getByRole('link', { name: 'Settings' }).tap();
  await expect(page.getByRole('heading', { name: 'Settings' })).toBeVisible();
  await expectFit(page);
});

test('a pot with a goal shows its newest row on the first screen', async ({ page, api }) => {
  const checking = await api.addRealAccount('Checking', 1000_00);
  const pot = await api.addPot('Groceries', 'Everyday');
  await api.send('PUT', `/api/accounts/${pot.id}/goal`, { kind: 'monthly', amount: 300_00 });
  await api.record({ payee: 'Bakery', amount: 3_00, sourceId: pot.id, realAccountId: checking.id });
  await page.goto(`/accounts/${pot.id}`);
  await expect(page.getByRole('button', { name: 'Edit goal' })).toBeInViewport();
  await expect(page.getByText('Bakery')).toBeInViewport({ ratio: 1 });
});

test('a tap before the book has arrived still opens the form', async ({ page, api }) => {
  await api.addRealAccount('Checking');
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/api/accounts', (route) => released.then(() => route.continue()));
  await page.goto('/accounts');
  await page.getByRole('button', { name: 'New transaction' }).tap();
  release();
  await expect(page.getByRole('dialog', { name: 'New transaction' })).toBeVisible();
});

test('what an amount was read as covers no other field', async ({ page, api }) => {
  await api.addRealAccount('Checking');
  await page.goto('/accounts');
  await page.getByRole('button', { name: 'New transaction' }).tap();
  await page.getByRole('button', { name: 'Split' }).tap();
  await page.getByLabel('Part 1 amount').fill('10+2.5');
  const hint = (await page.getByText('= €12.50').boundingBox())!;
  const next = (await page.getByLabel('Part 1 note').boundingBox())!;
  expect(hint.y + hint.height).toBeLessThanOrEqual(next.y);
});

test('long figures leave room for the names of pots while assigning', async ({ page, api }) => {
  const checking = await api.addRealAccount('Checking', 20_000_000_00);
  const pot = await api.addPot('Groceries');
  await api.record({ amount: 12_345_678_90, sourceId: checking.accountId, targetId: pot.id });
  await page.goto('/budget');
  await page.getByRole('button', { name: 'Assign', exact: true }).tap();
  await expect(page.getByLabel('Assigned to Groceries')).toBeVisible();
  const name = page.getByRole('main').getByRole('link', { name: 'Groceries', exact: true });
  expect(await name.evaluate((link) => link.scrollWidth - link.clientWidth)).toBe(0);
});

test('the payees stay in place when one is ticked', async ({ page, api }) => {
  const checking = await api.addRealAccount('Checking');
  await api.record({ payee: 'Bakery', amount: 3_00, sourceId: checking.accountId });
  await page.goto('/payees');
  const tick = page.getByLabel('Select Bakery');
  const before = await tick.boundingBox();
  await tick.tap();
  await expect(page.getByRole('button', { name: 'Merge' })).toBeVisible();
  expect(await tick.boundingBox()).toEqual(before);
  await expectFit(page);
});

test.describe('with the sample book', () => {
  test.use({ demo: true });

  test('a card shows rows on its first screen, and no page or table is clipped', async ({ page, api }) => {
    const card = (await api.get('/api/real-accounts')).find(({ kind }) => kind === 'card');
    await page.goto(`/accounts/${card.accountId}`);
    await expect(page.getByText('Trattoria Sole').first()).toBeInViewport({ ratio: 1 });

    const reports = ['net-worth', 'income', 'spending', 'pots'].map((report) => `/reports?report=${report}`);
    for (const path of ['/accounts', '/payees', '/budget', '/schedules', ...reports]) {
      await page.goto(path);
      await expect(page.getByRole('main').locator('.card').first()).toBeVisible();
      await expect(page.locator('.skeleton')).toHaveCount(0);
      const clipped = await page.locator('main, main *').evaluateAll((elements) =>
        elements
          .filter((element) => element.matches('main') || element.querySelector('table, [role=table]'))
          .filter((element) => element.scrollWidth > element.clientWidth + 1 && element.clientWidth > 1)
          // A table with a column for each month may scroll sideways, if the keyboard can reach it.
          .filter((element) => !element.matches('[tabindex="0"]'))
          .map((element) => `${element.tagName} ${element.className}`),
      );
      expect(clipped, path).toEqual([]);
    }
  });
});
