import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bankBalance, counts, csv, entries } from '../features/imports/testing/statements.js';
import { runCash } from '../testing/cash-command.js';
import { startTestServer } from '../testing/test-server.js';

async function bookWithCommand() {
  const { api, book } = await startTestServer();
  const cashImport = (content: string, ...flags: string[]) => {
    const file = join(book.dataDir, 'statement.csv');
    writeFileSync(file, content);
    return runCash(['import', file, ...flags], book.env);
  };
  return { api, bank: await api.addBank('Checking', 10_000), cashImport };
}

describe('cash import', () => {
  it('imports beside a running server, and only says what it would do on a dry run', async () => {
    const { api, bank, cashImport } = await bookWithCommand();
    await api.move(bank, null, 300, { description: 'Bakery' });
    const file = csv(['03-02 -300 BAKERY 12', '03-03 -900 Books']);
    expect((await cashImport(file, '--account', 'checking', '--dry-run')).stdout).toBe(
      'Checking: 1 added, 1 matched, 0 skipped. The balance is €88.00.\nNothing was saved.\n',
    );
    const { stdout } = await cashImport(file, '--account', 'Checking', '--json');
    expect(counts(JSON.parse(stdout))).toBe('1 added, 1 matched, 0 skipped');
    expect(await bankBalance(api, bank)).toBe(8800);
  });

  it('brings back a deleted row, unless it is told to skip those', async () => {
    const { api, bank, cashImport } = await bookWithCommand();
    const file = csv(['03-03 -900 Books']);
    await cashImport(file, '--account', 'Checking');
    await api.delete(`/entries/${(await entries(api, 'needsReview=true'))[0].id}?confirm=true`);
    await cashImport(file, '--account', 'Checking', '--skip-deleted');
    expect(await bankBalance(api, bank)).toBe(10_000);
    await cashImport(file, '--account', 'Checking');
    expect(await bankBalance(api, bank)).toBe(9100);
  });

  it('refuses what is in doubt, and names the flag that settles it', async () => {
    const { api, bank, cashImport } = await bookWithCommand();
    const file = 'Date,Text,Amount\n01/02/2026,Bakery,-3.00\n01/02/2026,Kiosk,-4.00\n01/02/2026,Books,n/a?\n';
    const failure = async (...flags: string[]) => {
      const { exitCode, stderr } = await cashImport(file, ...flags);
      return `${exitCode} ${stderr}`;
    };
    expect(await failure('--account', 'Giro')).toBe(
      '1 There is no account named "Giro"; choose "Checking".\n',
    );
    expect(await failure('--account', 'Checking')).toMatch(/^1 .*--date-order/);
    expect(await failure('--account', 'Checking', '--date-order', 'dmy')).toMatch(
      /^1 .*line 4.*--skip-unreadable/,
    );
    expect(await bankBalance(api, bank)).toBe(10_000);
    expect(await failure('--account', 'Checking', '--date-order', 'dmy', '--skip-unreadable')).toMatch(
      /^0 Warning: Line 4/,
    );
    expect(await bankBalance(api, bank)).toBe(9300);
  });

  it('maps each account of a file with several', async () => {
    const { api, bank, cashImport } = await bookWithCommand();
    const savings = await api.addBank('Savings');
    const file = 'Date,Account,Text,Amount\n2026-03-01,Spar,Fee,-1.00\n2026-03-01,Giro,Fee,-2.00\n';
    expect((await cashImport(file, '--account', 'Checking')).stderr).toMatch(
      /1: Spar in EUR, 2: Giro in EUR.*--statement/,
    );
    await cashImport(file, '--account', 'Checking', '--statement', '2');
    const { stdout } = await cashImport(file, '--account', 'Savings', '--account', 'Checking', '--json');
    expect(counts(JSON.parse(stdout))).toBe('1 added, 0 matched, 1 skipped');
    expect([await bankBalance(api, bank), await bankBalance(api, savings)]).toEqual([9800, -100]);
  });
});
