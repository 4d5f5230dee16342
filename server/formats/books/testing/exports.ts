import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync } from '@photostructure/sqlite';
import { strToU8, zipSync } from 'fflate';
import { scratchFolder } from '../../../testing/scratch-book.js';

// Invented files in the other apps' formats.

export const bytesOf = (content: string | object) =>
  strToU8(typeof content === 'string' ? content : JSON.stringify(content));

export function zipOf(files: Record<string, string | object>) {
  return zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, file]) => [name, file instanceof Uint8Array ? file : bytesOf(file)]),
    ),
  );
}

/** A table has the columns that its rows have. */
export function sqliteOf(tables: Record<string, object[]>, sql = '') {
  const file = join(scratchFolder(), 'other.sqlite');
  const database = new DatabaseSync(file);
  for (const [table, rows] of Object.entries(tables)) {
    const columns = [...new Set(['id', ...rows.flatMap(Object.keys)])];
    database.exec(`CREATE TABLE ${table} (${columns.join()})`);
    const insert = database.prepare(`INSERT INTO ${table} VALUES (${columns.map(() => '?').join()})`);
    for (const row of rows)
      insert.run(
        ...columns.map((name) =>
          typeof row[name] === 'object' ? JSON.stringify(row[name]) : (row[name] ?? null),
        ),
      );
  }
  database.exec(sql);
  database.close();
  return new Uint8Array(readFileSync(file));
}

/**
 * YNAB's export. A register line is 'account | date | payee | group: category | amount | memo | state', and a plan
 * line is 'month | group: category | assigned | available'.
 */
export function ynabExport(register: string[], plan?: string[]) {
  const cellsOf = (line: string) => line.split('|').map((cell) => cell.trim());
  const table = (headings: string, rows: string[][]) =>
    `\ufeff${headings}\r\n${rows.map((row) => `${row.map((cell) => `"${cell}"`).join()}\r\n`).join('')}`;
  const category = (text: string) => [text, ...(text ? text.split(': ') : ['', ''])];
  const rows = register
    .map(cellsOf)
    .map(([account, date, payee, path, amount, memo = '', state = 'Cleared']) => {
      const flows = amount.startsWith('-') ? [`$${amount.slice(1)}`, '$0.00'] : ['$0.00', `$${amount}`];
      return [account, '', date, payee, ...category(path), memo, ...flows, state];
    });
  const registerFile = table(
    'Account,Flag,Date,Payee,Category Group/Category,Category Group,Category,Memo,Outflow,Inflow,Cleared',
    rows.reverse(),
  );
  if (!plan) return bytesOf(registerFile);
  const months = plan
    .map(cellsOf)
    .map(([month, path, assigned, available]) => [month, ...category(path), assigned, '0', available]);
  return zipOf({
    'Home/Home - Register.csv': registerFile,
    'Home/Home - Plan.csv': table(
      'Month,Category Group/Category,Category Group,Category,Assigned,Activity,Available',
      months,
    ),
  });
}

export function actualExport(tables: Record<string, object[]>) {
  const base = {
    accounts: [
      { id: 'checking', name: 'Checking' },
      { id: 'savings', name: 'Savings' },
      { id: 'shares', name: 'Shares', offbudget: 1 },
    ],
    category_groups: [
      { id: 'g', name: 'Everyday' },
      { id: 'in', name: 'Income', is_income: 1 },
    ],
    categories: [
      { id: 'food', name: 'Food', cat_group: 'g' },
      { id: 'pay', name: 'Salary', cat_group: 'in', is_income: 1 },
    ],
    payees: [
      { id: 'shop', name: 'Shop' },
      ...['checking', 'savings', 'shares'].map((id) => ({ id: `to-${id}`, name: '', transfer_acct: id })),
    ],
    transactions: [],
  };
  return zipOf({ 'db.sqlite': sqliteOf({ ...base, ...tables }), 'metadata.json': { budgetName: 'Home' } });
}
