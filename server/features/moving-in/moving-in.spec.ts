import fc from 'fast-check';
import { sumAmounts } from '../../contract/money.js';
import { actualExport, ynabExport } from '../../formats/books/testing/exports.js';
import { isCard } from '../../ledger/ledger.js';
import { settlementsOf } from '../../ledger/settlements.js';
import { startTestServer } from '../../testing/test-server.js';
import { bankBalance, counts, entries, importLines, row } from '../imports/testing/statements.js';
import { rehearse } from './plan/rehearse.js';
import { prepareMove } from './prepare-move.js';
import { INCOME, moveIn, moveInPath } from './testing/moving.js';

const household = () =>
  ynabExport(
    [
      `Checking | 2026-01-01 | Starting Balance | ${INCOME} | 1000.00 | | Reconciled`,
      `Old bank | 2026-01-01 | Starting Balance | ${INCOME} | 0.00`,
      'Checking | 2026-01-05 | Shop | Home: Food | -120.00 | Party #friends',
      'Checking | 2026-01-06 | Transfer : Savings | | -900.00 | | Uncleared',
      'Savings | 2026-01-08 | Transfer : Checking | | 900.00 | | Uncleared',
      'Savings | 2026-02-01 | Interest | Inflow: Ready to Assign | 1.00',
      'Checking | 2026-02-02 | Shop | Home: Food | 20.00',
      'Savings | 2026-03-10 | Transfer : Fund | Goals: Savings | -50.00 | | Uncleared',
      'Fund | 2026-03-10 | Transfer : Savings | | 50.00 | | Uncleared',
      'Fund | 2026-03-11 | Value | | 5.00',
      'Checking | 2026-03-12 | Shop | Home: Food | -30.00 | | Uncleared',
    ],
    [
      'Jan 2026 | Home: Food | 100.00 | -20.00',
      'Feb 2026 | Home: Food | 0 | 20.00',
      'Mar 2026 | Home: Food | 0 | -10.00',
      'Apr 2026 | Home: Food | 40.00 | 40.00',
      'Jan 2026 | Goals: Savings | 300.00 | 300.00',
      'Mar 2026 | Goals: Savings | 0 | 250.00',
      'Jan 2026 | Hidden Categories: Food | 5.00 | 5.00',
      'Feb 2026 | Hidden Categories: Food | -5.00 | 0',
    ],
  );

