import { strToU8, zipSync } from 'fflate';
import { expectAccessible } from './support/accessibility';
import { expect, PHONE, test } from './support/fixtures';

const file = (name: string, content: string) => ({
  name,
  mimeType: 'text/csv',
  buffer: Buffer.from(content),
});

test('from the welcome page to the budget, with a dropped export of YNAB', async ({ page, api }) => {
  const today = await api.today();
  const zip = zipSync({
    'Register.csv': strToU8(`Account,Date,Payee,Category Group,Category,Memo,Outflow,Inflow
Checking,${today},Shop,Home,Food,,$30.00,$0.00
Checking,${today},Starting Balance,Inflow,Ready to Assign,,$0.00,$1000.00`),
    'Plan.csv': strToU8(`Month,Category Group,Category,Assigned,Available
${today},Home,Food,$100.00,$70.00
${today},Goals,Checking,$50.00,$50.00`),
  });
  await page.goto('/');
  await expect(page.getByRole('heading', { name: 'Welcome to cash' })).toBeVisible();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'Home.zip'));
      return transfer;
    },
    [...zip],
  );
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });

  await expect(page.getByRole('row', { name: /^Food/ })).toContainText(/\$70.00\s*\$70.00/);
  await expect(page.getByRole('row', { name: /^Goals: Checking/ })).toContainText('Renamed from “Checking”');
  await page.getByRole('combobox', { name: 'Currency' }).fill('CHF');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('row', { name: /^Checking/ })).toContainText(/CHF\s970.00/);
  await expectAccessible(page);
  expect(await api.balances()).toEqual({});

  await page.getByRole('button', { name: 'Move in' }).click();
  await expect(page).toHaveURL(/\/budget/);
  await expect(page.getByRole('row', { name: /Food/ })).toContainText(/30.00.*70.00/);
  expect(await api.balances()).toEqual({ Checking: 850_00, Food: 70_00, 'Goals: Checking': 50_00 });
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test("a wrong file is refused, and Mint's gets kinds, a date order and today's balances", async ({
    page,
    api,
  }) => {
    await page.goto('/');
    await page.getByRole('link', { name: 'Move in from another app' }).tap();
    await page.getByLabel('Export file').setInputFiles(file('bank.csv', 'Date,Amount\n2026-01-01,5'));
    await expect(page.getByRole('alert')).toContainText(
      'bank.csv was not moved in. This is no export of YNAB',
    );

    await page
      .getByLabel('Export file')
      .setInputFiles(
        file(
          'mint.csv',
          'Date,Description,Amount,Transaction Type,Category,Account Name\n1/2/2020,Shop,5,debit,Food,Blue\n1/2/2020,Work,90,credit,Pay,Giro',
        ),
      );
    await page.getByLabel('Dates in the file').selectOption('dmy');
    await expect(page.getByRole('region', { name: 'File' })).toContainText('Feb 1, 2020');
    await page.getByLabel('Kind of Blue').selectOption('card');
    await page.getByLabel('Owed now in Blue').fill('120');
    await page.getByLabel('Balance in Giro').fill('800');
    await page.getByRole('button', { name: 'Move in' }).tap();
    await expect(page).toHaveURL(/\/budget/);
    expect(await api.balances()).toEqual({ Giro: 800_00, Blue: -120_00, Food: 0 });
  });
});
