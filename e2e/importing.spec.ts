import { expectAccessible } from './support/accessibility';
import { expect, PHONE, test } from './support/fixtures';

function choose(page, ...lines: string[]) {
  const file = { name: 'statement.csv', mimeType: 'text/csv', buffer: Buffer.from(lines.join('\n')) };
  return page.getByLabel('Statement file').setInputFiles(file);
}

function importRows(api, { id }, rows: [date: string, amount: number, description: string][]) {
  const statement = {
    realAccountId: id,
    rows: rows.map(([date, amount, description]) => ({ date, amount, description })),
  };
  return api.post('/api/imports', { statements: [statement] });
}

test('a statement is previewed, corrected, imported and undone', async ({ page, api }) => {
  const { accountId } = await api.addRealAccount('Checking', 100_000, 'bank', '2025-01-01');
  await api.record({ date: '2025-03-01', description: 'Bakery', amount: 300, sourceId: accountId });
  await api.record({ date: '2025-03-02', description: 'Cinema', amount: 1200, sourceId: accountId });
  await page.goto('/imports');
  await choose(page, '%PDF-1.7');
  await expect(page.getByRole('alert')).toContainText('PDF');
  await expectAccessible(page);

  await choose(
    page,
    'Date,Description,Amount,Balance',
    '2025-03-02,BAKERY MILLER,-3.00,997.00',
    '2025-03-03,UCI 0042,-12.00,985.00',
    '2025-03-04,<b>Books</b>,-20.00,965.00',
  );
  await expect(page.getByText('Matches your entry “Bakery”')).toBeVisible();
  await expect(page.getByText('May be your entry “Cinema”')).toBeVisible();
  await expect(page.getByText('<b>Books</b>').last()).toBeVisible();
  await page.getByText('Columns and formats').click();
  await expectAccessible(page);
  await page.getByLabel('What to do with line 3').selectOption('Merge');
  await expect(page.getByText('✓ They agree')).toBeVisible();

  await page.getByRole('button', { name: 'Import 3 rows' }).click();
  await expect(page.getByText('1 added, 2 matched, 0 skipped.')).toBeVisible();
  expect(await api.balances()).toEqual({ Checking: 96_500 });
  await page.getByRole('button', { name: 'Undo this import' }).click();
  await expect(page.getByRole('button', { name: 'Import 3 rows' })).toBeEnabled();
  expect(await api.balances()).toEqual({ Checking: 98_500 });
});

test('what a file leaves open is asked once, and remembered', async ({ page, api }) => {
  const { id } = await api.addRealAccount('Checking', 100_000);
  await api.addRealAccount('Savings');
  const lines = [
    'Date,Text,Note,Amount',
    '01/02/2025,Bakery,Bread,-3.00',
    '01/02/2025,Kiosk,Gum,-4.00',
    '01/02/2025,Books,Atlas,n/a?',
  ];
  await page.goto(`/imports?realAccountId=${id}`);
  await choose(page, ...lines);
  const commit = page.getByRole('button', { name: /^Import \d/ });
  await expect(page.getByText('already includes 2 rows')).toBeVisible();
  await expect(commit).toBeDisabled();
  await page.getByRole('button', { name: /month/i }).click();
  await expect(page.getByText('Decide about the rows that cannot be read.')).toBeVisible();
  await page.getByText('Columns and formats').click();
  await page.getByRole('combobox', { name: /^Note/ }).selectOption('Payee');
  await expect(page.getByRole('listitem').filter({ hasText: 'Gum Kiosk' })).toBeVisible();
  await page.getByLabel('Import the other rows all the same').check();
  await commit.click();

  await page.getByRole('button', { name: 'Import another file' }).click();
  await choose(page, ...lines.slice(0, 3));
  await page.getByRole('region', { name: 'Statement' }).getByLabel('Import into').selectOption('Checking');
  await expect(page.getByText('There is nothing new to import.')).toBeVisible();
  expect((await api.balances()).Checking).toBe(100_000);
});

test('rows are sorted from the keyboard, and a correction becomes a rule', async ({ page, api }) => {
  const [checking, savings] = [await api.addRealAccount('Checking'), await api.addRealAccount('Savings')];
  await api.addPot('Groceries');
  await importRows(api, savings, [['2025-03-01', 5000, 'From checking']]);
  await importRows(api, checking, [
    ['2025-03-02', -5000, 'Standing order'],
    ['2025-03-03', -700, 'Cinema'],
    ['2025-03-04', 150, 'Bottle deposit'],
    ['2025-03-05', -2000, 'REWE 2'],
    ['2025-03-06', -1000, 'REWE 1'],
  ]);
  await page.goto('/imports/review');
  const picker = page.getByRole('combobox', { name: 'Pot or transfer' });
  await expect(picker).toBeFocused();
  await page.keyboard.type('gro\n');
  await expect(page.getByRole('region', { name: 'Offered rule' })).toContainText(
    'Money out with “REWE” → Groceries',
  );
  await expectAccessible(page);
  await page.keyboard.press('Control+Enter');
  await expect(page.getByRole('button', { name: 'Change 1 row' })).toBeEnabled();
  await page.keyboard.press('Enter');
  await expect(page.getByText('4 rows left')).toBeVisible();

  await expect(picker).toBeFocused();
  await page.keyboard.type('gro ref\nFun\n\n');
  await expect(page.getByRole('heading', { name: 'Nothing to review' })).toBeVisible();
  await expect.poll(async () => (await api.get('/api/entries/summary?kind=transfer')).count).toBe(1);
  expect(await api.balances()).toEqual({ Checking: -5000, Savings: 5000, Groceries: -2850, Fun: -700 });
  expect(await api.get('/api/entries/summary?kind=refund')).toEqual({ count: 1, sum: 150 });
});

