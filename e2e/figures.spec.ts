import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { chooseFromMenu, notice } from './support/shell';

const cents = (text: string) => Number(text.replace('−', '-').replace(/[^\d-]/g, ''));

test.describe('in the sample book', () => {
  test.use({ demo: true });

  test('the overview and the report give the same change in net worth', async ({ page }) => {
    await page.goto('/');
    const change = await page.locator('.worth .change cash-amount').innerText();
    await page.goto('/reports?report=net-worth&frame=6m');
    await expect(page.locator('.stat').filter({ hasText: 'Change since' })).toContainText(change);
  });

  test('safe to spend opens into lines that add up to it', async ({ page }) => {
    await page.goto('/');
    const card = page.getByRole('region', { name: 'Safe to spend' });
    await card.getByText('How it adds up').click();
    const [figure, ...lines] = (await card.locator('cash-amount').allInnerTexts()).map(cents);
    expect(lines.length).toBeGreaterThan(2);
    expect([lines.pop(), lines.reduce((sum, line) => sum + line)]).toEqual([figure, figure]);
    await expectAccessible(page);
  });

  test('the forecast has a band, unless it counts the schedules alone', async ({ page }) => {
    await page.goto('/');
    const lastPoint = page.locator('cash-balance-chart td').last();
    await expect(lastPoint).toContainText('Likely');
    await page.getByLabel('Scheduled only').check();
    await expect(lastPoint).not.toContainText('Likely');
  });
});

test('a card gets its terms, and shows its next bill', async ({ page, api }) => {
  await api.addRealAccount('Checking', 100_000);
  const { accountId } = await api.addRealAccount('Visa', -50_000, 'card', '2025-01-01');
  await page.goto(`/accounts/${accountId}`);
  await chooseFromMenu(page, 'Visa', 'Rename, or change kind or terms');
  await page.getByLabel('Due day').fill('32');
  await page.getByLabel('Paid each month').fill('75');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Give a day from 1 to 31.')).toBeVisible();
  await page.getByLabel('Due day').fill('25');
  await page.keyboard.press('Enter');
  await expect(page.locator('.stat').filter({ hasText: /Due on \w+ 25/ })).toContainText('€75.00');
});

test('a new value of an asset is no income', async ({ page, api }) => {
  const { accountId } = await api.addRealAccount('House', 20_000_000, 'asset', '2025-01-01');
  await page.goto(`/accounts/${accountId}`);
  await page.getByRole('button', { name: 'Give a new value' }).click();
  await page.getByLabel('Worth today').fill('210000');
  await page.keyboard.press('Enter');
  await expect(notice(page)).toContainText('Saved the new value of House');
  await page.goto('/reports?report=net-worth&frame=this-month');
  await expect(page.getByText('The change is')).toContainText(
    /€0.00 of income.*10,000.00 in the value of assets/,
  );
});

test('an empty account hands on its schedules when it is closed', async ({ page, api }) => {
  const [old, heir] = [await api.addRealAccount('Old'), await api.addRealAccount('New')];
  const transaction = { payee: 'Insurer', amount: 500, sourceId: old.accountId };
  const { id } = await api.post('/api/schedules', { start: '2099-01-01', transaction });
  await page.goto('/accounts');
  await chooseFromMenu(page, 'Old', 'Close and archive');
  await page.getByRole('combobox', { name: 'Move its 1 schedule to' }).fill('New');
  await page.keyboard.press('Tab');
  await page.getByRole('button', { name: 'Archive', exact: true }).click();
  await expect(notice(page)).toContainText('Closed Old');
  expect((await api.get(`/api/schedules/${id}`)).transaction.parts[0].sourceId).toBe(heir.accountId);
});

test('a schedule goes twice a month, and an edit made elsewhere is shown before it is overwritten', async ({
  page,
  api,
}) => {
  const { accountId } = await api.addRealAccount('Checking', 100_000);
  const transaction = { payee: 'Cleaner', amount: 5000, sourceId: accountId };
  const { id } = await api.post('/api/schedules', {
    start: '2099-01-15',
    every: { unit: 'month', count: 1 },
    transaction,
  });
  await page.goto('/schedules');
  await page
    .getByRole('button', { name: /Cleaner/ })
    .last()
    .click();
  await page.getByLabel('Within the month').selectOption('Twice a month');
  await page.getByLabel('And on day').fill('31');
  await api.patch(`/api/schedules/${id}`, { transaction: { ...transaction, amount: 6000 } });
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(page.getByRole('alert').filter({ hasText: 'changed elsewhere' })).toContainText('€60.00');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save mine' }).click();
  await expect(notice(page)).toContainText('Saved the schedule');
  expect((await api.get(`/api/schedules/${id}`)).every.days).toEqual([15, 31]);
});
