import { toDecimal } from '../../../contract/money.js';
import type { ApiClient } from '../../../testing/api-client.js';

/** A row from a line such as '03-01 -450 Bakery @17': month and day in 2026, amount, text, and the bank's id. */
export function row(line: string) {
  const [, day, amount, description, bankId = null] = /^(\S+) (\S+) ?(.*?)(?: @(\S+))?$/.exec(line)!;
  return { date: `2026-${day}`, amount: Number(amount), description, payee: '', bankId };
}

export function statement(bank: { realId: number }, lines: string[], more: object = {}) {
  return { realAccountId: bank.realId, rows: lines.map(row), ...more };
}

export function importLines(api: ApiClient, bank: { realId: number }, lines: string[], more: object = {}) {
  return api.post('/imports', { statements: [statement(bank, lines, more)] });
}

export async function previewLines(
  api: ApiClient,
  bank: { realId: number },
  lines: string[],
  more: object = {},
) {
  return (await api.post('/imports/preview', { statements: [statement(bank, lines, more)] })).statements[0];
}

export function counts({ added, matched, skipped }: Record<string, number>) {
  return `${added} added, ${matched} matched, ${skipped} skipped`;
}

export function csv(lines: string[]) {
  const rows = lines
    .map(row)
    .map(({ date, description, amount }) => `${date},${description},${toDecimal(amount, 2)}`);
  return ['Date,Description,Amount', ...rows].join('\n');
}

export async function bankBalance(api: ApiClient, bank: { realId: number }) {
  return (await api.get(`/real-accounts/${bank.realId}`)).balance;
}

/** The log's entries, newest first. */
export async function entries(api: ApiClient, query = '') {
  return (await api.get(`/entries?${query}`)).items;
}
