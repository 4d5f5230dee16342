import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { addHousehold, LogPage } from './support/log-page';
import { notice } from './support/shell';

test('undo and redo survive a reload and a restart, and restore the exact postings', async ({
  page,
  api,
  server,
}) => {
  const { checking, savings, groceries } = await addHousehold(api);
  await api.record({ amount: 100_00, sourceId: checking.accountId, targetId: groceries.id });
  const { id, postings } = await api.record({
    description: 'Put by',
    amount: 60_00,
    sourceId: groceries.id,
    targetId: savings.accountId,
  });
  // Decided afresh, the transfer would now draw from Savings.
  await api.record({
    date: '2024-01-01',
    amount: 100_00,
    sourceId: savings.accountId,
    targetId: groceries.id,
  });
  const log = new LogPage(page);
  await log.open();
  await log.press('ArrowDown', 'Delete');
  await expect(log.row('Put by')).toBeHidden();

  await server.stop();
  await server.start();
  await log.open();
  await log.press('Control+z');
  await expect(log.row('Put by')).toBeVisible();
  expect((await api.get(`/api/transactions/${id}`)).postings).toEqual(postings);

  await log.open();
  await log.press('Control+Shift+z');
  await expect(log.row('Put by')).toBeHidden();
  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await expect(log.row('Put by')).toBeVisible();
});

test('the history shows what changed, and names a later change that stands in the way', async ({
  page,
  api,
}) => {
  const { checking } = await addHousehold(api);
  const { id } = await api.record({ payee: 'Cinema', amount: 10_00, sourceId: checking.accountId });
  await page.goto('/changes');
  await page.getByRole('button', { name: /^Undo: Recorded.*Cinema/ }).waitFor();
  await api.patch(`/api/transactions/${id}`, { amount: 12_00 });

  await page
    .getByRole('button', { name: /Edited.*Cinema/, expanded: false })
    .first()
    .click();
  await expect(page.getByRole('row', { name: /Amount/ })).toHaveText(/€10.00\s*€12.00/);
  await page.getByRole('button', { name: /^Undo: Recorded.*Cinema/ }).click();
  await expect(page.getByRole('alert')).toContainText(/later change stands in the way.*€12.00/);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Undo that' }).click();
  await expect(page.getByText('Undone', { exact: true })).toBeVisible();
  await page.getByRole('link', { name: 'Transaction changed: Cinema' }).click();
  await expect(new LogPage(page).details).toContainText(/-€10.00.*Changed by an undo.*Changed.*Added/s);
});

test.describe('in a German browser', () => {
  test.use({ locale: 'de-DE' });

  test('the history and the notice of an undo write amounts as the rest of the app does', async ({
    page,
    api,
  }) => {
    const { accountId } = await api.addRealAccount('Checking');
    await api.record({ payee: 'Garage', amount: 1234_50, sourceId: accountId });
    await page.goto('/changes');
    await page.getByRole('button', { name: 'Undo: Recorded an expense of 1.234,50 €: Garage' }).click();
    await expect(notice(page)).toContainText('Undone: Recorded an expense of 1.234,50 €: Garage');
  });
});
