import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { expect, PHONE, test } from './support/fixtures';
import { chooseFromMenu, notice } from './support/shell';

const potRow = (page: Page, name: string) =>
  page.getByRole('row').filter({ has: page.getByRole('link', { name, exact: true }) });
const assigned = (page: Page, name: string) => page.getByLabel(`Assigned to ${name}`, { exact: true });
const leftToAssign = (page: Page) => page.getByRole('main').locator('dl', { hasText: 'Left to assign' });

function lastMonthOf(today: string) {
  const date = new Date(`${today.slice(0, 8)}01`);
  date.setUTCDate(0);
  return date.toISOString().slice(0, 10);
}

test('a salary goes to 17 pots by keyboard alone, an overspent pot is covered, and no bank is involved', async ({
  page,
  api,
}) => {
  const lastMonth = lastMonthOf(await api.today());
  const checking = await api.addRealAccount('Checking', 0, 'bank', '2020-01-01');
  const savings = await api.addRealAccount('Savings', 500_00, 'bank', '2020-01-01');
  const pots = [];
  for (let number = 1; number <= 17; number++)
    pots.push(await api.addPot(`Pot ${number}`, number <= 8 ? 'Bills' : 'Everyday'));
  await api.record({ date: lastMonth, amount: 40_00, sourceId: savings.accountId, targetId: pots[0].id });
  await api.record({ date: lastMonth, amount: 15_00, sourceId: pots[0].id });
  await api.record({ amount: 1500_00, targetId: checking.accountId, payee: 'Employer' });
  await api.record({ amount: 35_00, sourceId: pots[1].id, realAccountId: checking.id });
  const banks = async () => (await api.get('/api/real-accounts')).map(({ balance }) => balance);
  const banksBefore = await banks();
  // On a slow link the typing runs far ahead of the answers.
  await page.route('**/api/budget/*/pots/*', async (route) => {
    await new Promise((resolve) => setTimeout(resolve, 100));
    await route.continue();
  });

  await page.goto('/goals');
  await expect(page).toHaveURL('/budget');
  await assigned(page, 'Pot 1').focus();
  for (let number = 1; number <= 17; number++) await page.keyboard.type(`${number * 10}\n`);
  await expect(leftToAssign(page)).toContainText('€430.00');
  await expect(page.getByRole('row', { name: /All pots/ })).toContainText('€1,530.00');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Cover Pot 2', exact: true }).click();
  const dialog = page.getByRole('dialog', { name: 'Cover Pot 2' });
  await dialog.getByLabel('From').fill('Pot 17');
  await page.keyboard.press('Tab');
  await expect(dialog).toContainText('Pot 17 will have €155.00. Pot 2 will have €0.00.');
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Cover' }).click();
  await expect(assigned(page, 'Pot 2')).toHaveValue('€35.00');

  await page.getByRole('link', { name: 'Previous month' }).click();
  await expect(assigned(page, 'Pot 1')).toHaveValue('€40.00');
  await expect(potRow(page, 'Pot 1')).toContainText(/€0.00.*€15.00.*€25.00/);
  await page.getByRole('link', { name: '€15.00 spent from Pot 1' }).click();
  await expect(page.locator('cash-log-status')).toContainText('1 transaction');

  expect(await banks()).toEqual(banksBefore);
  expect(await api.get('/api/settlements')).toEqual([]);
  expect((await api.get('/api/waiting-transfers')).count).toBe(0);
});

test('a cell takes arithmetic, keeps what it cannot read, and leaves one row in the log', async ({
  page,
  api,
}) => {
  await api.addRealAccount('Checking', 1000_00);
  const food = await api.addPot('Food');
  await page.goto('/budget');
  const cell = assigned(page, 'Food');
  await cell.click();
  for (const typed of ['100', '3*40', '+5']) {
    await cell.fill(typed);
    await cell.press('Enter');
  }
  await expect(leftToAssign(page)).toContainText('€875.00');
  await cell.fill('lots');
  await cell.blur();
  await expect(potRow(page, 'Food').getByRole('alert')).toBeVisible();
  await expect(cell).toHaveValue('lots');
  await cell.press('Escape');
  await expect(cell).toHaveValue('125.00');
  expect((await api.get(`/api/entries/summary?accountId=${food.id}`)).count).toBe(1);
});

