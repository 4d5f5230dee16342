import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ynabExport } from '../formats/books/testing/exports.js';
import { runCash } from '../testing/cash-command.js';
import { scratchBook } from '../testing/scratch-book.js';

async function emptyBook() {
  const book = await scratchBook();
  const file = join(book.dataDir, 'export.zip');
  writeFileSync(
    file,
    ynabExport(
      ['Giro | 01/02/2026 | Work | Inflow: Ready to Assign | 900.00'],
      ['Jan 2026 | Home: Giro | 40.00 | 40.00'],
    ),
  );
  return (...flags: string[]) => runCash(['import-book', file, ...flags], book.env);
}

describe('cash import-book', () => {
  it('shows the balances on a dry run, moves in once, and then refuses', async () => {
    const run = await emptyBook();
    const { stdout } = await run('--dry-run', '--currency', 'chf');
    expect(stdout).toMatch(
      /Giro +900.00 CHF +900.00 CHF +bank\n[^]*Home: Giro +40.00 CHF +40.00 CHF +was "Giro"/,
    );
    expect(stdout).toContain('Would move in 1 account, 1 pot, 1 transaction. Nothing was saved.');

    const moved = JSON.parse((await run('--json', '--date-order', 'dmy')).stdout);
    expect([moved.saved, moved.period.from]).toEqual([true, '2026-02-01']);
    expect(await run()).toEqual({
      exitCode: 1,
      stdout: '',
      stderr: jasmine.stringContaining('only to an empty book'),
    });
  });

  it('names a wrong currency and a missing file', async () => {
    expect((await (await emptyBook())('--currency', 'euros')).stderr).toContain('"EUROS" is not an ISO 4217');
    expect((await runCash(['import-book', 'nowhere.zip'])).stderr).toBe(
      'Cannot read nowhere.zip: there is no such file.\n',
    );
  });
});
