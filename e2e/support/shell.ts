import { expect, type Page } from '@playwright/test';

export function sidebarRow(page: Page, name: string) {
  return page
    .getByRole('navigation', { name: 'Accounts and pots' })
    .getByRole('listitem')
    .filter({ has: page.getByRole('link', { name, exact: true }) });
}

export function notice(page: Page) {
  return page.locator('cash-notice-bar');
}

export async function expectTotals(page: Page, amount: string) {
  const totals = page.getByRole('group', { name: 'Totals' });
  await expect(totals.getByRole('definition')).toHaveText([amount, amount]);
  await expect(totals.getByRole('img', { name: 'The totals agree' })).toBeInViewport();
}

export async function chooseFromMenu(page: Page, account: string, item: string) {
  await page.getByRole('button', { name: `Actions for ${account}`, exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
}
