import { expect, type Locator, type Page } from '@playwright/test';
import type { Api } from './api';

/** Checking with 1,000, Savings with 500 and a card, all opened long ago, and two empty pots. */
export async function addHousehold(api: Api) {
  return {
    checking: await api.addRealAccount('Checking', 1000_00, 'bank', '2020-01-01'),
    savings: await api.addRealAccount('Savings', 500_00, 'bank', '2020-01-01'),
    card: await api.addRealAccount('Visa', 0, 'card'),
    groceries: await api.addPot('Groceries'),
    clothes: await api.addPot('Clothes'),
  };
}

/** The log and the transaction editor, as a person works them. */
export class LogPage {
  readonly grid: Locator;
  readonly rows: Locator;
  readonly editor: Locator;
  readonly status: Locator;
  readonly details: Locator;

  constructor(private readonly page: Page) {
    this.grid = page.getByRole('grid', { name: 'Transactions' });
    this.rows = this.grid.getByRole('rowgroup').getByRole('row');
    this.editor = page.getByRole('dialog', { name: /^(New|Edit) transaction$/ });
    this.status = page.locator('cash-log-status');
    this.details = page.locator('cash-entry-details');
  }

  async open(path = '/transactions') {
    await this.page.goto(path);
    await expect(this.status).toContainText('transaction');
  }

  row(text: string) {
    return this.rows.filter({ hasText: text });
  }

  field(label: string) {
    return this.editor.getByLabel(label, { exact: true });
  }

  async startEntry(kind = 'Expense') {
    await this.page.keyboard.press('n');
    await expect(this.field('Payee')).toBeFocused();
    await this.field(kind).check();
    // Each kind has fields of its own, and text typed into the old ones before the next frame would be lost.
    if (kind !== 'Expense') await expect(this.field('To')).toBeVisible();
  }

  async fill(fields: Record<string, string>) {
    for (const [label, text] of Object.entries(fields)) {
      await this.field(label).fill(text);
      await this.page.keyboard.press('Tab');
    }
  }

  async save(button = 'Save') {
    await this.editor.getByRole('button', { name: button, exact: true }).click();
    await expect(this.editor).toBeHidden();
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }
}
