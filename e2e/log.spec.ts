import { readFile } from 'node:fs/promises';
import { addDays } from '../server/contract/dates.js';
import { expectAccessible } from './support/accessibility';
import type { Api } from './support/api';
import { expect, PHONE, test } from './support/fixtures';
import { addHousehold, LogPage } from './support/log-page';

async function addPurchases(api: Api) {
  const household = await addHousehold(api);
  const paid = { sourceId: household.groceries.id, realAccountId: household.checking.id };
  await api.record({
    ...paid,
    date: '2024-03-01',
    payee: 'Café Lumière',
    amount: 3_00,
    description: '#trip',
  });
  await api.record({ ...paid, date: '2024-03-02', payee: 'Butcher', amount: 20_00 });
  await api.record({ ...paid, date: '2024-03-03', payee: 'Aldi', amount: 45_50 });
  return household;
}

test('rows are edited, duplicated, cleared and deleted by keyboard', async ({ page, api }) => {
  await addPurchases(api);
  const log = new LogPage(page);
  await log.open();

  await log.press('ArrowDown', 'ArrowDown', 'Enter', 'Tab', ...'21', 'Enter');
  await expect(log.row('Butcher')).toContainText('-€21.00');
  await expect(log.grid).toBeFocused();

  await log.press('d', ...'7', 'Enter');
  await expect(log.rows.first()).toContainText(/Butcher.*-€7.00/);

  await log.press('c');
  await expect(log.rows.first().getByRole('button', { name: 'Cleared', exact: true })).toBeVisible();
  await log.press('Delete');
  await expect(page.getByRole('button', { name: 'Go ahead' })).toBeFocused();
  await expectAccessible(page);
  await log.press('Enter');
  await expect(log.row('Butcher')).toHaveCount(1);
  expect(await api.balances()).toMatchObject({ Groceries: -69_50 });
});

test('selected rows show their sum, and change all or none', async ({ page, api }) => {
  await addPurchases(api);
  const log = new LogPage(page);
  await log.open();
  const selectTwoAnd = async (action: string) => {
    await log.grid.focus();
    await log.press('Home', 'Shift+ArrowDown');
    await expect(log.status).toContainText('2 selected -€65.50');
    await log.status.getByRole('button', { name: action }).click();
  };

  const selectAll = log.grid.getByRole('checkbox', { name: 'Select all' });
  await log.row('Aldi').getByRole('checkbox').click();
  await selectAll.click();
  await expect(log.status).toContainText('5 transactions');
  await expect(selectAll).not.toBeChecked();

  await selectTwoAnd('Change pot');
  await expect(page.getByRole('combobox', { name: 'Pot' })).toBeFocused();
  await expectAccessible(page);
  await log.press(...'clo', 'Enter', 'Enter');
  await expect(log.row('Clothes')).toHaveCount(2);

  await selectTwoAnd('Add tag');
  await page.getByRole('combobox', { name: 'Tag' }).fill('#party');
  await log.press('Enter');
  await expect(log.row('#party')).toHaveCount(2);

  await selectTwoAnd('Change date');
  await page.getByRole('textbox', { name: 'Date' }).fill('5.6.2024');
  await log.press('Enter');
  await expect(log.row('Jun 5, 2024')).toHaveCount(2);

  await selectTwoAnd('Delete');
  await expect(log.rows).toHaveCount(3);
  expect(await api.balances()).toMatchObject({ Groceries: -3_00, Clothes: 0 });
});

