import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { minorDigits, parseDecimal } from '../../contract/money.js';
import { scratchFolder } from '../../testing/scratch-book.js';
import { startTestServer } from '../../testing/test-server.js';
import { startTravelBook } from '../../testing/travel-book.js';
import { fillDemoBook } from '../demo/demo-book.js';
import { fillVariedBook } from '../verify/testing/varied-book.js';
import { exported } from './testing/exported.js';

/** hledger and Ledger are outside witnesses. CI sets CASH_TEST_WITNESSES=1, so that it cannot go without them. */
async function witnesses(api) {
  const missing = ['hledger', 'ledger'].filter((program) => spawnSync(program, ['--version']).error);
  if (missing.length > 0 && process.env.CASH_TEST_WITNESSES === '1')
    throw new Error(`Install ${missing.join(' and ')}.`);
  if (missing.length > 0) pending(`Needs ${missing.join(' and ')}.`);

  const folder = scratchFolder();
  const file = join(folder, 'cash.journal');
  writeFileSync(file, await exported(api, 'format=journal'));
  const env = { PATH: process.env.PATH, HOME: folder, LC_ALL: 'C.UTF-8' };
  const run = (program, ...args) => execFileSync(program, ['-f', file, ...args], { encoding: 'utf8', env });
  const balances = (rows: string[][], digits) =>
    Object.fromEntries(rows.map(([name, amount]) => [name, parseDecimal(amount.split(' ')[0], digits)]));
  const query = ['balance', '^assets:', '^liabilities:', '--flat', '--no-total'];
  return {
    hledger: (...args) => parse(run('hledger', ...args, '-O', 'csv'), { from_line: 2 }),
    byHledger: (digits, ...more) =>
      balances(parse(run('hledger', ...query, ...more, '-O', 'csv'), { from_line: 2 }), digits),
    byLedger: (digits) =>
      balances(
        run('ledger', ...query, '--format', '%(account)\t%(scrub(display_total))\n')
          .trim()
          .split('\n')
          .map((line) => line.split('\t')),
        digits,
      ),
  };
}

describe('the journal export', () => {
  it('writes a group as one transaction, with the other side of its incomes and expenses', async () => {
    const { api } = await startTestServer();
    await fillVariedBook({ api });
    const journal = await exported(api, 'format=journal');
    expect(journal).toContain('\n2026-03-01 * (7) Café Größe | Lunch 😀 $1 \\ "?"\n');
    expect(journal).toContain(`
2026-03-05 (9) Market #food
    assets:Checking:Holiday  -7.00 EUR  ; Map #trip
    expenses:Holiday  7.00 EUR  ; Map #trip
    assets:Checking:Bike  -3.00 EUR  ; Bell
    expenses:Bike  3.00 EUR  ; Bell
`);
  });

  it('has hledger and Ledger confirm every balance of the sample book', async () => {
    const { api, database } = await startTestServer();
    await fillDemoBook(database);
    const [accounts, realAccounts] = [await api.get('/accounts'), await api.get('/real-accounts')];
    const nameOf = ({ kind, name }) =>
      `${['card', 'loan'].includes(kind) ? 'liabilities' : 'assets'}:${name}`;
    const holdings = Object.fromEntries(
      realAccounts.flatMap((real) =>
        real.holdings.map(({ accountId, amount }) => [
          `${nameOf(real)}:${accounts.find(({ id }) => id === accountId).name}`,
          amount,
        ]),
      ),
    );
    expect(Object.keys(holdings).length).toBeGreaterThan(10);

    const { byHledger, byLedger } = await witnesses(api);
    expect(byHledger(2)).toEqual(holdings);
    expect(byLedger(2)).toEqual(holdings);
    const balancesOf = (list, name) =>
      Object.fromEntries(list.filter(({ balance }) => balance !== 0).map((one) => [name(one), one.balance]));
    expect(byHledger(2, '--depth', '2')).toEqual(balancesOf(realAccounts, nameOf));
    expect(byHledger(2, '--alias', '/^(assets|liabilities):[^:]+/=assets')).toEqual(
      balancesOf(accounts, ({ name }) => `assets:${name}`),
    );
  });

  it('has hledger agree with the total of each currency, and value it at the same rates', async () => {
    const { api, giro, dollars, food, rate, dine } = await startTravelBook();
    const [yen, dinars] = [
      await api.addBank('Yen', 0, { currency: 'JPY' }),
      await api.addBank('Dinars', 1500, { currency: 'KWD' }),
    ];
    await rate('03-10', '0.9');
    await rate('03-10', '0.006', 'JPY');
    await rate('03-10', '3', 'KWD');
    await api.move(giro, dollars, 100_00, { convertedAmount: 110_00 });
    await api.move(dollars, yen, 10_00, { convertedAmount: 1500 });
    await dine(50_00, { convertedAmount: 45_00 });
    await api.move(null, food, 500, { realAccountId: dinars.realId, convertedAmount: 1_50, refund: true });

    const { hledger, byHledger, byLedger } = await witnesses(api);
    const { totals, netWorth } = await api.get('/book');
    for (const { currency, real } of totals)
      expect(byHledger(minorDigits(currency), `cur:${currency}`, '--depth', '1'))
        .withContext(currency)
        .toEqual({ assets: real });
    expect(byHledger(2, '--value=2026-03-15,EUR', '--depth', '1')).toEqual({ assets: netWorth });
    expect(hledger('balance', 'expenses', '--no-total')).toEqual([['expenses:Food', '43.50 EUR']]);
    expect(byLedger(2)['assets:Dollars:Dollars']).toBe(550_00);
    expect(await exported(api, `format=csv&accountId=${food.id}&kind=refund`)).toMatch(
      /Food,0\.500,1\.50,KWD,Dinars,.*,1\.50,EUR,EUR/,
    );
  });

  for (const [currency, digits] of [
    ['JPY', 0],
    ['JOD', 3],
  ] as const) {
    it(`keeps names and texts as text, in ${currency}`, async () => {
      const { api } = await startTestServer();
      await api.patch('/book', { currency });
      const bank = await api.addBank('(A:B)  5 ; c', 1000);
      const pots = [await api.addPot('[x]\ty'), await api.addPot('[x]\u00a0 y')];
      await api.move(bank, pots[0], 1, { payee: '* a | b', description: '(c) ; d\n    assets:Loot  5 JPY' });
      await api.move(bank, pots[1], 0, { description: '€'.repeat(2000) });
      await api.post('/entries', {
        date: '2026-03-02',
        parts: [
          { sourceId: bank.id, targetId: pots[1].id, amount: 20, description: 'date:soon [2020-13-45]' },
          { sourceId: bank.id, amount: 0, description: 'total:: 1 / 0\ninclude x' },
        ],
      });

      const { hledger, byHledger, byLedger } = await witnesses(api);
      const holdings = {
        'assets:(A：B) 5 ； c:(A：B) 5 ； c': 979,
        'assets:(A：B) 5 ； c:[x] y': 1,
        'assets:(A：B) 5 ； c:[x] y #3': 20,
      };
      expect(byHledger(digits)).toEqual(holdings);
      expect(byLedger(digits)).toEqual(holdings);
      expect(hledger('print', 'code:2')[0].slice(1, 6)).toEqual([
        '2026-03-01',
        '',
        '',
        '2',
        '* a ｜ b | (c) ； d assets:Loot 5 JPY',
      ]);
    });
  }
});
