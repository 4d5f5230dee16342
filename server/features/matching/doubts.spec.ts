import { sumAmounts } from '../../contract/money.js';
import { startEverydayBook } from '../../testing/everyday-book.js';
import { startTestServer } from '../../testing/test-server.js';
import { exported } from '../exports/testing/exported.js';
import { counts, entries, importLines } from '../imports/testing/statements.js';
import { findFaults } from '../verify/find-faults.js';

describe('a doubt', () => {
  async function dinnerWithTip() {
    const book = await startEverydayBook();
    const dinner = await book.type('03-01', 4000, 'Trattoria Roma', { description: 'Birthday' });
    await book.show('03-03 -4600 TRATTORIA ROMA 0042 @t1');
    const [pair] = (await book.doubts()).items;
    const answer = (verb: string) =>
      book.api.post(`/entries/${pair.entryId}/${verb}`, { otherId: pair.otherId });
    return { ...book, dinner, pair, answer };
  }

  it("is merged into the bank's amount and the user's pot and words, and one undo parts it", async () => {
    const { api, database, food, spent, doubts, show, pair, answer } = await dinnerWithTip();
    expect([pair.reason, await spent()]).toEqual(['otherAmount', 8600]);

    const merged = await answer('merge');
    expect([merged.payee, merged.description, merged.date]).toEqual([
      'Trattoria Roma',
      'Birthday',
      '2026-03-03',
    ]);
    expect(merged.bankMovements).toEqual([
      jasmine.objectContaining({ amount: -4600, bankId: 't1', state: 'cleared' }),
    ]);
    expect([await spent(), await api.balance(food), (await doubts()).count]).toEqual([4600, 25_400, 0]);
    expect(counts(await show('03-03 -4600 TRATTORIA ROMA 0042 @t1'))).toBe('0 added, 0 matched, 1 skipped');

    await api.post('/undo');
    expect([await spent(), await api.balance(food), (await doubts()).count]).toEqual([8600, 26_000, 1]);
    expect(await findFaults(database)).toEqual([]);
  });

  it('is not asked again once both are kept', async () => {
    const { spent, doubts, show, answer } = await dinnerWithTip();
    await answer('keep-both');
    await show('03-03 -4600 TRATTORIA ROMA 0042 @t1');
    expect([await spent(), (await doubts()).count]).toEqual([8600, 0]);
  });

  it('rests while one of its rows is deleted', async () => {
    const { api, dinner, doubts } = await dinnerWithTip();
    await api.delete(`/entries/${dinner.id}`);
    expect((await doubts()).count).toBe(0);
    await api.post('/undo');
    expect((await doubts()).count).toBe(1);
  });

  it('survives a restart, and an export into another book', async () => {
    const { api, book, stop, doubts } = await dinnerWithTip();
    const [before, json] = [await doubts(), await exported(api)];
    await stop();
    expect(await (await startTestServer({ book })).api.get('/duplicates')).toEqual(before);

    const { api: other } = await startTestServer();
    await other.post('/restore', Buffer.from(json));
    expect(await other.get('/duplicates')).toEqual(before);
  });

  it('arises too when the row is typed after its import', async () => {
    const { type, show, doubts } = await startEverydayBook();
    await show('03-03 -4600 TRATTORIA ROMA 0042');
    await type('03-01', 4000, 'Trattoria Roma');
    expect((await doubts()).count).toBe(1);
  });

  it("teaches cash the bank's name for a payee", async () => {
    const { api, type, show, doubts, spent } = await startEverydayBook();
    await type('02-01', 8000, 'Vet');
    await show('02-02 -8000 NORTHSIDE ANIMAL 17');
    const [pair] = (await doubts()).items;
    expect(pair.reason).toBe('otherName');
    await api.post(`/entries/${pair.otherId}/merge`, { otherId: pair.entryId });

    await type('03-01', 3000, 'Vet');
    expect(counts(await show('03-02 -3000 NORTHSIDE ANIMAL 58'))).toBe('0 added, 1 matched, 0 skipped');
    expect(await spent()).toBe(11_000);
  });

  it('is answered by a choice in the preview', async () => {
    const { api, checking, type, doubts, spent } = await startEverydayBook();
    await type('03-01', 4000, 'Trattoria');
    await type('03-01', 900, 'Cinema');
    await importLines(api, checking, ['03-02 -4600 TRATTORIA', '03-02 -900 UCI 7'], {
      choices: { 0: 'match', 1: 'add' },
    });
    expect([await spent(), (await doubts()).count]).toEqual([6400, 0]);
  });

  for (const [verb, dueDates, foodLeft] of [
    ['merge', [], 26_500],
    ['keep-both', ['2026-03-05'], 30_000],
  ] as const) {
    it(`about an occurrence leaves it due until the answer, here ${verb}`, async () => {
      const book = await startEverydayBook();
      const { id } = await book.schedule('03-05', 3500, 'Gym');
      await book.show('03-05 -3500 FITX GMBH');
      const [{ entryId, amount }] = (await book.doubts()).occurrences;
      expect([amount, await book.dueDates()]).toEqual([-3500, ['2026-03-05']]);

      await book.api.post(`/schedules/${id}/occurrences/2026-03-05/${verb}`, { entryId });
      expect(await book.dueDates()).toEqual(dueDates);
      expect([await book.spent(), await book.api.balance(book.food), (await book.doubts()).count]).toEqual([
        3500,
        foodLeft,
        0,
      ]);
    });
  }
});

