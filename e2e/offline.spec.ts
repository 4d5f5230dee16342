import { createHash } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { root } from '../tools/lib/project.js';
import { expectAccessible } from './support/accessibility';
import type { Api } from './support/api';
import { expect, PHONE, test } from './support/fixtures';
import { LogPage } from './support/log-page';
import { REFUSAL } from './support/refusal';
import { notice } from './support/shell';

test.use({ serviceWorkers: 'allow' });

const PHOTO = join(root, 'src/public/icon-192.png');

const waitingIn = (page: Page) => page.getByRole('region', { name: 'Waiting' });
const payeesIn = async (api: Api) =>
  (await api.send('GET', '/api/entries?kind=expense,income&sort=date')).items.map(({ payee }) => payee);

/** How many rows this device has in one of its stores. */
function storedIn(page: Page, store: string) {
  return page.evaluate(
    (name) =>
      new Promise((resolve) => {
        const opening = indexedDB.open('cash');
        opening.onsuccess = () => {
          const counting = opening.result.transaction(name).objectStore(name).count();
          counting.onsuccess = () => resolve(counting.result);
        };
      }),
    store,
  );
}

/** Opens the app with a small book, and waits until the device has both. */
async function install(page: Page, api: Api) {
  const checking = await api.addRealAccount('Checking', 500_00);
  const food = await api.addPot('Food');
  await api.record({ amount: 100_00, sourceId: checking.accountId, targetId: food.id });
  await api.record({ payee: 'Market', amount: 10_00, sourceId: food.id });
  await page.goto('/transactions');
  await expect(page.getByRole('grid')).toContainText('Market');
  await expect.poll(() => storedIn(page, 'snapshot'), { timeout: 30_000 }).toBe(1);
  await expect
    .poll(
      () =>
        page.evaluate(
          async () =>
            (await (await fetch('/ngsw/state')).text()).includes('Driver state: NORMAL') &&
            (await caches.keys()).length,
        ),
      { timeout: 30_000 },
    )
    .toBeGreaterThan(2);
  await page.waitForLoadState('networkidle');
  return { food };
}

async function type(page: Page, Payee: string, Amount: string, From = 'Food', withPhoto = false) {
  const log = new LogPage(page);
  await page.getByRole('button', { name: 'New transaction' }).click();
  await log.fill({ Payee, Amount, From });
  if (withPhoto) {
    await log.editor.getByLabel('Receipt files').setInputFiles(PHOTO);
    await expect(log.editor.getByRole('button', { name: 'Remove icon-192.png' })).toBeVisible();
  }
  await log.save();
}

test.describe('at the till', () => {
  test.use(PHONE);

  test('three entries and a photo are typed without the server, and each arrives once', async ({
    page,
    context,
    api,
    server,
  }) => {
    await install(page, api);
    await server.stop();
    await page.goto('/');
    await expect(page.getByRole('alert').first()).toContainText('This is your book as of');
    await expect(page.getByRole('main')).toContainText(/Food.*€90.00/);

    await type(page, 'Bakery', '4.50', 'Food', true);
    await expect(notice(page)).toContainText('Not saved yet');
    for (const payee of ['Kisok', 'Mistake', 'Tram']) await type(page, payee, '2');
    await page.goto('/transactions');
    await expect(page.getByRole('grid')).toContainText('Market');
    await waitingIn(page).getByText('4 transactions wait').tap();
    await expectAccessible(page);
    const row = (name: string) => waitingIn(page).getByRole('listitem', { name });
    await row('Mistake').getByRole('button', { name: 'Drop' }).tap();
    await page.getByRole('alertdialog').getByRole('button', { name: 'Drop' }).tap();
    await row('Kisok').getByRole('button', { name: 'Edit' }).tap();
    await new LogPage(page).fill({ Payee: 'Kiosk' });
    await new LogPage(page).save();

    const secondTab = await context.newPage();
    await secondTab.goto('/transactions');
    await expect(waitingIn(secondTab)).toContainText('3 transactions wait');
    await server.start();
    for (const tab of [page, secondTab]) await expect(waitingIn(tab)).toHaveCount(0);
    expect(await payeesIn(api)).toEqual(['Market', 'Bakery', 'Kiosk', 'Tram']);
    expect((await api.send('GET', '/api/entries?hasAttachment=true')).items).toMatchObject([
      { payee: 'Bakery', attachmentCount: 1 },
    ]);
    await expect(secondTab.getByRole('img', { name: 'Has a receipt' })).toHaveCount(1);
  });
});

test('a refused entry stays with its reason until it is mended, and the next goes on', async ({
  page,
  context,
  api,
}) => {
  const old = await api.addPot('Old pot');
  await install(page, api);
  await context.route('**/api/**', (route) => route.abort());
  await expect(page.getByRole('alert').first()).toContainText('This is your book as of');
  await type(page, 'Bakery', '4.50', 'Old pot');
  await type(page, 'Tram', '2');
  await api.patch(`/api/accounts/${old.id}`, { archived: true });
  await context.unroute('**/api/**');

  await expect(waitingIn(page).getByRole('alert')).toContainText('Old pot is archived');
  await expect.poll(() => payeesIn(api)).toEqual(['Market', 'Tram']);
  await page.reload();
  await waitingIn(page).getByRole('button', { name: 'Edit' }).click();
  await new LogPage(page).fill({ From: 'Food' });
  await new LogPage(page).save();
  await expect(waitingIn(page)).toHaveCount(0);
  expect(await payeesIn(api)).toEqual(['Market', 'Tram', 'Bakery']);
});

