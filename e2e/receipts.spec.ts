import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../tools/lib/project.js';
import { expectAccessible } from './support/accessibility';
import { expect, test } from './support/fixtures';
import { LogPage } from './support/log-page';
import { notice } from './support/shell';

const PHOTO = [...readFileSync(join(root, 'src/public/icon-192.png'))];

test('receipts are pasted, dropped, viewed, filtered by and removed', async ({ page, api }) => {
  const { accountId } = await api.addRealAccount('Checking', 100_00);
  await api.record({ payee: 'Tram', amount: 2_00, sourceId: accountId });
  const give = (kind: 'paste' | 'drop', name: string, bytes: number[]) =>
    page.evaluate(
      ([kind, name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        document.dispatchEvent(
          kind === 'paste'
            ? new ClipboardEvent(kind, { clipboardData: transfer })
            : new DragEvent(kind, { dataTransfer: transfer }),
        );
      },
      [kind, name, bytes] as const,
    );
  const log = new LogPage(page);
  await log.open();
  await log.startEntry();
  await log.fill({ Payee: 'Bakery', Amount: '4.50', From: 'Checking' });
  await give('paste', 'page.png', [...Buffer.from('<html>')]);
  await expect(log.editor.getByRole('alert')).toContainText('page.png: A receipt must be a PDF or a photo');
  await give('paste', 'till.png', PHOTO);
  await expect(log.editor.getByRole('button', { name: 'Remove till.png' })).toBeVisible();
  await log.save();
  await expect(log.row('Bakery').getByRole('img', { name: 'Has a receipt' })).toBeVisible();

  await page.getByRole('button', { name: 'Filter' }).click();
  await page.getByLabel('With a receipt').check();
  await expect(log.rows).toHaveCount(1);
  await log.row('Bakery').click();
  await expect(page.getByRole('button', { name: 'till.png', exact: true })).toBeVisible();
  await give('drop', 'bill.pdf', [...Buffer.from('%PDF-1.7')]);
  await expect(page.getByRole('link', { name: 'bill.pdf' })).toBeVisible();
  await expectAccessible(page);

  await page.getByRole('button', { name: 'till.png', exact: true }).click();
  await expect(page.getByRole('dialog').getByRole('img', { name: 'till.png' })).toHaveJSProperty(
    'naturalWidth',
    192,
  );
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'Remove bill.pdf' }).click();
  await expect(page.getByRole('link', { name: 'bill.pdf' })).toHaveCount(0);
  await notice(page).getByRole('button', { name: 'Undo' }).click();
  await expect(page.getByRole('link', { name: 'bill.pdf' })).toBeVisible();
});