test('a run of the rules that has gone stale is refused, and previewed again', async ({ page, api }) => {
  const checking = await api.addRealAccount('Checking');
  const pot = await api.addPot('Groceries');
  await importRows(api, checking, [['2025-03-05', -2000, 'REWE 1']]);
  await importRows(api, checking, [['2025-03-09', -700, 'REWE 2']]);
  await api.post('/api/rules', { text: 'rewe', accountId: pot.id });
  await page.goto('/rules');
  await page.getByRole('button', { name: 'Apply to past rows' }).click();
  await expect(page.getByText('2 rows would change.')).toBeVisible();

  const { items } = await api.get('/api/entries?q=REWE 2');
  await api.post('/api/entries/bulk-edit', { entries: [{ id: items[0].id }], accountId: pot.id });
  await page.getByRole('button', { name: 'Change 2 rows' }).click();
  await expect(page.getByRole('dialog').getByRole('alert')).toBeVisible();
  await page.getByRole('button', { name: 'Change 1 row' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect((await api.balances()).Groceries).toBe(-2700);
});

test('a rule is written, refused, mended and deleted', async ({ page, api }) => {
  await api.addRealAccount('Checking');
  await api.addPot('Music');
  await page.goto('/rules');
  await page.getByRole('button', { name: 'Add a rule' }).click();
  await page.getByLabel('Pot', { exact: true }).fill('mus');
  await page.getByLabel('Tags').fill('#monthly');
  await page.getByRole('button', { name: 'Save rule' }).click();
  await expect(page.getByText('Give a text or an amount to look for.')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('At most').fill('9.99');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Any row, up to €9.99 → Music · #monthly')).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Delete' }).click();
  await expect(page.getByRole('heading', { name: 'No rules yet' })).toBeVisible();
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('each account of a file is mapped, and its rows are sorted by touch', async ({ page, api }) => {
    await api.addRealAccount('Checking');
    await api.addRealAccount('Savings');
    await api.addPot('Fees');
    await page.goto('/imports');
    await choose(page, 'Date,Account,Text,Amount', '2025-03-01,Giro,Fee,-2.00', '2025-03-02,Spar,Fee,-1.00');
    await page.getByRole('region', { name: 'Giro' }).getByLabel('Import into').selectOption('Checking');
    await page.getByRole('region', { name: 'Spar' }).getByLabel('Import into').selectOption('Savings');
    await page.getByRole('button', { name: 'Import 2 rows' }).tap();
    await page.getByRole('link', { name: 'Review 2 rows' }).tap();
    await page.getByRole('option', { name: 'Fees' }).tap();
    await expect.poll(() => api.balances()).toEqual({ Checking: -200, Savings: 0, Fees: -100 });
    await expectAccessible(page);
  });
});

test('a slow double click deletes one rule, and not the one that moves up', async ({ page, api }) => {
  await api.addRealAccount('Checking');
  const pot = await api.addPot('Food');
  for (const text of ['bakery', 'market']) await api.post('/api/rules', { text, accountId: pot.id });
  await page.goto('/rules');
  const deletes = page.getByRole('button', { name: 'Delete' });
  await deletes.first().click();
  await expect(deletes).toHaveCount(1);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });

  // This takes back the last deletion, whichever that was.
  await page.keyboard.press('Control+z');
  await expect(deletes).toHaveCount(2);
});

test('a file with more rows than the browser can send back is imported all the same', async ({
  page,
  api,
}) => {
  const checking = await api.addRealAccount('Checking');
  const rows = Array.from(
    { length: 6000 },
    (_, index) => `2025-03-13,Shop ${index} ${'x'.repeat(1800)},-1.00`,
  );
  await page.goto(`/imports?realAccountId=${checking.id}`);
  await page.getByLabel('Statement file').setInputFiles({
    name: 'all.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(['Date,Text,Amount', ...rows].join('\n')),
  });
  await expect(page.getByRole('main')).toContainText('The list shows the first 1,000 rows');
  await page.getByLabel('What to do with line 2', { exact: true }).selectOption('skip');
  await page.getByRole('button', { name: 'Import 5,999 rows' }).click();
  await expect(page.locator('cash-import-outcome')).toBeVisible();
  expect(await api.balances()).toEqual({ Checking: -5999_00 });
});

test('a file that does not add up is imported only once the user accepts that', async ({ page, api }) => {
  const checking = await api.addRealAccount('Checking');
  const html = `<table><tr><td>Date<td>Text<td>Amount<td>Balance
    <tr><td>2025-03-13<td>CARD PAYMENT TO OAK &amp; ASH 4417<td>-1.00<td>9.00<tr><td>2025-03-14<td>Inn<td>-2.00<td>4.00</table>`;
  await page.goto(`/imports?realAccountId=${checking.id}`);
  await page
    .getByLabel('Statement file')
    .setInputFiles({ name: 'march.xls', mimeType: 'application/vnd.ms-excel', buffer: Buffer.from(html) });
  await expect(page.getByRole('button', { name: 'Import 2 rows' })).toBeDisabled();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Take the rows as they are' }).click();
  await page.getByRole('button', { name: 'Import 2 rows' }).click();
  await expect(page.locator('cash-import-outcome')).toBeVisible();
  expect((await api.get('/api/entries')).items.map(({ payee }) => payee)).toEqual(['Inn', 'OAK & ASH']);
});