test('the search and the filters live in the URL', async ({ page, api }) => {
  const { groceries, checking } = await addPurchases(api);
  const log = new LogPage(page);
  await log.open();

  await log.press('/', ...'LUMIERE');
  await expect(log.status).toContainText('1 transaction -€3.00');
  await page.getByRole('searchbox').fill('45.50');
  await expect(log.rows).toHaveText([/Aldi/]);
  await page.reload();
  await expect(page.getByRole('searchbox')).toHaveValue('45.50');

  await log.open(
    `/transactions?accountId=${groceries.id}&realAccountId=${checking.id}&kind=expense,refund&from=2024-03-02`,
  );
  await expect(log.status).toContainText('2 transactions -€65.50');
  await page.getByRole('button', { name: 'Remove the filter From Mar 2, 2024' }).click();
  await expect(log.rows).toHaveCount(3);
  await page.getByRole('button', { name: 'Filter', exact: true }).click();
  await page.getByRole('combobox', { name: 'Tag' }).fill('tr');
  await log.press('Tab');
  await expect(log.rows).toHaveText([/Café Lumière/]);
  await expect(page.getByRole('link', { name: 'Export CSV' })).toHaveAttribute(
    'href',
    /format=csv.*kind=expense%2Crefund&tag=trip/,
  );
  await expectAccessible(page);

  await page.getByLabel('At least').fill('4');
  await expect(page.getByRole('heading', { name: 'Nothing matches' })).toBeVisible();
  await page.goBack();
  await expect(log.rows).toHaveCount(1);
  await expect(page.getByLabel('At least')).toHaveValue('');
});

test('a big book scrolls with few rows in the page', async ({ page, api }) => {
  const { accountId } = await api.addRealAccount('Checking');
  for (const start of [0, 10_000]) {
    const transactions = Array.from({ length: 10_000 }, (_, offset) => ({
      date: addDays('2015-01-01', Math.floor((start + offset) / 10)),
      description: `Row ${start + offset + 1}.`,
      amount: 1_00,
      targetId: accountId,
    }));
    await api.post('/api/transactions/batch', { transactions });
  }
  const log = new LogPage(page);
  await log.open(`/transactions?accountId=${accountId}`);
  await expect(log.status).toContainText('20,000 transactions');

  await log.grid.evaluate((grid) => grid.scrollTo(0, 32 * 12_000));
  await expect(log.row('Row 8000.')).toBeInViewport();
  await expect(log.row('Row 8000.')).toContainText('€8,000.00');
  expect(await log.rows.count()).toBeLessThan(50);

  await log.row('Row 7999.').getByRole('checkbox').click();
  await log.grid.evaluate((grid) => grid.scrollBy(0, 32 * 1200));
  await log.row('Row 6799.').click({ modifiers: ['Shift'] });
  await expect(log.status).toContainText('1,201 selected +€1,201.00');

  await log.press('End');
  await expect(log.row('Row 1.')).toBeInViewport({ ratio: 1 });
  expect(await log.rows.count()).toBeLessThan(50);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('a purchase is added, inspected and deleted by touch', async ({ page, api }) => {
    await addPurchases(api);
    const log = new LogPage(page);
    await log.open();
    await page.getByRole('button', { name: /(New|Add) transaction/ }).tap();
    await log.field('Payee').fill('al');
    await page.getByRole('option', { name: 'Aldi' }).tap();
    await expect(log.field('Amount')).toHaveAttribute('inputmode', 'decimal');
    await log.field('Amount').fill('9,5');
    await expectAccessible(page);
    await log.save();

    await log.row('-€9.50').tap();
    await expect(log.details).toContainText('€9.50 came from Groceries, out of Checking');
    await expectAccessible(page);
    await page.goBack();
    await expect(log.details).toBeHidden();

    await log.status.getByRole('button', { name: 'Select' }).tap();
    await log.row('-€9.50').tap();
    await expectAccessible(page);
    expect(await page.locator('main').evaluate((main) => main.scrollWidth)).toBe(375);
    await log.status.getByRole('button', { name: 'Delete' }).tap();
    await expect(log.row('Aldi')).toHaveCount(1);
  });
});

test('the rows of a search are exported, and one of them is made recurring', async ({ page, api }) => {
  const { checking } = await addHousehold(api);
  for (const payee of ['Baker', 'Grocer'])
    await api.record({ payee, amount: 5_00, sourceId: checking.accountId });
  const log = new LogPage(page);
  await log.open('/transactions?q=baker');

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Export CSV' }).click();
  const csv = await readFile(await (await download).path(), 'utf8');
  expect(csv).toContain('Baker');
  expect(csv).not.toContain('Grocer');

  await log.row('Baker').click();
  await log.details.getByRole('link', { name: 'Make recurring' }).click();
  await expect(page.getByRole('dialog', { name: 'Add a schedule' }).getByLabel('Payee')).toHaveValue('Baker');
});
