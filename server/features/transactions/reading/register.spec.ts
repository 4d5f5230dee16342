import { startEverydayBook } from '../../../testing/everyday-book.js';

describe('The log', () => {
  let api, checking, savings, food, type;
  const rows = async (query) => (await api.get(`/entries?${query}`)).items;

  beforeEach(async () => {
    ({ api, checking, savings, food, type } = await startEverydayBook());
    await type('03-02', 4500, 'bakery');
    await type('03-03', 120, 'Zoo');
    await api.move(null, checking, 900, { date: '2026-03-04', description: 'Écu found' });
    await api.move(food, await api.addPot('Fun'), 50, { date: '2026-03-05' });
    await api.move(savings, null, 70, { date: '2026-03-06', payee: 'Bakery' });
  });

  it('of a bank account holds what its bank sees and the moves to pots, with both running balances', async () => {
    const shown = await rows(`realAccountId=${checking.realId}&withMoves=true`);
    expect(
      shown.map(({ matchedAmount, balance, freeBalance }) => [matchedAmount, balance, freeBalance]),
    ).toEqual([
      [900, 96_280, 70_900],
      [-120, 95_380, 70_000],
      [-4500, 95_500, 70_000],
      [0, 100_000, 70_000],
      [100_000, 100_000, 100_000],
    ]);
  });

  it('of a bank account finds a purchase that a pot paid, and a move by its amount', async () => {
    const search = async (q) =>
      (await rows(`realAccountId=${checking.realId}&withMoves=true&q=${q}`)).map(({ date }) => date);
    expect([await search('bakery'), await search('300')]).toEqual([['2026-03-02'], ['2026-01-02']]);
  });

  it('sorts by amount, payee and date, both ways and across pages', async () => {
    const amounts = async (query) =>
      (await rows(`from=2026-03-01&${query}`)).map(({ matchedAmount }) => matchedAmount);
    expect(await amounts('sort=amount')).toEqual([-4500, -120, -70, 0, 900]);
    expect(await amounts('sort=-amount&offset=1&limit=2')).toEqual([0, -70]);
    expect(await amounts('sort=payee')).toEqual([0, -70, -4500, 900, -120]);
    expect(await amounts('sort=date')).toEqual([-4500, -120, 900, 0, -70]);
    expect(await api.refusal('GET', '/entries?sort=id')).toBe('422 invalid_field');
  });
});