describe('moving in', () => {
  it('previews the balances side by side and saves nothing, and then saves just that', async () => {
    const { api } = await startTestServer();
    const preview = await api.post('/move-in/preview', household());
    expect(await api.get('/accounts')).toEqual([]);
    expect(
      preview.pots.map(({ name, oldBalance, balance, archived }) => [name, oldBalance, balance, archived]),
    ).toEqual([
      ['Home: Food', -10_00, -10_00, false],
      ['Goals: Savings', 250_00, 250_00, false],
      ['Hidden Categories: Food', 0, 0, true],
    ]);

    expect(await api.post('/move-in', household())).toEqual(preview);
    const pick = ({ name, kind, balance }) => ({ name, kind, balance });
    expect((await api.get('/real-accounts')).map(pick)).toEqual(
      jasmine.arrayWithExactContents(preview.accounts.map(pick)),
    );
    expect(
      preview.accounts.map(({ name, kind, oldBalance }) => `${name} ${kind} ${oldBalance}`).sort(),
    ).toEqual(['Checking bank -3000', 'Fund asset 5500', 'Old bank bank 0', 'Savings bank 85100']);
    expect(await api.get('/book')).toEqual(
      jasmine.objectContaining({ currency: 'USD', realTotal: 876_00, virtualTotal: 876_00 }),
    );
  });

  it("gives each month the old app's figures, and resets no month that has not begun", async () => {
    const { api, budget } = await moveIn(household());
    expect((await budget('2026-01'))['Home: Food']).toBe('10000 12000 -2000');
    expect((await budget('2026-02'))['Home: Food']).toBe('2000 -2000 2000');
    expect(await budget('2026-03')).toEqual({
      'Home: Food': '0 3000 -1000',
      'Goals: Savings': '0 5000 25000',
    });
    expect((await budget('2026-04'))['Home: Food']).toBe('4000 0 3000');
    expect((await entries(api, 'q=overspending')).map(({ date }) => date)).toEqual(['2026-02-01']);
  });

  it('keeps payees, notes, tags and states, and asks for no transfer', async () => {
    const { api } = await moveIn(household());
    const [party] = await entries(api, 'tag=friends');
    expect([party.payee, party.description, party.bankMovements[0].state]).toEqual([
      'Shop',
      'Party #friends',
      'cleared',
    ]);
    const [opening] = await entries(api, 'q=opening');
    expect([opening.transactions[0].opening, opening.bankMovements[0].state]).toEqual([true, 'reconciled']);
    expect(await api.get('/settlements')).toEqual([]);
    expect((await api.get('/waiting-transfers?toDo=true')).count).toBe(0);
  });

  it('is one change, which can be undone and redone', async () => {
    const { api, accounts } = await moveIn(household());
    expect((await api.post('/undo', {})).summary).toBe('Moved in from YNAB');
    expect([await api.get('/accounts'), (await api.get('/book')).currency]).toEqual([[], 'EUR']);
    await api.post('/redo', {});
    expect(await api.get('/accounts')).toEqual(accounts);
  });

  it('goes only into an empty book, and saves nothing when it fails half-way', async () => {
    const { api } = await startTestServer();
    const huge = Array(101).fill(`Checking | 2026-01-01 | Work | ${INCOME} | 100000000000.00`);
    expect(await api.refusal('POST', '/move-in', ynabExport(huge))).toBe('422 invalid_field');
    expect([await api.get('/accounts'), await api.get('/move-in/progress')]).toEqual([
      [],
      { done: 0, total: 0 },
    ]);

    await api.addPot('Mine');
    for (const path of ['/move-in/preview', '/move-in'])
      expect(await api.refusal('POST', path, household())).toBe('409 book_not_empty');
  });

  it('says how far it has come, and answers other requests meanwhile', async () => {
    const { api } = await startTestServer();
    const rows = Array(6000).fill('Checking | 2026-01-01 | Shop | Home: Food | -1.00');
    const state = { isDone: false };
    const moving = api.post('/move-in', ynabExport(rows)).finally(() => (state.isDone = true));
    const seen = new Set<string>();
    while (!state.isDone) {
      const { done, total } = await api.get('/move-in/progress');
      if (done > 0 && done < total) seen.add(`${total} ${(await api.get('/accounts')).length}`);
    }
    await moving;
    expect(seen).toContain('6000 0');
  });

  it("takes corrections of kinds and today's balances, and leaves pots at zero without envelopes", async () => {
    const file = [
      'Date,Merchant,Category,Account,Notes,Amount',
      '2026-03-02,Shop,Food,Blue,,-30.00',
      '2026-02-01,Work,Pay check,Giro,,900.00',
      '2026-02-01,Shop,Food,Giro,,-10.00',
    ].join('\n');
    const { api, summary, budget } = await moveIn(file, {
      currency: 'CHF',
      timeZone: 'Europe/Zurich',
      accounts: [
        { index: 0, balance: 2000_00 },
        { index: 1, kind: 'card', balance: -100_00 },
      ],
    });
    expect(
      (await api.get('/real-accounts')).map(
        ({ name, kind, balance, currency }) => `${name} ${kind} ${balance} ${currency}`,
      ),
    ).toEqual(['Giro bank 200000 CHF', 'Blue card -10000 CHF']);
    expect([await budget('2026-02'), await budget('2026-03')]).toEqual([
      { Food: '1000 1000 0' },
      { Food: '3000 3000 0' },
    ]);
    expect((await entries(api, 'tag=pay-check')).length).toBe(1);
    expect([summary.leftToAssign, await api.get('/settlements'), (await api.get('/book')).timeZone]).toEqual([
      2000_00,
      [],
      'Europe/Zurich',
    ]);
  });

  it('refuses a correction for an account that the file lacks', async () => {
    const { api } = await startTestServer();
    expect(
      await api.refusal('POST', moveInPath({ accounts: [{ index: 9, kind: 'card' }] }), household()),
    ).toBe('422 invalid_field');
  });

  it('gives a category a pot in each currency, and records an exchange', async () => {
    const { api, accounts } = await moveIn(
      [
        'group_id,journal_id,type,currency_code,amount,foreign_currency_code,foreign_amount,description,date,source_name,source_type,destination_name,destination_type,budget',
        '1,1,Transfer,CHF,10,JPY,1600,,2026-01-03,Giro,Asset account,Yen,Asset account,',
        '2,2,Withdrawal,JPY,-600,,,,2026-01-04,Yen,Asset account,Shop,Expense account,Food',
        '3,3,Withdrawal,CHF,-6,,,,2026-01-05,Giro,Asset account,Shop,Expense account,Food',
      ].join('\n'),
    );
    expect(accounts.map(({ name, balance, currency }) => `${name} ${balance} ${currency}`)).toEqual([
      'Giro -1600 CHF',
      'Yen 1000 JPY',
      'Food 0 CHF',
      'Food (JPY) 0 JPY',
    ]);
    expect((await api.get('/book')).netWorth).toBe(-975);
  });

  it('brings goals, rules and schedules, and records no past date of a schedule', async () => {
    const date = { start: '2025-01-31', frequency: 'monthly' };
    const conditions = Object.entries({ acct: 'checking', description: 'shop', amount: -900, date }).map(
      ([field, value]) => ({ field, op: 'is', value }),
    );
    const actions = [{ op: 'set', field: 'category', value: 'food' }];
    const { api, named } = await moveIn(
      actualExport({
        notes: [{ id: 'food', note: '#template 50 by 2020-01' }],
        schedules: [{ id: 's', rule: 'r', posts_transaction: 1 }],
        rules: [
          { id: 'r', conditions, actions: [...actions, { op: 'link-schedule' }] },
          {
            id: 'text',
            conditions: [{ field: 'imported_description', op: 'contains', value: 'SHP' }],
            actions,
          },
          { id: 'payee', conditions: [{ field: 'description', op: 'is', value: 'shop' }], actions },
        ],
      }),
    );
    const food = named('Food');
    expect(await api.get('/goals')).toEqual([
      jasmine.objectContaining({ accountId: food.id, kind: 'amount', amount: 50_00 }),
    ]);
    const [schedule] = await api.get('/schedules');
    expect([schedule.next.date, schedule.every.day, schedule.transaction.parts[0].sourceId]).toEqual([
      '2026-03-31',
      31,
      food.id,
    ]);
    const rows = [row('03-10 -100 SHP 12'), { ...row('03-11 -200 Card payment'), payee: 'Shop' }];
    await api.post('/imports', { statements: [{ realAccountId: named('Checking').realId, rows }] });
    expect(await api.balance(food)).toBe(-300);
  });

  it("adds a loan's interest that has no row, and notes a stale balance", async () => {
    const account = (id: string, type: string, balance: number) => ({
      id,
      name: id,
      type,
      on_budget: type === 'checking',
      balance,
    });
    const { summary } = await moveIn({
      budget: {
        accounts: [account('Giro', 'checking', 7000), account('Car', 'autoLoan', -105_000)],
        months: [],
        transactions: [{ id: '1', account_id: 'Car', date: '2026-01-01', amount: -100_000 }],
      },
    });
    expect(summary.accounts.map(({ balance }) => balance)).toEqual([0, -105_00]);
    expect(summary.notes.map(({ message }) => message.key)).toEqual([
      'moveIn.currencyAssumed',
      'moveIn.staleBalance',
      'moveIn.loanAdjusted',
    ]);
  });

  describe("with one of YNAB's cards", () => {
    const withCard = (rows: string[], plan: string[]) =>
      moveIn(
        ynabExport(
          [
            `Checking | 2026-02-01 | Starting Balance | ${INCOME} | 1000.00`,
            `Visa | 2026-02-01 | Starting Balance | ${INCOME} | -200.00`,
            ...rows,
          ],
          plan,
        ),
      );
    const standing = async ({ api }) => {
      const { leftToAssign, uncoveredDebt } = await api.get('/budget/2026-03');
      return {
        leftToAssign,
        uncoveredDebt,
        bill: (await api.get('/settlements')).map(({ amount }) => amount),
      };
    };

    it('sets money aside once, for what has not been paid yet', async () => {
      const book = await withCard(
        [
          'Visa | 2026-02-05 | Shop | Home: Food | -60.00',
          'Checking | 2026-03-01 | Transfer : Visa | | -60.00',
          'Visa | 2026-03-01 | Transfer : Checking | | 60.00',
          'Visa | 2026-03-05 | Shop | Home: Food | -30.00',
        ],
        [
          'Feb 2026 | Home: Food | 100.00 | 40.00',
          'Feb 2026 | Credit Card Payments: Visa | 0 | 60.00',
          'Mar 2026 | Credit Card Payments: Visa | 0 | 30.00',
        ],
      );
      expect(await standing(book)).toEqual({ leftToAssign: 900_00, uncoveredDebt: 200_00, bill: [30_00] });
      expect(await book.budget('2026-03')).toEqual({ Food: '0 3000 1000' });
    });

    it('leaves overspending on the card as debt, in its month and after it', async () => {
      const book = await withCard(
        ['Visa | 2026-02-05 | Shop | Home: Food | -150.00', 'Visa | 2026-03-05 | Shop | Home: Food | -30.00'],
        [
          'Feb 2026 | Home: Food | 100.00 | -50.00',
          'Mar 2026 | Home: Food | 10.00 | -20.00',
          'Feb 2026 | Credit Card Payments: Visa | 0 | 100.00',
          'Mar 2026 | Credit Card Payments: Visa | 0 | 110.00',
        ],
      );
      expect(await standing(book)).toEqual({ leftToAssign: 890_00, uncoveredDebt: 270_00, bill: [110_00] });
    });

    it('keeps what was assigned for old debt, and what goes beyond it, in a pot for the bill', async () => {
      const book = await withCard([], ['Mar 2026 | Credit Card Payments: Visa | 250.00 | 250.00']);
      expect(await standing(book)).toEqual({ leftToAssign: 750_00, uncoveredDebt: 0, bill: [200_00] });
      expect(await book.api.balance(book.named('Visa bill'))).toBe(50_00);
    });
  });

  it('leads any envelope budget to its balances, with no transfer left but a card bill', async () => {
    const names = ['checking', 'savings', 'visa', 'closed', 'shares'];
    const row = fc.record({
      from: fc.constantFrom(...names),
      to: fc.option(fc.constantFrom(...names), { freq: 2 }),
      category: fc.constantFrom('a', 'b', 'hidden', 'pay'),
      amount: fc.integer({ min: -9000, max: 5000 }),
      month: fc.integer({ min: 1, max: 3 }),
    });
    const assignment = fc.record({
      month: fc.integer({ min: 202601, max: 202603 }),
      category: fc.constantFrom('a', 'b', 'hidden'),
      amount: fc.integer({ min: -500, max: 9000 }),
      carryover: fc.constantFrom(0, 1),
    });
    for (const [rows, zero_budgets] of fc.sample(
      fc.tuple(fc.array(row, { minLength: 10, maxLength: 40 }), fc.array(assignment)),
      { seed: 17, numRuns: 150 },
    )) {
      const transactions = rows.flatMap(({ from, to, category, amount, month }, id) => {
        const own = { id: `${id}`, acct: from, date: 20260010 + month * 100, amount, category };
        return to && to !== from
          ? [
              { ...own, description: to, category: to === 'shares' ? category : undefined },
              {
                ...own,
                id: `${id}b`,
                acct: to,
                amount: -amount,
                description: from,
                category: from === 'shares' ? category : undefined,
              },
            ]
          : [own];
      });
      const bytes = actualExport({
        accounts: names.map((id) => ({
          id,
          name: id,
          offbudget: Number(id === 'shares'),
          closed: Number(id === 'closed'),
        })),
        payees: names.map((id) => ({ id, transfer_acct: id })),
        categories: ['a', 'b', 'hidden', 'pay'].map((id) => ({
          id,
          name: id,
          cat_group: id === 'pay' ? 'in' : 'g',
          hidden: Number(id === 'hidden'),
        })),
        transactions,
        zero_budgets,
      });
      const { plan, summary } = await prepareMove({
        bytes,
        choices: { defaultCurrency: 'EUR' },
        today: '2026-03-15',
      });
      const sums = names.map((name) => sumAmounts(transactions.filter(({ acct }) => acct === name)));
      expect(summary.accounts.map(({ balance }) => balance)).toEqual(sums);
      for (const { oldBalance, balance } of summary.pots) expect(balance).toBe(oldBalance ?? 0);
      const { ledger } = rehearse(plan);
      expect(settlementsOf(ledger).filter(({ toRealAccountId }) => !isCard(ledger, toRealAccountId))).toEqual(
        [],
      );
    }
  });
});