test('the menus fill all pots, a group or one pot', async ({ page, api }) => {
  const checking = await api.addRealAccount('Checking', 1000_00, 'bank', '2020-01-01');
  const [rent, food, fun] = [
    await api.addPot('Rent', 'Bills'),
    await api.addPot('Food', 'Everyday'),
    await api.addPot('Fun', 'Everyday'),
  ];
  const date = lastMonthOf(await api.today());
  await api.send('PUT', `/api/accounts/${rent.id}/goal`, { kind: 'monthly', amount: 400_00 });
  for (const pot of [food, fun])
    await api.record({ date, amount: 90_00, sourceId: checking.accountId, targetId: pot.id });
  await api.record({ date, amount: 60_00, sourceId: fun.id });
  await page.goto('/budget');

  await page.getByRole('button', { name: 'Fund my pots' }).click();
  await page.getByRole('menuitem', { name: 'Fill by goals' }).click();
  await expect(notice(page)).toContainText('Assigned €400.00 to 1 pot.');
  await chooseFromMenu(page, 'the group Everyday', 'Assign as last month');
  await expect(assigned(page, 'Food')).toHaveValue('€90.00');
  await chooseFromMenu(page, 'Fun', 'Assign average spending');
  await expect(assigned(page, 'Fun')).not.toHaveValue('€90.00');
  await notice(page).getByRole('button', { name: 'Undo' }).click();
  await expect(assigned(page, 'Fun')).toHaveValue('€90.00');
});

test('groups are renamed and reordered, and pots change group by keyboard and by dragging', async ({
  page,
  api,
}) => {
  await api.addRealAccount('Checking');
  for (const [name, group] of [
    ['Rent', 'Bills'],
    ['Power', 'Bills'],
    ['Food', 'Everyday'],
    ['Fun', 'Everyday'],
  ])
    await api.addPot(name, group);
  await page.goto('/budget');
  const expectOrder = (order: string) =>
    expect(page.getByRole('rowheader')).toHaveText([...order.split(' '), 'All pots']);

  await page.getByRole('button', { name: 'Move Power' }).press('ArrowDown');
  await expectOrder('Bills Rent Everyday Power Food Fun');
  await expect(page.getByRole('button', { name: 'Move Power' })).toBeFocused();
  await expect(notice(page)).toContainText('Moved Power');

  const rent = (await potRow(page, 'Rent').boundingBox())!;
  await page.getByRole('button', { name: 'Move Fun' }).hover();
  await page.mouse.down();
  await page.mouse.move(rent.x + 20, rent.y + 4, { steps: 12 });
  await page.mouse.up();
  await expectOrder('Bills Fun Rent Everyday Power Food');

  await chooseFromMenu(page, 'the group Everyday', 'Move up');
  await chooseFromMenu(page, 'the group Bills', 'Rename');
  await page.getByRole('dialog').getByRole('textbox').fill('Fixed');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.reload();
  await expectOrder('Everyday Power Food Fixed Fun Rent');
});

test('a month that starts on payday shows its days', async ({ page, api }) => {
  await api.addRealAccount('Checking', 100_00, 'bank', '2020-01-01');
  const food = await api.addPot('Food');
  await api.patch('/api/book', { monthStartDay: 25 });
  await api.record({ date: '2024-04-24', amount: 7_00, sourceId: food.id });
  await api.record({ date: '2024-04-25', amount: 9_00, sourceId: food.id });
  await page.goto('/budget?month=2024-03');
  await expect(page.getByRole('main')).toContainText('Mar 25, 2024 – Apr 24, 2024');
  await expect(page.getByRole('link', { name: '€7.00 spent from Food' })).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ ...PHONE, demo: true });

  test('the app opens on the pots, where money is assigned too', async ({ page }) => {
    await page.goto('/');
    await expect(potRow(page, 'Groceries')).toBeInViewport();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Assign', exact: true }).tap();
    await assigned(page, 'Phone').fill('30');
    await page.keyboard.press('Enter');
    await expect(notice(page)).toContainText('Assigned €30.00 to Phone');
    await page.getByRole('link', { name: 'cash: overview' }).tap();
    await expect(page.getByRole('heading', { name: 'Overview' })).toBeVisible();
  });
});
