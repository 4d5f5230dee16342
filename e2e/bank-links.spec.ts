import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import {
  APPLICATION,
  booked,
  FakeEnableBanking,
} from '../server/features/bank-links/testing/fake-enable-banking';
import { FakeSimpleFin } from '../server/features/bank-links/testing/fake-simplefin';
import { expectAccessible } from './support/accessibility';
import { expect, test as base } from './support/fixtures';
import { notice } from './support/shell';

/** `provider` starts a fake on loopback, and cash again with the settings to call it. */
const test = base.extend<{ provider: (listener: RequestListener) => Promise<string> }>({
  provider: async ({ server }, use) => {
    const fake = createServer();
    await use(async (listener) => {
      await once(fake.on('request', listener).listen(0, '127.0.0.1'), 'listening');
      const url = `http://127.0.0.1:${(fake.address() as AddressInfo).port}`;
      server.settings = { CASH_ALLOW_LOCAL_LINKS: '1', CASH_ENABLE_BANKING_URL: url };
      await server.stop();
      await server.start();
      return url;
    });
    fake.closeAllConnections();
    fake.close();
  },
});

test('SimpleFIN: linking, checking a sign, fetching, linking again and unlinking', async ({
  page,
  api,
  provider,
}) => {
  const bridge = new FakeSimpleFin();
  const url = await provider(bridge.listener);
  const posted = Math.floor(Date.now() / 1000) - 3 * 86_400;
  bridge.accounts = [
    {
      id: 'A1',
      name: 'Everyday',
      balance: '100.00',
      transactions: [{ id: '1', posted, amount: '-4.50', description: 'CORNER CAFE' }],
    },
    { id: 'A2', name: 'Visa', balance: '80.00' },
  ];
  await api.addRealAccount('Checking', 100_00);

  await page.goto('/imports');
  await page.getByRole('link', { name: 'Link a bank' }).click();
  await page.getByRole('link', { name: 'Link with SimpleFIN' }).click();
  await page.getByLabel('Setup token').fill('not a token');
  await page.keyboard.press('Enter');
  await expect(page.getByText('This is no SimpleFIN setup token')).toBeVisible();
  await page.getByLabel('Setup token').fill(bridge.newToken(url));
  await page.keyboard.press('Enter');

  await page.getByLabel('Everyday goes into').selectOption('Checking');
  await page.getByLabel('Visa goes into').selectOption('new');
  await expect(page.getByRole('listitem', { name: 'Visa' })).toContainText('A debt should be below zero');
  await page.getByRole('button', { name: 'Change the sign of Visa' }).click();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save and fetch' }).click();
  await expect(notice(page)).toContainText('Fetched 1 row');
  expect(await api.balances()).toEqual({ Checking: 100_00, Visa: -80_00 });

  bridge.interfere = (_request, response) => response.writeHead(403).end();
  await page.getByRole('button', { name: 'Fetch now' }).click();
  await expect(notice(page)).toContainText('no longer accepts');
  bridge.interfere = undefined;
  await page.getByRole('link', { name: 'Overview' }).click();
  await page.getByRole('region', { name: 'Needs you' }).getByRole('link', { name: 'Link again' }).click();
  await page.getByLabel('Setup token').fill(bridge.newToken(url));
  await page.keyboard.press('Enter');
  await expect(notice(page)).toContainText('Nothing is new at the bank');

  await page.getByRole('button', { name: 'Unlink' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Unlink' }).click();
  await expect(page.getByRole('heading', { name: 'Let transactions arrive by themselves' })).toBeVisible();
  expect(await api.balances()).toEqual({ Checking: 100_00, Visa: -80_00 });
});

test('Enable Banking: signing in with a pasted address, and renewing from the overview', async ({
  page,
  api,
  server,
  provider,
}) => {
  const bank = new FakeEnableBanking();
  await provider(bank.listener);
  const today = await api.today();
  Object.assign(bank.accounts[0], {
    balances: { CLBD: '500.00' },
    transactions: [booked(today, '-4.50', 'Linden Bakery')],
  });

  await page.goto('/settings/banks');
  await page.getByRole('link', { name: 'Link with Enable Banking' }).click();
  await page.getByLabel('Application id').fill(APPLICATION.applicationId);
  await page
    .getByLabel('Key file')
    .setInputFiles({ name: 'key.pem', mimeType: 'text/plain', buffer: Buffer.from(APPLICATION.privateKey) });
  await expect(page.getByLabel('Private key')).toHaveValue(/BEGIN PRIVATE KEY/);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Continue' }).click();

  for (const [name, text] of [
    ['Country', 'Germany'],
    ['Bank', 'Linden'],
  ]) {
    await page.getByRole('combobox', { name }).fill(text);
    await page.getByRole('option', { name: text }).click();
  }
  await page.getByRole('button', { name: 'Sign in to the bank' }).click();
  await expect(page.getByRole('link', { name: 'Open your bank’s sign-in' })).toBeVisible();
  await page.getByLabel('The address that you landed on').fill(bank.returnAddress);
  await page.keyboard.press('Enter');
  await page.getByLabel('Giro 1230 goes into').selectOption('new');
  await page.getByRole('button', { name: 'Save and fetch' }).click();
  await expect(notice(page)).toContainText('Fetched 1 row');
  expect(await api.balances()).toEqual({ 'Giro 1230': 500_00 });

  bank.sessionError = 'EXPIRED_SESSION';
  bank.redirectUrls.push(`${server.url}/settings/banks`);
  bank.accounts[0].transactions.push(booked(today, '-2.00', 'Tram'));
  await page.getByRole('button', { name: 'Fetch now' }).click();
  await expect(notice(page)).toContainText('has ended');
  await page.getByRole('link', { name: 'Overview' }).click();
  await page.getByRole('region', { name: 'Needs you' }).getByRole('link', { name: 'Sign in' }).click();
  await page.getByRole('link', { name: 'Allow' }).click();
  await expect(notice(page)).toContainText('Fetched 1 row');
  await expect(page).toHaveURL(/\/settings\/banks$/);
  await expect(page.getByRole('region', { name: 'Linden Bank' })).toContainText(
    /had €500.00 at the bank.*has €498.00 in cash/,
  );
});
