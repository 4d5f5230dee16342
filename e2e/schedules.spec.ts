import { readFileSync } from 'node:fs';
import { addDays, addMonths } from '../server/contract/dates.js';
import { expectAccessible } from './support/accessibility';
import { expect, PHONE, test } from './support/fixtures';

const MONTHLY = { unit: 'month', count: 1 };
const FORTNIGHTLY = { unit: 'week', count: 2 };

test('a schedule is added, recorded, changed, skipped and deleted', async ({ page, api }) => {
  await api.addRealAccount('Checking', 1000_00);
  const today = await api.today();
  await page.goto('/schedules');
  await page.getByRole('button', { name: 'Add a schedule' }).click();
  const form = page.getByRole('dialog');
  await form.getByLabel('Payee').fill('Cleaner');
  await form.getByLabel('Amount').fill('40');
  await form.getByRole('combobox', { name: 'From' }).fill('check');
  await form.getByRole('combobox', { name: 'From' }).press('Tab');
  await form.getByLabel('Repeats').selectOption('Weekly');

  await form.getByLabel('Every so many weeks').fill('0');
  await form.getByRole('button', { name: 'Save' }).click();
  await expect(form.getByLabel('Every so many weeks')).toHaveAccessibleDescription(/from 1 to 999/);
  await form.getByLabel('Every so many weeks').fill('2');
  await form.getByLabel('Until', { exact: true }).fill(addDays(today, -1));
  await form.getByRole('button', { name: 'Save' }).click();
  await expect(form.getByText('The end is before the start.')).toBeVisible();
  await expectAccessible(page);
  await form.getByLabel('Until', { exact: true }).fill('');
  await form.getByRole('button', { name: 'Save' }).click();

  await page.getByRole('button', { name: 'Record Cleaner of today' }).click();
  await expect(page.getByRole('region', { name: 'Due' })).toBeHidden();
  expect(await api.balances()).toEqual({ Checking: 960_00 });

  const coming = page.getByRole('region', { name: 'The month ahead' }).getByRole('listitem');
  await coming
    .first()
    .getByRole('button', { name: /^Change/ })
    .click();
  await form.getByLabel('Amount').fill('55');
  await form.getByRole('button', { name: 'Save' }).click();
  await coming.last().getByRole('button', { name: /^Skip/ }).click();
  await expect(coming).toHaveText([/Changed.*55\.00/, /Skipped.*40\.00/]);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Edit Cleaner' }).click();
  await form.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('button', { name: 'Add a schedule' })).toBeVisible();
  expect(await api.balances()).toEqual({ Checking: 960_00 });
});

test('a transaction and a repeat in the log each become a schedule', async ({ page, api }) => {
  const { accountId } = await api.addRealAccount('Checking', 1000_00);
  const today = await api.today();
  for (const days of [-29, -15, -1])
    await api.record({ date: addDays(today, days), payee: 'Gym', amount: 15_00, sourceId: accountId });
  const { id } = await api.record({ payee: 'Landlord', amount: 700_00, sourceId: accountId });

  await page.goto(`/schedules?fromEntry=${id}`);
  await expect(page.getByLabel('Payee')).toHaveValue('Landlord');
  await page.getByRole('button', { name: 'Save' }).click();
  await page.getByRole('button', { name: 'Schedule Gym' }).click();
  await page.getByRole('button', { name: 'Save' }).click();

  await expect(page.getByRole('region', { name: 'Repeats in your log' })).toBeHidden();
  await expect(page).toHaveURL('/schedules');
  await expect
    .poll(() => api.get('/api/schedules'))
    .toMatchObject([
      { start: addMonths(today, 1), every: MONTHLY, transaction: { payee: 'Landlord' } },
      { start: addDays(today, 13), every: FORTNIGHTLY, transaction: { payee: 'Gym' } },
    ]);
});

test('a dismissed suggestion stays away', async ({ page, api }) => {
  const { accountId } = await api.addRealAccount('Checking', 1000_00, 'bank', '2020-01-01');
  const today = await api.today();
  for (const payee of ['Gym', 'Paper'])
    for (const months of [-3, -2, -1, 0])
      await api.record({ date: addMonths(today, months), payee, amount: 20_00, sourceId: accountId });
  const suggestions = page.getByRole('region', { name: 'Repeats in your log' }).getByRole('listitem');

  await page.goto('/schedules');
  await page.getByRole('button', { name: 'Dismiss Gym' }).click();
  await expect(suggestions).toHaveText([/Paper/]);
  await page.reload();
  await expect(suggestions).toHaveText([/Paper/]);
});

