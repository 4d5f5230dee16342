import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';

async function download(page: Page, link: string | RegExp) {
  const started = page.waitForEvent('download');
  await page.getByRole('link', { name: link }).first().click();
  const file = await started;
  return { name: file.suggestedFilename(), buffer: readFileSync(await file.path()) };
}

const confirmRestore = (page: Page) =>
  page.getByRole('alertdialog').getByRole('button', { name: 'Restore' }).click();

test('goes back to a backup, and forward again', async ({ page, api }) => {
  await api.addRealAccount('Checking', 100_000);
  await page.goto('/settings/backups');
  await expect(page.getByText('No backups yet')).toBeVisible();
  await page.getByRole('button', { name: 'Back up now' }).click();
  const rowOf = (reason: string) => page.getByRole('listitem').filter({ hasText: reason });
  await expect(rowOf('On request')).toBeVisible();

  await api.addPot('Holiday');
  const holiday = page.getByRole('link', { name: /Holiday/ });
  await rowOf('On request').getByRole('button', { name: 'Restore' }).click();
  await confirmRestore(page);
  await expect(page.getByText('Restored 1 account and 1 transaction.')).toBeVisible();
  await expect(holiday).toBeHidden();
  await expectAccessible(page);

  await rowOf('Before a restore').getByRole('button', { name: 'Restore' }).click();
  await confirmRestore(page);
  await expect(holiday).toBeVisible();
});

test('downloads the book, and restores it from a file but not from a damaged one', async ({ page, api }) => {
  await api.addRealAccount('Checking', 100_000);
  await api.post('/api/backups', {});
  await page.goto('/settings/backups');
  expect((await download(page, 'Export as CSV')).buffer.toString()).toContain(',Checking,1000.00,');
  expect((await download(page, 'Export as Journal')).buffer.toString()).toContain('assets:Checking:Checking');
  const json = await download(page, 'Export as JSON');
  const backup = await download(page, /^Download the backup/);
  expect([json.name, backup.name]).toEqual([
    expect.stringMatching(/^cash-[\d-]+\.json$/),
    expect.stringMatching(/-manual\.json\.gz$/),
  ]);

  async function restoreFrom({ name, buffer }) {
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Restore from a file' }).click();
    await (await chooser).setFiles({ name, buffer, mimeType: 'application/octet-stream' });
    await confirmRestore(page);
  }
  await api.addPot('Holiday');
  await restoreFrom({ ...json, buffer: json.buffer.subarray(0, 400) });
  await expect(page.getByRole('alert').filter({ hasText: 'it breaks off before its end' })).toBeVisible();
  expect(await api.get('/api/accounts')).toHaveLength(2);

  await restoreFrom(backup);
  await expect(page.getByText('Restored 1 account and 1 transaction.')).toBeVisible();
  expect(await api.get('/api/accounts')).toHaveLength(1);
});
