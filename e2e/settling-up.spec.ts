import { expectAccessible } from './support/accessibility';
import type { Api } from './support/api';
import { expect, test } from './support/fixtures';

/** Groceries has spent 80 on the card, and Clothes got 50 back on it. */
async function shopByCard(api: Api) {
  const checking = await api.addRealAccount('Checking', 100_000);
  const card = await api.addRealAccount('Visa', -20_000, 'card');
  const groceries = await api.addPot('Groceries');
  const clothes = await api.addPot('Clothes');
  await api.record({ sourceId: checking.accountId, targetId: groceries.id, amount: 20_000 });
  await api.record({ sourceId: groceries.id, realAccountId: card.id, amount: 8000 });
  await api.record({ targetId: clothes.id, realAccountId: card.id, amount: 5000, refund: true });
  return { checking, card };
}

test('a settlement is explained, recorded once, and ticked off at the bank', async ({ page, api }) => {
  const { card } = await shopByCard(api);
  await page.goto('/');
  await page.getByRole('link', { name: 'Settle up' }).click();

  const settlement = page.getByRole('group', { name: 'Checking to Visa' });
  await expect(settlement).toContainText('Pay €30.00 from Checking to Visa');
  await settlement.getByRole('button', { name: 'Why' }).click();
  await expect(settlement.getByRole('definition')).toHaveText(['€80.00', '-€50.00', '€30.00']);
  await settlement.getByRole('button', { name: 'Record payment' }).dblclick();
  await expect(page.getByText('There is nothing to settle.')).toBeVisible();

  const made = page.getByRole('region', { name: 'Made, and not yet on a statement' });
  await expect(made.getByRole('listitem')).toHaveText([/€30.00 from Checking to Visa/]);
  expect((await api.get(`/api/real-accounts/${card.id}`)).balance).toBe(-20_000);
  await expectAccessible(page);

  await made.getByRole('button', { name: 'Done', exact: true }).click();
  await expect(made).toContainText('No transfer is waiting.');
});

test("a card's page shows what pots cover, and squares them without a transfer", async ({ page, api }) => {
  const { card } = await shopByCard(api);
  await page.goto(`/accounts/${card.accountId}`);
  const panel = page.getByRole('region', { name: 'Paying this card' });
  await expect(panel.getByRole('definition')).toHaveText(['€230.00', '€30.00', '€200.00']);
  await expectAccessible(page);

  await panel.getByRole('button', { name: 'Leave it where it is' }).click();
  await expect(page.getByRole('alertdialog')).toContainText('become free money in Checking');
  await page.getByRole('button', { name: 'Make it free money' }).click();
  await expect(panel.getByRole('definition')).toHaveText(['€230.00', '€0.00', '€230.00']);
  expect(await api.balances()).toEqual({ Checking: 83_000, Visa: -23_000, Groceries: 12_000, Clothes: 5000 });
  expect((await api.get('/api/waiting-transfers')).count).toBe(0);

  await page.getByRole('button', { name: 'Undo', exact: true }).click();
  await expect(panel).toContainText('Pay €30.00 from Checking to Visa');
});

test('a backlog of transfers is paged, and ticked off up to a date', async ({ page, api }) => {
  const checking = await api.addRealAccount('Checking', 100_000);
  const savings = await api.addRealAccount('Savings');
  const transactions = Array.from({ length: 28 }, (_, index) => ({
    date: `2025-02-${String(index + 1).padStart(2, '0')}`,
    description: '',
    amount: 100,
    sourceId: checking.accountId,
    targetId: savings.accountId,
  }));
  await api.post('/api/transactions/batch', { transactions });
  await page.goto('/settlements');
  const rows = page.getByRole('region', { name: 'Made, and not yet on a statement' }).getByRole('listitem');

  await page.getByRole('button', { name: 'Older', exact: true }).click();
  await expect(rows).toHaveCount(3);
  await rows.first().getByRole('button', { name: 'Done, with all older' }).click();
  await expect(rows).toHaveCount(25);
  await expect(rows.last()).toContainText('Feb 4, 2025');
});

test('moving a pot’s money to another bank is a chore until it is ticked off', async ({ page, api }) => {
  const checking = await api.addRealAccount('Checking', 100_000);
  const savings = await api.addRealAccount('Savings');
  const holiday = await api.addPot('Holiday');
  await api.record({ sourceId: checking.accountId, targetId: holiday.id, amount: 20_000 });
  await api.record({ sourceId: holiday.id, targetId: savings.accountId, amount: 5000 });
  await page.goto('/settlements');
  const toDo = page.getByRole('region', { name: 'To do at the bank' });
  await expect(toDo.getByRole('listitem')).toHaveText([/€50.00 from Checking to Savings/]);
  await toDo.getByRole('button', { name: 'Done', exact: true }).click();
  await expect(toDo).toContainText('There is nothing to do.');
});
