import { startEverydayBook } from '../../testing/everyday-book.js';
import { startTestServer } from '../../testing/test-server.js';
import { bankBalance, counts, entries, importLines, row, statement } from './testing/statements.js';

describe('a row that the bank changes', () => {
  it('is corrected where its id and text stay, and keeps its pot', async () => {
    const { api, food, show, spent } = await startEverydayBook();
    await show('03-02 -5000 HOTEL ASTOR @H7731');
    const [{ id }] = await entries(api, 'needsReview=true');
    await api.post('/entries/bulk-edit', { entries: [{ id }], accountId: food.id });
    await show('03-03 -5600 HOTEL ASTOR @H7731');
    expect([await spent(), await api.balance(food)]).toEqual([5600, 24_400]);

    expect(counts(await show('03-02 -5000 HOTEL ASTOR @H7731'))).toBe('0 added, 0 matched, 1 skipped');
    expect(await spent()).toBe(5600);
  });

  it('is another payment where only its id is the same', async () => {
    const { show, spent } = await startEverydayBook();
    await show('03-02 -5000 HOTEL ASTOR @1');
    await show('03-03 -700 BAKERY @1');
    expect(await spent()).toBe(5700);
  });

  it('is known again where the bank has moved it by a day', async () => {
    const { show, spent, doubts } = await startEverydayBook();
    await show('03-01 -100 KIOSK', '03-02 -5000 HOTEL ASTOR');
    await show('03-01 -100 KIOSK', '03-03 -5000 HOTEL ASTOR', '03-04 -700 BAKERY');
    expect([await spent(), (await doubts()).count]).toEqual([5800, 0]);
  });

  for (const [choice, date] of [
    ['match', '2026-03-03'],
    ['skip', '2026-03-02'],
  ]) {
    it(`has the date ${date} after the answer "${choice}" to a doubt about it`, async () => {
      const { api, checking, show } = await startEverydayBook();
      await show('03-02 -5000 HOTEL ASTOR');
      await importLines(api, checking, ['03-03 -5000 HOTEL ASTOR'], { choices: { 0: choice } });
      expect((await entries(api, 'q=hotel')).map((entry) => entry.date)).toEqual([date]);
    });
  }

  it('is not the next instalment', async () => {
    const { show, spent } = await startEverydayBook();
    await show('03-01 -100 KIOSK', '03-02 -5000 SOFA INSTALMENT 1/3');
    await show('03-01 -100 KIOSK', '03-04 -5000 SOFA INSTALMENT 2/3');
    expect(await spent()).toBe(10_100);
  });

  it('is replaced or taken back as an OFX file says, also if the old file comes again', async () => {
    const { api, checking, show, spent } = await startEverydayBook();
    const first = ['03-02 -5000 HOTEL @h1', '03-02 -900 CINEMA @c1'];
    await show(...first);
    const corrections = {
      rows: [{ ...row('03-04 -5600 HOTEL FINAL @h2'), replacesBankId: 'h1' }],
      withdrawnRows: [row('03-04 -900 CINEMA @c1')],
    };
    expect((await importLines(api, checking, [], corrections)).removed).toBe(1);
    expect(await spent()).toBe(5600);
    await show(...first);
    expect(await spent()).toBe(5600);
  });
});

describe("the bank's balance", () => {
  for (const [closing, expected] of [
    [95_400, 4600],
    [91_400, 8600],
  ]) {
    it(`never lets a payment be lost: at ${closing}, ${expected} have left the bank`, async () => {
      const { api, checking, type } = await startEverydayBook();
      await type('03-01', 4000, 'Trattoria');
      const lines = ['03-02 -4600 TRATTORIA', ...(closing === 91_400 ? ['03-02 -4000 TRATTORIA'] : [])];
      const { statements } = await importLines(api, checking, lines, { closing });
      const { bookBalance, waiting } = statements[0].comparison;
      expect(100_000 - (bookBalance - waiting)).toBe(expected);
    });
  }

  for (const [closing, balance] of [
    [100_000, 100_000],
    [99_300, 99_300],
  ]) {
    it(`says whether a row of the opening day came before the opening balance, here at ${closing}`, async () => {
      const { api } = await startTestServer();
      const bank = await api.addBank('Checking', 100_000, { openingDate: '2026-03-10' });
      await importLines(api, bank, ['03-10 -700 BAKERY'], { closing });
      expect(await bankBalance(api, bank)).toBe(balance);
    });
  }
});

describe('a row that was deleted', () => {
  it('is left out on request unless the user takes it, and otherwise comes back', async () => {
    const { api, checking, show, spent } = await startEverydayBook();
    const lines = ['03-02 -700 BAKERY'];
    await show(...lines);
    await api.delete(`/entries/${(await entries(api, 'needsReview=true'))[0].id}?confirm=true`);
    const previewOf = async (skipDeleted, more = {}) =>
      (await api.post('/imports/preview', { skipDeleted, statements: [statement(checking, lines, more)] }))
        .statements[0].rows[0];

    expect(await previewOf(true)).toEqual(
      jasmine.objectContaining({
        action: 'skip',
        counterpart: jasmine.objectContaining({ kind: 'deleted' }),
      }),
    );
    expect((await previewOf(true, { choices: { 0: 'add' } })).action).toBe('add');
    await show(...lines);
    expect(await spent()).toBe(700);
  });
});
