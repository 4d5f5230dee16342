import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { chooseFromMenu, expectTotals, notice, sidebarRow } from './support/shell';

test('a card is added with what is owed, renamed, disconnected, connected and deleted', async ({
  page,
  api,
}) => {
  await api.addRealAccount('Checking', 1000_00);
  await page.goto('/accounts');
  const dialog = page.getByRole('dialog');

  await page.getByRole('button', { name: 'Add account' }).click();
  await dialog.getByLabel('Credit card').check();
  await dialog.getByLabel('Amount owed').fill('250');
  await dialog.getByLabel('Name').fill('checking');
  await page.keyboard.press('Enter');
  await expect(dialog.getByLabel('Name')).toHaveAttribute('aria-invalid', 'true');
  await dialog.getByLabel('Name').fill('Visa');
  await page.keyboard.press('Enter');
  await expect(sidebarRow(page, 'Visa')).toContainText('-€250.00');
  await expectTotals(page, '€750.00');

  const name = '<b>Gold</b> & co';
  await chooseFromMenu(page, 'Visa', 'Rename');
  await dialog.getByLabel('Name').fill(name);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: `Actions for ${name}` })).toBeFocused();

  await chooseFromMenu(page, name, 'Disconnect');
  await expectAccessible(page);
  await page.getByRole('alertdialog').getByRole('button', { name: 'Disconnect' }).click();
  await expect(page.getByRole('region', { name: 'Pots' })).toContainText(name);

  await page.getByRole('button', { name: `Connect ${name}` }).click();
  await expectAccessible(page);
  await dialog.getByRole('button', { name: 'Connect' }).click();
  await page.getByRole('region', { name: 'Banks and cards' }).getByRole('link', { name }).click();
  await expect(page).toHaveTitle(`${name} · cash`);

  await chooseFromMenu(page, name, 'Delete');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
  await expect(page).toHaveURL('/accounts');
  await expectTotals(page, '€1,000.00');

  await notice(page).getByRole('button', { name: 'Undo' }).click();
  await expectTotals(page, '€750.00');
});

test('closing squares a pot whose balance is zero and whose holdings are not', async ({ page, api }) => {
  const checking = await api.addRealAccount('Checking', 1000_00);
  const card = await api.addRealAccount('Visa', 0, 'card');
  const trip = await api.addPot('Trip');
  await api.record({ amount: 80_00, sourceId: checking.accountId, targetId: trip.id });
  await api.record({ amount: 80_00, sourceId: trip.id, realAccountId: card.id });
  await page.goto('/accounts');
  await expect(page.getByRole('row', { name: 'Trip' }).getByRole('cell')).toHaveText([
    '€80.00',
    '-€80.00',
    '€0.00',
  ]);

  await chooseFromMenu(page, 'Trip', 'Delete');
  await page.getByRole('alertdialog').getByRole('button', { name: 'Delete' }).click();
  await expect(notice(page)).toContainText(/archive|close/i);

  await chooseFromMenu(page, 'Trip', 'Close and archive');
  const dialog = page.getByRole('dialog', { name: 'Close Trip' });
  await expect(dialog).toContainText('must be evened out');
  await dialog.getByRole('button', { name: 'Move and archive' }).click();
  await expect(dialog).toContainText('Choose where it goes.');
  await page.keyboard.type('che');
  await page.keyboard.press('Tab');
  await expect(dialog).toContainText('€80.00 from Checking to Visa');
  await expectAccessible(page);
  await page.keyboard.press('Enter');
  await expect(dialog).toBeHidden();
  await expect(sidebarRow(page, 'Trip')).toHaveCount(0);
  expect(await api.get(`/api/accounts/${trip.id}`)).toMatchObject({ archived: true, holdings: [] });

  await page.getByText(/^\s*Archive/).click();
  await chooseFromMenu(page, 'Trip', 'Reopen');
  await expect(sidebarRow(page, 'Trip')).toBeVisible();
});

test('closing a bank account takes the pots’ money along', async ({ page, api }) => {
  const old = await api.addRealAccount('Old bank', 500_00);
  const fresh = await api.addRealAccount('New bank');
  const holiday = await api.addPot('Holiday');
  await api.record({ amount: 200_00, sourceId: old.accountId, targetId: holiday.id });
  await page.goto('/accounts');

  await chooseFromMenu(page, 'Old bank', 'Close and archive');
  await page.getByLabel('Move what is left to').fill('new');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('dialog')).toContainText('€500.00 from Old bank to New bank');
  await page.keyboard.press('Enter');

  await expect(sidebarRow(page, 'New bank')).toContainText(/€500\.00\s*€300\.00 free/);
  expect((await api.get(`/api/accounts/${holiday.id}`)).holdings).toEqual([
    { realAccountId: fresh.id, amount: 200_00 },
  ]);
});