describe('the first bank file after moving in', () => {
  const coffees = ['03-02', '03-03', '03-04', '03-05'].map(
    (day) => `Checking | 2026-${day} | Café | Home: Food | -3.50`,
  );
  const book = () =>
    moveIn(
      ynabExport([
        `Checking | 2026-03-01 | Starting Balance | ${INCOME} | 1000.00`,
        ...coffees,
        'Checking | 2026-03-03 | Landlord | Home: Rent | -600.00',
        'Checking | 2026-03-04 | Shop | Home: Rent | -5.00 | Split (2/2) ',
        'Checking | 2026-03-04 | Shop | Home: Food | -20.00 | Split (1/2) ',
        'Checking | 2026-03-02 | Transfer : Savings | | -100.00',
        'Savings | 2026-03-05 | Transfer : Checking | | 100.00',
        'Checking | 2026-03-05 | Garage | Home: Rent | -80.00 | | Uncleared',
      ]),
    );

  it("doubles nothing, whatever the bank's texts", async () => {
    const { api, named } = await book();
    const lines = [
      '03-02 -10000 STO 4411',
      '03-04 -350 SQ *CAFE',
      '03-05 -350 SQ *CAFE',
      '03-05 -60000 DD PROP MGMT',
      '03-06 -2500 POS 9912',
      '03-11 -8000 GARAGE LTD',
    ];
    expect(counts(await importLines(api, named('Checking'), lines))).toBe('0 added, 6 matched, 0 skipped');
    expect(counts(await importLines(api, named('Savings'), ['03-05 10000 CREDIT']))).toBe(
      '0 added, 1 matched, 0 skipped',
    );
    expect(await bankBalance(api, named('Checking'))).toBe(181_00);
  });

  it('adds a later payment that only looks like an old one', async () => {
    const { api, named } = await book();
    const result = await importLines(api, named('Checking'), ['03-10 -350 Café', '03-10 -2500 POS 9912']);
    expect([counts(result), (await api.get('/duplicates')).count]).toEqual([
      '2 added, 0 matched, 0 skipped',
      0,
    ]);
  });
});
