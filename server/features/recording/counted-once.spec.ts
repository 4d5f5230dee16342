import { startEverydayBook } from '../../testing/everyday-book.js';
import { startTestServer } from '../../testing/test-server.js';
import { bankBalance, counts, entries, importLines } from '../imports/testing/statements.js';
import { MONTHLY } from '../schedules/testing/household.js';
import { recordDue } from './record-due.js';

describe('a scheduled payment', () => {
  it('takes the amount of the bank, and its pot follows', async () => {
    const { api, food, schedule, show, dueDates } = await startEverydayBook();
    await schedule('03-05', 8000, 'City Power');
    expect(counts(await show('03-06 -9150 CITY POWER 2291'))).toBe('0 added, 1 matched, 0 skipped');
    expect([await api.balance(food), await dueDates()]).toEqual([20_850, []]);
  });

  it('does so too once it has been recorded automatically', async () => {
    const { api, context, food, schedule, show, spent } = await startEverydayBook();
    await schedule('03-05', 8000, 'City Power', { automatic: true });
    await recordDue(context.database);
    expect(await spent()).toBe(8000);
    await show('03-06 -7200 CITY POWER 2291');
    expect([await spent(), await api.balance(food)]).toEqual([7200, 22_800]);
  });

  it('is recorded by a row that is typed for it, as the preview says, unless that is separate', async () => {
    const { api, food, schedule, type, dueDates } = await startEverydayBook();
    await schedule('03-05', 3500, 'Gym');
    const request = { date: '2026-03-04', payee: 'Gym', parts: [{ amount: 3500, sourceId: food.id }] };
    expect((await api.post('/entries/preview', request)).matches).toEqual([
      {
        outcome: 'same',
        kind: 'occurrence',
        date: '2026-03-05',
        amount: -3500,
        currency: 'EUR',
        text: 'Gym',
      },
    ]);
    await type('03-04', 3500, 'Gym', { separate: true });
    expect(await dueDates()).toEqual(['2026-03-05']);
    await api.post('/undo');
    await type('03-04', 3500, 'Gym');
    expect(await dueDates()).toEqual([]);
    await api.post('/undo');
    expect(await dueDates()).toEqual(['2026-03-05']);
  });

  it('is not replaced by a typed purchase at a like payee once it is recorded', async () => {
    const { context, schedule, type, spent, doubts } = await startEverydayBook();
    await schedule('03-05', 900, 'Amazon Prime', { automatic: true });
    await recordDue(context.database);
    await type('03-08', 1100, 'Amazon');
    expect([await spent(), (await doubts()).count]).toEqual([2000, 1]);
  });

  it('goes by the amount where one payee has two', async () => {
    const { api, food, checking, schedule, show } = await startEverydayBook();
    await schedule('03-05', 4000, 'Insurer');
    await schedule('03-06', 4800, 'Insurer', {
      transaction: { payee: 'Insurer', amount: 4800, sourceId: checking.id },
    });
    await show('03-05 -4850 INSURER', '03-06 -4050 INSURER');
    expect(await api.balance(food)).toBe(30_000 - 4050);
  });

  it('is not due if its row was there before its schedule', async () => {
    const { schedule, show, dueDates, spent } = await startEverydayBook();
    await show('03-05 -3500 GYM 24');
    await schedule('03-05', 3500, 'Gym');
    expect([await dueDates(), await spent()]).toEqual([[], 3500]);
  });

  it('is never a row that shares only the amount of a scheduled transfer', async () => {
    const { api, checking, savings, show, dueDates } = await startEverydayBook();
    await api.post('/schedules', {
      start: '2026-03-05',
      every: MONTHLY,
      transaction: { amount: 20_000, sourceId: checking.id, targetId: savings.id },
    });
    expect(counts(await show('03-05 -20000 BIKE SHOP'))).toBe('1 added, 0 matched, 0 skipped');
    expect([await dueDates(), await bankBalance(api, savings)]).toEqual([['2026-03-05'], 50_000]);
  });
});

describe('a typed row that is corrected', () => {
  for (const [what, mistake] of [
    ['amount', { amount: 420 }],
    ['date', { date: '2026-02-01' }],
    ['real account', { realAccountId: 2 }],
  ] as const) {
    it(`joins its bank's row once its ${what} is right`, async () => {
      const { api, checking, food, show, spent } = await startEverydayBook();
      const right = { date: '2026-03-01', amount: 4200, realAccountId: checking.realId };
      const { id } = await api.move(food, null, 4200, { payee: 'Market', ...right, ...mistake });
      await show('03-02 -4200 MARKET 12');
      await api.patch(`/transactions/${id}`, right);
      expect([await spent(), await api.balance(food)]).toEqual([4200, 25_800]);
    });
  }
});