test('a server records what fell due while it was away', async ({ api, server }) => {
  const { accountId } = await api.addRealAccount('Checking', 1000_00);
  const transaction = { description: 'Cleaner', amount: 40_00, sourceId: accountId };
  const start = addDays(await api.today(), -28);
  await api.post('/api/schedules', { transaction, start, every: FORTNIGHTLY, automatic: true });
  await server.stop();
  await server.start();
  await expect.poll(() => api.balances()).toEqual({ Checking: 880_00 });
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the overview looks ahead, and says what needs the user', async ({ page, api }) => {
    const { accountId } = await api.addRealAccount('Checking', 1000_00);
    const old = await api.addPot('Old pot');
    const today = await api.today();
    const once = (description: string, days: number, flow: object) =>
      api.post('/api/schedules', {
        transaction: { description, ...flow },
        start: addDays(today, days),
        automatic: false,
      });
    await once('Phone', 0, { amount: 30_00, sourceId: accountId });
    await once('Saving', 1, { amount: 10_00, sourceId: accountId, targetId: old.id });
    await once('Rent', 5, { amount: 700_00, sourceId: accountId });
    await once('Salary', 10, { amount: 500_00, targetId: accountId });
    await once('Tax', 200, { amount: 800_00, sourceId: accountId });
    await api.patch(`/api/accounts/${old.id}`, { archived: true });

    await page.goto('/budget');
    await page.getByRole('link', { name: 'cash: overview' }).tap();
    const needs = page.getByRole('region', { name: 'Needs you' });
    await expect(needs).toContainText('can’t be recorded. Old pot is archived.');
    await expect(needs).toContainText('Checking at the bank would be €30.00 below zero');
    await expect(page.getByRole('region', { name: 'Safe to spend' })).toContainText('€270.00');
    const forecast = page.getByRole('row', { name: /forecast/ });
    await expect(forecast.last()).toContainText('€770.00');
    await page.getByLabel('Forecast', { exact: true }).selectOption('1 year ahead');
    await expect(forecast.last()).toContainText('-€30.00');
    await expectAccessible(page);

    await needs.getByRole('button', { name: 'Record Phone' }).click();
    await expect(needs).not.toContainText('Phone');
    await needs.getByRole('link', { name: 'Edit Saving' }).click();
    await page.getByRole('button', { name: 'Delete' }).click();
    await expect(page.getByRole('listitem').filter({ hasText: 'Saving' })).toHaveCount(0);

    await page.goto(`/accounts/${accountId}?ahead=1y&view=own`);
    await page.getByRole('button', { name: 'Details' }).tap();
    await expect(forecast.last()).toContainText('-€30.00');

    const holiday = await api.addPot('Holiday');
    await api.record({ amount: 100_00, sourceId: accountId, targetId: holiday.id });
    await expect(forecast.last()).toContainText('-€130.00');
    await page.getByRole('link', { name: 'As the bank sees it' }).click();
    await expect(forecast.last()).toContainText('-€30.00');
  });
});

test('the calendar shows a month of bills, and gives them as a file', async ({ page, api }) => {
  const checking = await api.addRealAccount('Checking', 1000_00);
  const today = await api.today();
  const transaction = { payee: 'Landlord, Inc.', amount: 800_00, sourceId: checking.accountId };
  const { id } = await api.post('/api/schedules', {
    start: today,
    every: { unit: 'month', count: 1 },
    transaction,
  });
  await page.goto('/schedules?view=calendar');
  const calendar = page.getByRole('region', { name: 'Calendar' });
  await expect(calendar.getByRole('button')).toHaveText([/Due: Landlord, Inc.\s*-€800.00/]);
  await expectAccessible(page);

  await api.post(`/api/schedules/${id}/occurrences/${today}/record`);
  await page.reload();
  await expect(calendar.getByRole('button')).toHaveText([/recorded/]);
  await calendar.getByRole('link', { name: 'Next month' }).click();
  await calendar.getByRole('button', { name: /Landlord.*open/ }).click();
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');

  const downloading = page.waitForEvent('download');
  await calendar.getByRole('link', { name: 'Download .ics' }).click();
  expect(readFileSync(await (await downloading).path(), 'utf8')).toContain(
    'SUMMARY:Landlord\\, Inc. €800.00',
  );
});
