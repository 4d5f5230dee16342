import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { notice, sidebarRow } from './support/shell';

test('a goal is set, changed and removed', async ({ page, api }) => {
  const checking = await api.addRealAccount('Checking', 1000_00);
  const bike = await api.addPot('Bike');
  await api.record({ amount: 100_00, sourceId: checking.accountId, targetId: bike.id });
  await page.goto('/budget');
  const dialog = page.getByRole('dialog');
  const card = page.getByRole('row', { name: /Bike/ });

  await page.getByRole('button', { name: 'Set a goal for Bike' }).click();
  await dialog.getByLabel('Save up by a date').check();
  await dialog.getByLabel('Amount').fill('400');
  await dialog.getByLabel('Needed by').fill('yesterday');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('This date has passed');
  await expectAccessible(page);
  await dialog.getByLabel('Needed by').fill('today');
  await page.keyboard.press('Enter');
  await expect(card).toContainText('Needs €300.00');

  await page.getByRole('button', { name: 'Edit the goal for Bike' }).click();
  await dialog.getByLabel('Save up, with no date').check();
  await dialog.getByRole('button', { name: 'Save goal' }).click();
  await expect(card).toContainText('€300.00 to go');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Edit the goal for Bike' }).click();
  await dialog.getByRole('button', { name: 'Remove goal' }).click();
  await expect(page.getByRole('button', { name: 'Set a goal for Bike' })).toBeVisible();
});

test('pots are funded from an edited preview, as one change', async ({ page, api }) => {
  await api.addRealAccount('Checking', 1000_00);
  await api.addRealAccount('Savings', 10_00);
  for (const [name, amount] of Object.entries({ Rent: 800_00, Food: 300_00 })) {
    await api.send('PUT', `/api/accounts/${(await api.addPot(name)).id}/goal`, { kind: 'monthly', amount });
  }
  await api.addPot('Fun');
  await page.goto('/budget');
  const dialog = page.getByRole('dialog');

  await page.getByRole('button', { name: 'Fund my pots' }).click();
  await page.getByRole('menuitem', { name: 'Share out' }).click();
  await expect(dialog.getByLabel('Fun', { exact: true }), 'a pot without a goal').toBeEditable();
  await dialog.getByLabel('From').selectOption({ index: 1 });
  await expect(dialog.getByLabel('Rent')).toHaveValue('10.00');
  await dialog.getByLabel('From').selectOption({ index: 0 });
  await expect(dialog).toContainText(/€100.00 stays unfunded:\s*Food €100.00/);
  await dialog.getByLabel('Food').fill('300');
  await expect(dialog).toContainText('Checking will be €100.00 overspent');
  await dialog.getByLabel('Rent').fill('650');
  await expect(dialog).toContainText(/€150.00 stays unfunded:\s*Rent €150.00/);
  await expectAccessible(page);
  // A click as slow as a person's misses if leaving the field moves the button.
  await dialog.getByRole('button', { name: 'Move €950.00' }).click({ delay: 200 });

  await expect(page.getByRole('main')).toContainText('Needs €150.00');
  expect(await api.balances()).toEqual({
    Checking: 50_00,
    Savings: 10_00,
    Rent: 650_00,
    Food: 300_00,
    Fun: 0,
  });
  await notice(page).getByRole('button', { name: 'Undo' }).click();
  await expect(sidebarRow(page, 'Checking')).toContainText('€1,000.00');
});

test('a book without pots leads from the budget to a new pot', async ({ page, api }) => {
  await api.addRealAccount('Checking');
  await page.goto('/budget');
  await page.getByRole('button', { name: 'Add your first pot' }).click();
  await expect(page.getByRole('dialog', { name: /pot/ })).toBeVisible();
});
