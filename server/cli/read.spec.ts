import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_STATEMENT_BYTES } from '../contract/limits.js';
import { MT940 } from '../formats/statements/testing/samples.js';
import { runCash } from '../testing/cash-command.js';
import { scratchFolder } from '../testing/scratch-book.js';

function fileWith(content: string) {
  const path = join(scratchFolder(), 'statement');
  writeFileSync(path, content);
  return path;
}

async function readJson(content: string, ...flags: string[]) {
  return JSON.parse((await runCash(['read', fileWith(content), '--json', ...flags])).stdout);
}

describe('cash read', () => {
  it('prints a statement as a table', async () => {
    const { stdout, stderr, exitCode } = await runCash(['read', fileWith(MT940)]);
    expect([exitCode, stderr]).toEqual([0, '']);
    expect(stdout.split('\n')).toEqual([
      '4711 (EUR)',
      '2026-03-13   -19.99  Café Müller',
      '2026-03-14  1250.00  Salary, March',
      '2 rows, total 1230.01, opening balance 100.00, closing balance 1330.01',
      '',
    ]);
  });

  it('warns of each question and unreadable row, and takes the flag that it names', async () => {
    const table = 'Date,Amount\n01/02/2026,150\n01/02/2026,much';
    const flags = ['--currency', 'jpy', '--card'];
    expect((await readJson(table, ...flags)).warnings).toEqual([
      jasmine.stringContaining('--date-order dmy (Day first: 2026-02-01)'),
      'Line 3 cannot be read. "much" is not a valid amount in this currency.',
      "The positive amounts were read as the card's charges.",
    ]);
    const { statements, warnings } = await readJson(
      table,
      ...flags,
      '--date-order',
      'dmy',
      '--charges',
      'positive',
    );
    expect(statements[0].rows).toEqual([jasmine.objectContaining({ date: '2026-02-01', amount: -150 })]);
    expect(warnings).toHaveSize(1);
  });

  it('refuses a table whose columns are unknown, until they are named', async () => {
    const table = '260313,x,-1.00';
    const { exitCode, stderr } = await runCash(['read', fileWith(table)]);
    expect([exitCode, stderr]).toEqual([1, jasmine.stringContaining('--columns')]);
    const { statements } = await readJson(table, '--columns', 'date,,amount', '--date-order', 'ymd');
    expect(statements[0].rows).toEqual([jasmine.objectContaining({ date: '2026-03-13', amount: -100 })]);
  });

  it('refuses a missing file and one over the limit', async () => {
    const large = fileWith('');
    truncateSync(large, MAX_STATEMENT_BYTES + 1);
    expect((await runCash(['read', large])).stderr).toContain('larger than 50 MB');
    expect((await runCash(['read', `${large}.gone`])).stderr).toContain('there is no such file');
  });
});
