import { setTimeout } from 'node:timers/promises';
import { expect, test } from './support/fixtures';
import { addHousehold, LogPage } from './support/log-page';
import { REFUSAL } from './support/refusal';
import { notice } from './support/shell';

const DELAY_MS = 400;

async function openOverSlowLink(page, api) {
  const { checking } = await addHousehold(api);
  for (const [day, payee] of ['Cinema', 'Butcher', 'Aldi'].entries())
    await api.record({ date: `2024-03-0${day + 1}`, payee, amount: 500, sourceId: checking.accountId });
  const log = new LogPage(page);
  await log.open();
  await expect(log.row('Aldi')).toBeVisible();
  await page.route('/api/**', (route) => setTimeout(DELAY_MS).then(() => route.fallback()));
  const expenses = async () => (await api.get('/api/entries?kind=expense')).items;
  const payees = async () => (await expenses()).map(({ payee }) => payee);
  return { log, expenses, payees };
}

test('an undo takes back the last of two quick marks', async ({ page, api }) => {
  const { log, expenses } = await openOverSlowLink(page, api);
  await log.press('ArrowDown', 'c', 'ArrowDown', 'c', 'Control+z');
  await expect(notice(page)).toContainText('Undone');
  expect((await expenses()).map(({ bankMovements }) => bankMovements[0].state)).toEqual([
    'cleared',
    'uncleared',
    'uncleared',
  ]);
});

test('two quick deletions delete two rows, and a repeated key no third', async ({ page, api }) => {
  const { log, payees } = await openOverSlowLink(page, api);
  await log.press('ArrowDown', 'Delete', 'Delete', 'ArrowDown', 'Delete');
  await expect(log.row('Butcher')).toBeHidden();
  await expect(notice(page)).toContainText('Deleted 1 transaction');
  expect(await payees()).toEqual(['Cinema']);
});

test('the next entry can be typed while the last one is being saved', async ({ page, api }) => {
  const { log, payees } = await openOverSlowLink(page, api);
  await log.startEntry();
  await log.fill({ Payee: 'Kiosk', Amount: '3', From: 'Checking' });
  await log.press('Shift+Enter');
  await page.keyboard.type('Elder Bakery', { delay: 60 });
  await expect(log.editor).toContainText('Recorded Kiosk');
  await expect(log.field('Payee')).toHaveValue('Elder Bakery');
  await log.press('Tab', '4', 'Enter');
  await expect(log.editor).toBeHidden();
  expect((await payees()).slice(0, 2)).toEqual(['Elder Bakery', 'Kiosk']);
});

test('an entry whose answer is lost while the next is typed comes back, and is recorded once', async ({
  page,
  api,
}) => {
  const { log, payees } = await openOverSlowLink(page, api);
  await log.startEntry();
  await log.fill({ Payee: 'Kiosk', Amount: '3', From: 'Checking' });
  let release: () => void;
  const typed = new Promise<void>((resolve) => (release = resolve));
  await page.route(
    '/api/entries',
    (route) =>
      route
        .fetch()
        .then(() => typed)
        .then(() => route.abort()),
    { times: 1 },
  );
  await log.press('Shift+Enter', ...'Zoo', 'Tab', '5');
  release();
  await expect(notice(page)).toContainText('Saved 1 transaction that had waited');
  await log.save();
  expect((await payees()).slice(0, 3)).toEqual(['Zoo', 'Kiosk', 'Aldi']);
});

test('the notice that the server cannot be reached goes once it is back', async ({ page, api, server }) => {
  const { log } = await openOverSlowLink(page, api);
  await server.stop();
  await log.press('ArrowDown', 'c');
  await expect(notice(page)).toContainText('can’t be reached');
  await server.start();
  await expect(notice(page)).toContainText('The server is back');
});

test('two entries that are refused come back one after the other', async ({ page, api }) => {
  const { log, payees } = await openOverSlowLink(page, api);
  let release: () => void;
  const typed = new Promise<void>((resolve) => (release = resolve));
  await page.route('/api/entries', (route) => typed.then(() => route.fulfill(REFUSAL)), { times: 2 });
  await log.startEntry();
  await log.fill({ Payee: 'Kiosk', Amount: '3', From: 'Checking' });
  await log.press('Shift+Enter', ...'Zoo', 'Tab', '5', 'Shift+Enter');
  release();
  await expect(log.editor).toContainText('Zoo was not saved');
  await expect(log.field('Payee')).toHaveValue('Kiosk');
  await log.press('Shift+Enter');
  await expect(log.field('Payee')).toHaveValue('Zoo');
  await log.save();
  expect((await payees()).slice(0, 2)).toEqual(['Zoo', 'Kiosk']);
});
