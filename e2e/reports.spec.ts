import { text } from 'node:stream/consumers';
import type { Api } from './support/api';
import { expectAccessible } from './support/accessibility';
import { expect, PHONE, test } from './support/fixtures';
import { addHousehold, LogPage } from './support/log-page';

const FRAME = 'frame=2025-01-01_2025-04-30';

async function addSpring(api: Api) {
  const { checking, groceries, clothes } = await addHousehold(api);
  const shop = { payee: '=Mart', realAccountId: checking.id };
  await api.record({ date: '2025-01-05', amount: 900_00, targetId: checking.accountId, payee: 'Work' });
  await api.record({
    date: '2025-01-06',
    amount: 200_00,
    sourceId: checking.accountId,
    targetId: groceries.id,
  });
  await api.post('/api/entries', {
    date: '2025-04-10',
    payee: shop.payee,
    parts: [
      { amount: 70_00, sourceId: groceries.id, realAccountId: checking.id },
      { amount: 45_00, sourceId: clothes.id, realAccountId: checking.id },
    ],
  });
  await api.record({ date: '2025-04-12', amount: 8_00, targetId: groceries.id, refund: true, ...shop });
  await api.record({ date: '2025-04-13', amount: 3_00, sourceId: checking.accountId });
}

test('a figure opens the rows behind it, which add up to it', async ({ page, api }) => {
  await addSpring(api);
  const log = new LogPage(page);
  await page.goto(`/reports?report=spending&${FRAME}`);

  await page.getByRole('row', { name: 'Groceries' }).getByRole('link', { name: '€62.00' }).click();
  await expect(log.status).toContainText('2 transactions -€62.00');
  await page.goBack();
  await page.getByRole('link', { name: 'By payee' }).click();
  await page.getByRole('row', { name: 'No payee' }).getByRole('link', { name: '€3.00' }).click();
  await expect(log.status).toContainText('1 transaction -€3.00');
  await page.goBack();

  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download as CSV' }).click();
  expect(await text(await (await download).createReadStream())).toContain("'=Mart,107.00,0.00");

  await page.getByRole('link', { name: 'Income and spending' }).click();
  await page.locator('cash-month-bars rect.income').first().click();
  await expect(log.status).toContainText('1 transaction +€900.00');
});

test('each report is accessible, and follows the time frame', async ({ page, api }) => {
  await addSpring(api);
  await page.goto(`/reports?${FRAME}`);
  const tabs = page.getByRole('navigation', { name: 'Reports' });
  const reports = [
    ['Net worth', 'By account', '€1,790.00'],
    ['Income and spending', 'Income and spending by month', '+€900.00'],
    ['Spending', 'Spending by pot', '€45.00'],
    ['Pots by month', 'Pots by month', '€138.00'],
    ['Money flow', 'Money flow', 'Savings or debt'],
  ];
  for (const [tab, table, figure = ''] of reports) {
    await tabs.getByRole('link', { name: tab, exact: true }).click();
    await expect(page.getByRole('table', { name: table })).toContainText(figure);
    await expectAccessible(page);
  }

  await page.getByLabel('Time frame').selectOption('This month');
  await expect(page).toHaveURL(/frame=this-month/);
  await expect(page.getByRole('heading', { name: 'No money moved in this time frame' })).toBeVisible();
  await page.goBack();
  await expect(page.getByLabel('Time frame')).toHaveValue('');
  await page.getByLabel('Last day').fill('2025-01-31');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('table', { name: 'Money flow' })).not.toContainText('Spent');
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('pots are read one month at a time', async ({ page, api }) => {
    await addSpring(api);
    await page.goto(`/reports?report=pots&${FRAME}`);
    const figures = page.getByRole('row', { name: 'Groceries' }).getByRole('link');
    await expect(figures).toHaveText(['€0.00', '€62.00', '€138.00']);
    for (let step = 0; step < 3; step += 1) await page.getByRole('button', { name: 'Earlier' }).tap();
    await expect(figures).toHaveText(['€200.00', '€0.00', '€200.00']);
    await expect(figures.last()).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole('button', { name: 'Earlier' })).toBeDisabled();
  });
});