describe('a transfer that waits for its row', () => {
  it('takes a later row of its amount, and asks about an earlier one', async () => {
    const { api, checking, savings, show, spent, doubts } = await startEverydayBook();
    await api.move(checking, savings, 20_000, { date: '2026-03-08' });
    await show('03-04 -20000 FURNITURE HALL');
    expect([await spent(), (await doubts()).count]).toEqual([40_000, 1]);
    expect(counts(await importLines(api, savings, ['03-09 20000 CREDIT 17']))).toBe(
      '0 added, 1 matched, 0 skipped',
    );
  });

  it('asks about its other side where that came a fortnight later', async () => {
    const { api, checking, savings, show, doubts } = await startEverydayBook();
    await show('02-20 -20000 ORDER 4');
    await importLines(api, savings, ['03-07 20000 CREDIT 17']);
    const [{ id }] = await entries(api, `needsReview=true&realAccountId=${checking.realId}`);
    await api.post(`/entries/${id}/turn-into-transfer`, { realAccountId: savings.realId });
    expect((await doubts()).count).toBe(1);
  });
});

describe('a row that is made a transfer', () => {
  const ways = {
    'in Review': (api, row, _from, to) =>
      api.post(`/entries/${row.id}/turn-into-transfer`, { realAccountId: to.realId }),
    'in the editor': (api, { id, date }, from, to) =>
      api.put(`/entries/${id}`, { date, parts: [{ amount: 20_000, sourceId: from.id, targetId: to.id }] }),
    'by a patch': (api, row, _from, to) => api.patch(`/transactions/${row.id}`, { targetId: to.id }),
  };

  for (const [way, turn] of Object.entries(ways)) {
    it(`joins its other side, ${way}`, async () => {
      const { api, checking, savings, show, spent } = await startEverydayBook();
      await importLines(api, savings, ['03-04 20000 CREDIT 8817']);
      await show('03-02 -20000 STANDING ORDER');
      await turn(
        api,
        (await entries(api, `needsReview=true&realAccountId=${checking.realId}`))[0],
        checking,
        savings,
      );
      expect([await spent(), await bankBalance(api, savings)]).toEqual([20_000, 70_000]);
      expect(await entries(api, 'needsReview=true')).toEqual([]);
    });

    it(`joins a transfer that has waited for six weeks, ${way}`, async () => {
      const { api, checking, savings, show, spent } = await startEverydayBook();
      await api.move(checking, savings, 20_000, { date: '2026-01-20' });
      await show('03-02 -20000 STANDING ORDER');
      await turn(api, (await entries(api, 'needsReview=true'))[0], checking, savings);
      expect([await spent(), await bankBalance(api, savings)]).toEqual([20_000, 70_000]);
    });

    it(`leaves a newer opening balance true, ${way}`, async () => {
      const { api, checking, show } = await startEverydayBook();
      const depot = await api.addBank('Depot', 70_000, { openingDate: '2026-03-10' });
      await show('03-02 -20000 STANDING ORDER');
      await turn(api, (await entries(api, 'needsReview=true'))[0], checking, depot);
      expect(await bankBalance(api, depot)).toBe(70_000);
    });
  }
});

describe('a row that is typed for a day before the opening balance', () => {
  async function typeBeforeOpening(more = {}) {
    const { api } = await startTestServer();
    const bank = await api.addBank('Checking', 100_000, { openingDate: '2026-03-10' });
    const request = {
      date: '2026-03-08',
      payee: 'Bakery',
      parts: [{ amount: 500, sourceId: bank.id }],
      ...more,
    };
    const preview = await api.post('/entries/preview', request);
    return { api, bank, preview, typed: await api.post('/entries', request) };
  }

  it('comes out of that balance once a statement shows it', async () => {
    const { api, bank, preview } = await typeBeforeOpening();
    expect(preview.newerOpenings).toEqual([{ realAccountId: bank.realId, statedOn: '2026-03-10' }]);
    expect(await bankBalance(api, bank)).toBe(99_500);
    await importLines(api, bank, ['03-09 -500 BAKERY']);
    expect(await bankBalance(api, bank)).toBe(100_000);
  });

  it('counts on top again, and waits for its bank, once the user takes that back', async () => {
    const { api, bank, typed } = await typeBeforeOpening({ inOpeningBalance: true });
    await api.patch(`/transactions/${typed.id}`, { inOpeningBalance: false });
    const [{ state, bookedOn }] = (await api.get(`/entries/${typed.id}`)).bankMovements;
    expect([await bankBalance(api, bank), state, bookedOn]).toEqual([99_500, 'uncleared', null]);
  });

  it("does so at once if the user says so, and today's balance stays through an import, an edit and a deletion", async () => {
    const { api, bank, typed } = await typeBeforeOpening({ inOpeningBalance: true });
    const steps = [
      () => api.patch(`/transactions/${typed.id}`, { amount: 700, confirm: true }),
      () => importLines(api, bank, ['03-09 -700 BAKERY']),
      () => api.delete(`/entries/${typed.id}?confirm=true`),
    ];
    for (const step of steps) {
      expect(await bankBalance(api, bank)).toBe(100_000);
      await step();
    }
    expect(await bankBalance(api, bank)).toBe(100_000);
  });
});