test('a photo that cannot be sent holds up no entry, and can be downloaded if it is refused', async ({
  page,
  context,
  api,
}) => {
  await install(page, api);
  await context.route('**/attachments?*', (route) => route.abort());
  await type(page, 'Bakery', '4.50', 'Food', true);
  await context.route('**/api/entries', (route) => route.abort(), { times: 1 });
  await type(page, 'Tram', '2');
  await expect.poll(() => payeesIn(api)).toEqual(['Market', 'Bakery', 'Tram']);

  await context.route('**/attachments?*', (route) => route.fulfill(REFUSAL));
  const download = page.waitForEvent('download');
  await waitingIn(page).getByRole('button', { name: 'Download icon-192.png' }).click();
  expect(readFileSync(await (await download).path())).toEqual(readFileSync(PHOTO));
});

test('an entry whose answer was lost, and that is then edited, is in the book once', async ({
  page,
  context,
  api,
}) => {
  await install(page, api);
  await context.route('**/api/**', async (route) => {
    if (route.request().url().endsWith('/api/entries')) await route.fetch();
    await route.abort();
  });
  await context.route('**/api/book', (route) => route.continue());
  await type(page, 'Bakery', '4.50');
  await context.unroute('**/api/book');
  await expect(page.getByRole('alert').first()).toContainText('This is your book as of');
  await waitingIn(page).getByText('1 transaction waits').click();
  await waitingIn(page).getByRole('button', { name: 'Edit' }).click();
  await new LogPage(page).fill({ Amount: '5.50' });
  await new LogPage(page).save();
  await context.unroute('**/api/**');
  await expect(waitingIn(page)).toHaveCount(0);
  expect([await payeesIn(api), (await api.balances()).Food]).toEqual([['Market', 'Bakery'], 84_50]);
});

test('an ended sign-in loses nothing, and signing out warns and clears the device', async ({
  page,
  context,
  api,
  server,
}) => {
  const user = { name: 'ann', password: 'a long password' };
  await install(page, api);
  await server.stop();
  await type(page, 'Bakery', '4.50');
  await context.route('**/api/entries', (route) => route.abort());
  await server.start();
  await api.send('POST', '/api/users', user);
  await page.getByLabel('Name').fill(user.name);
  await page.getByLabel('Password').fill(user.password);
  await page.keyboard.press('Enter');
  await expect(waitingIn(page)).toBeVisible();
  await context.unroute('**/api/entries');
  await expect(page.getByRole('grid')).toContainText('Bakery');

  await context.route('**/api/entries', (route) => route.abort());
  await type(page, 'Tram', '2');
  await page.goto('/settings/users');
  await expect(waitingIn(page)).toBeVisible();
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.getByRole('alertdialog').getByRole('button', { name: 'Sign out' }).click();
  await expect(page.getByRole('button', { name: 'Sign in' })).toBeVisible();
  expect([await storedIn(page, 'outbox'), await storedIn(page, 'snapshot')]).toEqual([0, 0]);
});

test('a new release arrives while an entry waits and another is being typed', async ({
  page,
  api,
  server,
}) => {
  await install(page, api);
  await server.stop();
  await type(page, 'Bakery', '4.50');

  // The next release has another page, and its server lacks a file that the open page has not loaded yet.
  server.packageFolder = join(server.dataDir, 'next');
  for (const name of ['dist', 'package.json'])
    cpSync(join(root, name), join(server.packageFolder, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(server.packageFolder, 'node_modules'));
  const inBuild = (name: string) => join(server.packageFolder, 'dist/browser', name);
  const index = readFileSync(inBuild('index.html'), 'utf8').replace('<body', '<body data-release="next"');
  const manifest = JSON.parse(readFileSync(inBuild('ngsw.json'), 'utf8'));
  manifest.hashTable['/index.html'] = createHash('sha1').update(index).digest('hex');
  writeFileSync(inBuild('index.html'), index);
  writeFileSync(inBuild('ngsw.json'), JSON.stringify(manifest));
  for (const name of readdirSync(inBuild(''))) if (name.startsWith('payees.routes')) rmSync(inBuild(name));

  const log = new LogPage(page);
  await page.getByRole('button', { name: 'New transaction' }).click();
  await log.fill({ Payee: 'Tram', Amount: '2', From: 'Food' });
  await server.start();
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  await expect(page.getByText('A new version of cash is ready')).toBeVisible();
  await expect.poll(() => payeesIn(api)).toEqual(['Market', 'Bakery']);
  await log.save();
  await page.getByRole('link', { name: 'Payees' }).click();
  await expect(page.getByRole('main')).toContainText('Tram');

  await page.getByRole('button', { name: 'Reload' }).click();
  await expect(page.locator('body')).toHaveAttribute('data-release', 'next');
  expect(await payeesIn(api)).toEqual(['Market', 'Bakery', 'Tram']);
});
