import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { LogPage } from './support/log-page';

test('a loan gets its terms, shows what paying more saves, and splits a payment', async ({ page, api }) => {
  const checking = await api.addRealAccount('Checking', 1000_00);
  const loan = await api.addRealAccount('Car loan', -1000_00, 'loan');
  await page.goto(`/accounts/${loan.accountId}`);
  const [panel, dialog] = [
    page.getByRole('region', { name: 'Paying off this loan' }),
    page.getByRole('dialog'),
  ];

  await panel.getByRole('button', { name: 'Add the terms' }).click();
  await dialog.getByLabel('Interest a year').fill('6 %');
  await dialog.getByLabel('Monthly payment').fill('5');
  await page.keyboard.press('Enter');
  await expect(dialog).toContainText('would never pay this loan off');
  await dialog.getByLabel('Monthly payment').fill('300');
  await page.keyboard.press('Enter');
  await expect(panel).toContainText(/4 payments.*€11.12.*€5.00 interest, €295.00 principal/);
  await expect(panel.locator('canvas')).toBeVisible();

  await panel.getByLabel('Extra each month').fill('250');
  await expect(panel).toContainText('That saves €3.84 in interest, and 2 months.');
  await expectAccessible(page);

  const log = new LogPage(page);
  await panel.getByRole('button', { name: 'Record a payment' }).click();
  await expect(log.editor).toContainText(/€5.00.*interest/i);
  await log.save();
  expect(await api.balances()).toEqual({ Checking: 700_00, 'Car loan': -705_00 });
  await expect(log.rows.first()).toContainText(
    /Loan payment.*€300.00 in all.*Checking → Car loan.*\+€295.00/,
  );
  await log.rows.first().getByText('Loan payment').click();
  await expect(page.locator('cash-entry-details .total')).toHaveText('-€300.00');

  await api.record({ amount: 605_00, sourceId: checking.accountId, targetId: loan.accountId });
  await page.reload();
  await expect(panel).toContainText('1 payment');
  await panel.getByRole('button', { name: 'Record a payment' }).click();
  await log.save();
  expect(await api.balances()).toEqual({ Checking: -5_50, 'Car loan': 0 });
});
