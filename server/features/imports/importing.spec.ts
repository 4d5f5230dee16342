import { startTestServer } from '../../testing/test-server.js';
import { findFaults } from '../verify/find-faults.js';
import { bankBalance, counts, entries, importLines, previewLines, statement } from './testing/statements.js';

describe('an import', () => {
  it('adds new rows for review, links typed ones, adds nothing twice and is undone as one', async () => {
    const { api, database } = await startTestServer();
    const bank = await api.addBank('Checking', 100_000);
    const [food, home] = [await api.addPot('Food'), await api.addPot('Home')];
    const parts = [food, home].map(({ id }) => ({ amount: 1000, sourceId: id }));
    const split = await api.post('/entries', { date: '2026-02-24', payee: 'Rewe', parts });
    await api.move(bank, null, 700, { description: 'Not at the bank yet' });
    const lines = [
      '03-03 -2000 REWE SAGT DANKE @7',
      '03-04 -300 Coffee',
      '03-04 -300 Coffee',
      '03-05 0 Notice',
    ];

    const preview = await previewLines(api, bank, lines, { closing: 97_400 });
    expect(preview.rows.map(({ action }) => action)).toEqual(['match', 'add', 'add', 'skip']);
    expect(preview.comparison).toEqual({
      date: '2026-03-05',
      bankBalance: 97_400,
      bookBalance: 96_700,
      waiting: -700,
    });
    expect([preview.balanceBefore, preview.balanceAfter]).toEqual([97_300, 96_700]);

    expect(counts(await importLines(api, bank, lines))).toBe('2 added, 1 matched, 1 skipped');
    expect(await bankBalance(api, bank)).toBe(96_700);
    expect(await api.get(`/entries/${split.id}`)).toEqual(
      jasmine.objectContaining({
        date: '2026-02-24',
        needsReview: false,
        bankMovements: [
          {
            realAccountId: bank.realId,
            amount: -2000,
            state: 'cleared',
            bookedOn: '2026-03-03',
            bankId: '7',
            bankText: 'REWE SAGT DANKE',
            outOfOpening: false,
          },
        ],
      }),
    );
    const added = await entries(api, 'needsReview=true');
    expect(added.map(({ transactions }) => transactions[0].sourceId)).toEqual([bank.id, bank.id]);
    expect(counts(await importLines(api, bank, lines))).toBe('0 added, 0 matched, 4 skipped');

    expect((await api.post('/undo')).summary).toBe('Imported 3 rows into Checking');
    expect(await bankBalance(api, bank)).toBe(97_300);
    expect(counts(await importLines(api, bank, lines))).toBe('2 added, 1 matched, 1 skipped');
    expect(await findFaults(database)).toEqual([]);
  });

  it('knows a row again after any edit, and links one that was ticked off by hand', async () => {
    const { api } = await startTestServer();
    const bank = await api.addBank('Checking', 100_000);
    const typed = await api.move(bank, null, 500, { description: 'Cinema' });
    await api.patch(`/entries/${typed.id}/bank-movements/${bank.realId}`, { state: 'reconciled' });
    const lines = ['03-02 -500 CINEMA 12', '03-04 -300 Coffee'];
    expect(counts(await importLines(api, bank, lines))).toBe('1 added, 1 matched, 0 skipped');

    const [coffee, cinema] = await entries(api);
    expect(cinema.bankMovements[0].state).toBe('reconciled');
    await api.patch(`/transactions/${coffee.id}`, {
      date: '2026-01-20',
      amount: 350,
      description: 'Tea',
      confirm: true,
    });
    expect(counts(await importLines(api, bank, lines))).toBe('0 added, 0 matched, 2 skipped');
  });

  it("commits the preview with the user's choices, or nothing", async () => {
    const { api } = await startTestServer();
    const bank = await api.addBank('Checking', 100_000);
    const lines = ['03-02 -500 XK 12', '03-03 -300 Coffee', '03-04 -900 Books'];
    await api.move(bank, null, 500, { description: 'Cinema' });
    const offer = await previewLines(api, bank, lines);
    expect(offer.counts.offered).toBe(1);
    expect(offer.rows[0].counterpart).toEqual({
      kind: 'transaction',
      date: '2026-03-01',
      text: 'Cinema',
      amount: -500,
    });

    const request = {
      statements: [statement(bank, lines, { choices: { 0: 'match', 1: 'skip', 2: 'match' } })],
    };
    const { previewKey } = await api.post('/imports/preview', request);
    const meanwhile = await api.move(bank, null, 900, { description: 'Books' });
    expect(await api.refusal('POST', '/imports', { ...request, previewKey })).toBe('409 stale_version');
    await api.delete(`/transactions/${meanwhile.id}`);
    expect(counts(await api.post('/imports', { ...request, previewKey }))).toBe(
      '1 added, 1 matched, 1 skipped',
    );
    expect(await bankBalance(api, bank)).toBe(98_600);
  });

  it('names the first wrong row of a flood of them', async () => {
    const { api } = await startTestServer();
    const bank = await api.addBank('Checking');
    const good = statement(bank, ['03-01 -300 Coffee']);
    const flood = {
      ...good,
      rows: [...good.rows, ...Array(100_000).fill({})],
      choices: { ...Array(100_000).fill('x') },
    };
    const { body } = await api.send('POST', '/imports', { statements: [flood] });
    expect(body.errors.map(({ field }) => field.replace('statements.0.', ''))).toEqual([
      'rows.1.date',
      'rows.1.amount',
      'rows.1.description',
      'choices.0',
    ]);
  });

  it('matches each side of a transfer on its own date, also from one file', async () => {
    const { api } = await startTestServer();
    const [checking, savings] = [await api.addBank('Checking', 100_000), await api.addBank('Savings')];
    const pot = await api.addPot('Holiday');
    await api.move(checking, pot, 5000);
    const { id } = await api.move(pot, savings, 5000);
    const statements = [
      statement(savings, ['03-04 5000 From checking']),
      statement(checking, ['03-02 -5000 To savings']),
    ];

    expect(counts(await api.post('/imports', { statements }))).toBe('0 added, 2 matched, 0 skipped');
    expect((await api.get(`/entries/${id}`)).bankMovements.map(({ bookedOn }) => bookedOn)).toEqual([
      '2026-03-02',
      '2026-03-04',
    ]);
    const twice = { statements: [statements[0], statements[0]] };
    expect(await api.refusal('POST', '/imports', twice)).toBe('422 invalid_field');
    await api.patch(`/accounts/${savings.id}`, { realAccountId: null });
    expect((await api.send('POST', '/imports', { statements })).body.detail).toContain(
      'Connect an account to Savings',
    );
  });

  it('satisfies the occurrences that its rows match, until it is undone', async () => {
    const { api } = await startTestServer();
    const [checking, savings] = [await api.addBank('Checking', 100_000), await api.addBank('Savings')];
    const home = await api.addPot('Home');
    const monthly = (transaction) =>
      api.post('/schedules', { transaction, start: '2026-03-16', every: { unit: 'month', count: 1 } });
    const rent = await monthly({
      description: 'Rent',
      amount: 60_000,
      sourceId: home.id,
      realAccountId: checking.realId,
    });
    await monthly({ description: '', amount: 5000, sourceId: checking.id, targetId: savings.id });
    const open = async () =>
      (await api.get(`/schedules/${rent.id}/occurrences?to=2026-04-30`)).map(({ date }) => date);
    const statements = [
      statement(checking, ['03-13 -60000 RENT MARCH', '03-14 -5000 To savings']),
      statement(savings, ['03-15 5000 From checking']),
    ];

    expect(counts(await api.post('/imports', { statements }))).toBe('0 added, 3 matched, 0 skipped');
    expect(await open()).toEqual(['2026-04-16']);
    expect([
      await api.balance(home),
      await bankBalance(api, checking),
      await bankBalance(api, savings),
    ]).toEqual([-60_000, 35_000, 5000]);
    expect(counts(await api.post('/imports', { statements }))).toBe('0 added, 0 matched, 3 skipped');
    await api.post('/undo');
    expect(await open()).toEqual(['2026-03-16', '2026-04-16']);
  });
});
