import { addDays } from '../server/contract/dates';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { LogPage } from './support/log-page';
import { notice, sidebarRow } from './support/shell';

async function setUp(api) {
  const today = await api.today();
  const checking = await api.addRealAccount('Checking', 100_000, 'bank', addDays(today, -30));
  const dining = await api.addPot('Dining');
  await api.record({
    date: addDays(today, -20),
    amount: 20_000,
    sourceId: checking.accountId,
    targetId: dining.id,
  });
  const show = (amount: number, description: string) =>
    api.post('/api/imports', {
      statements: [{ realAccountId: checking.id, rows: [{ date: today, amount, description }] }],
    });
  return { today, checking, dining, show };
}

async function typeExpense(page, payee: string, amount: string) {
  await page.getByRole('button', { name: 'New transaction' }).first().click();
  const editor = page.getByRole('dialog', { name: 'New transaction' });
  await editor.getByRole('combobox', { name: 'Payee' }).fill(payee);
  await editor.getByLabel('Amount').fill(amount);
  await editor.getByRole('combobox', { name: 'From' }).fill('Dining');
  await page.keyboard.press('Tab');
  return editor;
}

test('a dinner is typed, imported with its tip, merged on the overview and parted again', async ({
  page,
  api,
}) => {
  const { today } = await setUp(api);
  await page.goto('/');
  await (
    await typeExpense(page, 'Olive Table', '48')
  )
    .getByRole('button', { name: 'Save', exact: true })
    .click();
  await expect(sidebarRow(page, 'Dining')).toContainText('€152.00');

  await page.goto('/imports');
  const csv = `Date,Description,Amount\n${today},OLIVE TABLE 0412,-55.20`;
  await page
    .getByLabel('Statement file')
    .setInputFiles({ name: 'march.csv', mimeType: 'text/csv', buffer: Buffer.from(csv) });
  await expect(page.getByText(/May be your entry “Olive Table” of .*€48.00/)).toBeVisible();
  await page.getByRole('button', { name: 'Import 1 row' }).click();
  await expect(page.getByText('1 payment may be counted twice')).toBeVisible();

  await page.getByRole('link', { name: 'Overview' }).click();
  const doubt = page.getByRole('group', { name: 'Possible duplicate: Olive Table' });
  await expect(doubt).toContainText(/48.00.*OLIVE TABLE 0412.*55.20/);
  await expectAccessible(page);
  await doubt.getByRole('button', { name: 'Merge' }).click();
  await expect(page.getByText('Nothing needs you right now')).toBeVisible();
  expect(await api.balances()).toEqual({ Checking: 80_000, Dining: 14_480 });

  await notice(page).getByRole('button', { name: 'Undo' }).click();
  await expect(doubt).toBeVisible();
  expect(await api.balances()).toEqual({ Checking: 74_480, Dining: 15_200 });
});

test('a doubt shows in Review and in the log, where any two rows can be merged', async ({ page, api }) => {
  const { dining, show } = await setUp(api);
  await api.record({ payee: 'Vet', amount: 4500, sourceId: dining.id });
  await show(-4500, 'NORTHSIDE ANIMAL');
  await page.goto('/imports/review');
  await expect(page.getByRole('heading', { name: '1 payment may be counted twice' })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Vet' }).click();
  const marks = page.getByRole('grid').getByText('Duplicate?');
  await expect(marks).toHaveCount(2);
  await page
    .getByRole('complementary', { name: 'Transaction details' })
    .getByRole('button', { name: 'Keep both' })
    .click();
  await expect(marks).toHaveCount(0);

  for (const name of [/Vet/, /NORTHSIDE/])
    await page.getByRole('row', { name }).getByRole('checkbox').click();
  await page.getByRole('button', { name: 'Merge' }).click();
  await expect(notice(page)).toContainText('Merged into one payment');
  expect(await api.balances()).toEqual({ Checking: 80_000, Dining: 15_500 });
});

test('the form says which occurrence a payment records, unless it is a separate one', async ({
  page,
  api,
}) => {
  const { today, dining } = await setUp(api);
  const transaction = { payee: 'Canteen', amount: 3000, sourceId: dining.id };
  await api.post('/api/schedules', { start: today, every: { unit: 'month', count: 1 }, transaction });
  await page.goto('/');
  const editor = await typeExpense(page, 'Canteen', '30');
  await expect(editor.getByText('This records the recurring “Canteen”')).toBeVisible();
  await editor.getByLabel('It is a separate payment').check();
  await expect(editor.getByText('This records')).toBeHidden();
  await editor.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(editor).toBeHidden();
  expect((await api.get(`/api/occurrences?to=${today}`)).length).toBe(1);
});

test('the form offers to take an old payment out of the opening balance', async ({ page, api }) => {
  const { today, checking } = await setUp(api);
  await page.goto('/');
  const editor = await typeExpense(page, 'Market', '12');
  await editor.getByLabel('Date').fill(addDays(today, -33));
  await editor.getByLabel(/The opening balance of .* includes it already/).check();
  await editor.getByRole('button', { name: 'Save', exact: true }).click();
  await expect(sidebarRow(page, 'Dining')).toContainText('€188.00');
  expect((await api.get(`/api/real-accounts/${checking.id}`)).balance).toBe(100_000);
});

test("a row that is made a transfer in the editor leaves the other account's newer opening balance true", async ({
  page,
  api,
}) => {
  const { today, checking } = await setUp(api);
  await api.addRealAccount('Savings', 70_000, 'bank', today);
  const rows = [{ date: addDays(today, -5), amount: -5000, description: 'ORDER 7' }];
  await api.post('/api/imports', { statements: [{ realAccountId: checking.id, rows }] });
  const log = new LogPage(page);
  await log.open();
  await log.row('ORDER 7').dblclick();
  await log.field('Transfer').check();
  await log.fill({ To: 'Savings' });
  await expect(log.editor.getByLabel(/includes it already/)).toBeChecked();
  await log.save();
  expect(await api.balances()).toEqual({ Checking: 75_000, Savings: 70_000, Dining: 20_000 });
});