test('pots are ordered and grouped by keyboard and by dragging', async ({ page, api }) => {
  await api.addRealAccount('Checking');
  for (const [name, group] of [
    ['Rent', 'Bills'],
    ['Power', 'Bills'],
    ['Holiday', 'Dreams'],
    ['Bike', 'Dreams'],
  ])
    await api.addPot(name, group);
  await page.goto('/accounts');
  const potsIn = (group: string) =>
    page.getByRole('main').getByRole('list', { name: group }).getByRole('link');
  const grip = (name: string) => page.getByRole('button', { name: `Move ${name}`, exact: true });
  const sidebar = page
    .getByRole('navigation', { name: 'Accounts and pots' })
    .getByRole('listitem')
    .getByRole('link');

  await grip('Rent').press('ArrowDown');
  await expect(potsIn('Bills')).toHaveText(['Power', 'Rent']);
  await page.keyboard.press('ArrowDown');
  await expect(sidebar).toHaveText(['Checking', 'Power', 'Rent', 'Holiday', 'Bike']);
  await expect(potsIn('Dreams')).toHaveText(['Rent', 'Holiday', 'Bike']);
  await expect(grip('Rent')).toBeFocused();

  const { x, y } = (await grip('Power').boundingBox())!;
  await grip('Bike').hover();
  await page.mouse.down();
  await page.mouse.move(x + 10, y + 2, { steps: 12 });
  await page.mouse.up();
  await expect(potsIn('Dreams')).toHaveText(['Rent', 'Holiday']);

  await chooseFromMenu(page, 'the group Dreams', 'Move up');
  await expect(sidebar.nth(1)).toHaveText('Rent');
  await chooseFromMenu(page, 'the group Dreams', 'Rename');
  await page.getByRole('dialog').getByLabel('Name').fill('First');
  await page.keyboard.press('Enter');
  await expect(notice(page)).toContainText('Renamed');
  await page.reload();
  await expect(potsIn('First')).toHaveText(['Rent', 'Holiday']);
});

test('an account’s graph keeps its time frame in the URL', async ({ page, api }) => {
  const { accountId } = await api.addRealAccount('Checking', 1000_00, 'bank', '2024-01-01');
  await api.record({ amount: 300_00, sourceId: accountId, date: '2024-02-10' });
  await page.goto(`/accounts/${accountId}?period=nonsense`);
  await expect(page.getByRole('button', { name: '3M' })).toHaveAttribute('aria-pressed', 'true');

  await page.getByRole('button', { name: 'Choose dates' }).click();
  await page.getByLabel('First day').fill('2024-02-01');
  await page.getByLabel('Last day').fill('2024-01-01');
  await page.keyboard.press('Enter');
  await expect(page.getByText('This lies before the first day.')).toBeVisible();
  await page.getByLabel('Last day').fill('2024-02-29');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/period=2024-02-01_2024-02-29/);

  await page.reload();
  const chart = page.locator('cash-balance-chart');
  await expect(chart.getByRole('cell')).toHaveText(['€1,000.00', '€700.00', '€700.00']);
  await chart.hover();
  await expect(chart.locator('.readout')).toContainText(/€700\.00\s*Feb 1\d, 2024/);
  await expectAccessible(page);

  await page.goBack();
  await expect(page.getByRole('button', { name: '3M' })).toHaveAttribute('aria-pressed', 'true');
});

test('a field that is only passed through shows no error until the form is sent', async ({ page, api }) => {
  await api.addRealAccount('Checking');
  await page.goto('/accounts?add=pot');
  const dialog = page.getByRole('dialog', { name: 'Add a pot' });
  const name = dialog.getByLabel('Name');
  await expect(name).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(name).toHaveAttribute('aria-invalid', 'false');

  await name.press('Enter');
  await page.keyboard.press('Tab');
  await expect(name).toHaveAccessibleDescription('Give it a name.');
});

test('a card opens on what its bank sees, purchases from pots included', async ({ page, api }) => {
  const card = await api.addRealAccount('Visa', 0, 'card');
  const pot = await api.addPot('Groceries');
  await api.record({ amount: 80_00, sourceId: pot.id, realAccountId: card.id, payee: 'Corner shop' });
  await page.goto(`/accounts/${card.accountId}`);
  const lastBalance = page.locator('cash-balance-chart').getByRole('cell').last();
  await expect(lastBalance).toHaveText('-€80.00');
  await expect(page.getByText('Corner shop')).toBeVisible();

  await page.getByRole('link', { name: 'In no pot' }).click();
  await expect(lastBalance).toHaveText('€0.00');
  await expect(page.getByText('Corner shop')).toHaveCount(0);
});
