import { expectAccessible } from './support/accessibility';
import type { Api } from './support/api';
import { expect, PHONE, test } from './support/fixtures';

async function spend(api: Api, sourceId: number) {
  await api.record({ date: '2025-02-03', payee: 'Bakery', amount: 450, sourceId });
  await api.record({ date: '2025-02-10', payee: 'Bookshop', amount: 2000, sourceId });
  await api.record({ date: '2025-02-27', payee: 'Plumber', amount: 9000, sourceId });
  await api.record({ date: '2025-03-02', payee: 'Cinema', amount: 1200, sourceId });
}

test('rows are ticked by keyboard while the difference counts down', async ({ page, api }) => {
  const checking = await api.addRealAccount('Checking', 100_000, 'bank', '2025-01-31');
  await spend(api, checking.accountId);
  await page.goto(`/reconciliation/${checking.id}`);
  const difference = page.getByRole('status', { name: 'Difference' });

  await page.getByRole('button', { name: 'Finish' }).click();
  await expect(page.getByLabel('Statement balance')).toBeFocused();
  await page.keyboard.type('975.50');
  await page.getByLabel('Statement date').first().fill('2025-02-28');
  await expect(page.getByRole('checkbox', { name: 'Cinema' })).toBeHidden();
  await expect(difference).toContainText('-€24.50');

  await page.getByRole('checkbox', { name: 'Plumber' }).press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(difference).toContainText('-€4.50');
  await expect(page.getByRole('checkbox', { name: /Bakery.*Exactly the difference/ })).toBeFocused();
  await expectAccessible(page);

  // The ticks wait for somebody who goes to look at a row.
  await page.getByRole('link', { name: 'Open Bakery' }).click();
  await expect(page).toHaveURL(/transactions/);
  await page.goBack();
  await expect(page.getByLabel('Statement balance')).toHaveValue('975.50');
  await page.getByRole('checkbox', { name: 'Bakery' }).press('Space');
  await expect(difference).toContainText('It agrees with the statement');

  await page.getByRole('button', { name: 'Finish' }).click();
  await expect(page).toHaveURL(`/accounts/${checking.accountId}`);
  await expect(page.getByText('Reconciled 3 rows with the statement')).toBeVisible();
  const open = await api.get(`/api/real-accounts/${checking.id}/reconciliation?date=2025-12-31`);
  expect(open.items.map(({ payee }: { payee: string }) => payee)).toEqual(['Cinema', 'Plumber']);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a card is reconciled to what it owes, with an adjustment after a question', async ({ page, api }) => {
    const card = await api.addRealAccount('Visa', 0, 'card');
    await spend(api, card.accountId);
    await page.goto(`/reconciliation/${card.id}`);

    await page.getByLabel('Owed on the statement').fill('130');
    await page.getByLabel('Tick all').check();
    await page.getByRole('button', { name: 'Finish' }).click();
    await expect(page.getByRole('alertdialog')).toContainText('an expense of €3.50');
    await page.getByRole('button', { name: 'Adjust and finish' }).click();

    await expect(page).toHaveURL(`/accounts/${card.accountId}`);
    expect(await api.balances()).toEqual({ Visa: -13_000 });
  });
});