describe('a merge by hand', () => {
  it('keeps a split, and brings it to the amount of the bank', async () => {
    const { api, food, show, spent } = await startEverydayBook();
    const home = await api.addPot('Home');
    const parts = [
      { amount: 3000, sourceId: food.id },
      { amount: 1000, sourceId: home.id, realAccountId: 1 },
    ];
    const split = await api.post('/entries', { date: '2026-01-10', payee: 'Market', parts });
    await show('03-03 -4400 XK 42');
    const [row] = await entries(api, 'needsReview=true');
    const merged = await api.post(`/entries/${row.id}/merge`, { otherId: split.id });
    expect(merged.transactions.map(({ sourceId }) => sourceId)).toEqual([food.id, home.id]);
    expect([sumAmounts(merged.transactions), await spent()]).toEqual([4400, 4400]);
  });

  it('refuses rows that cannot be one payment, and changes nothing', async () => {
    const { api, checking, savings, type } = await startEverydayBook();
    const { id } = await type('03-01', 500, 'Bakery');
    const elsewhere = await api.move(savings, null, 500);
    const [opening] = await entries(api, `kind=opening&realAccountId=${checking.realId}`);
    const { revision } = await api.get('/book');
    for (const otherId of [id, elsewhere.id, opening.id])
      expect(await api.refusal('POST', `/entries/${id}/merge`, { otherId }))
        .withContext(`${otherId}`)
        .toMatch(/^4(09|22)/);
    expect(await api.refusal('POST', `/entries/${id}/merge`, { otherId: 999 })).toMatch(/^404/);
    expect((await api.get('/book')).revision).toBe(revision);
  });

  it('asks before it takes away a reconciled row', async () => {
    const { api, checking, type, spent } = await startEverydayBook();
    const rows = [await type('03-01', 500, 'Bakery'), await type('03-02', 500, 'Bakery')];
    for (const { id } of rows)
      await api.patch(`/entries/${id}/bank-movements/${checking.realId}`, { state: 'reconciled' });
    const [path, otherId] = [`/entries/${rows[0].id}/merge`, rows[1].id];
    expect(await api.refusal('POST', path, { otherId })).toBe('409 movement_confirmed');
    await api.post(path, { otherId, confirm: true });
    expect(await spent()).toBe(500);
  });
});
