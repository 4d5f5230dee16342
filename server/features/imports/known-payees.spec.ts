import { startEverydayBook } from '../../testing/everyday-book.js';

describe('An imported row', () => {
  let api, checking, food;
  const importRows = (...rows) =>
    api.post('/imports', { statements: [{ realAccountId: checking.realId, rows }] });
  const hotel = {
    date: '2026-03-14',
    purchasedOn: '2026-03-02',
    amount: -9000,
    description: 'HOTEL LAKE 77',
  };
  const typeHotel = (date) => api.move(food, null, 9000, { date, payee: 'Hotel Lake' });

  beforeEach(async () => ({ api, checking, food } = await startEverydayBook()));

  for (const date of ['2026-03-02', '2026-03-14']) {
    it(`that was booked 12 days after the purchase matches what was typed for ${date}`, async () => {
      await typeHotel(date);
      expect((await importRows(hotel)).matched).toBe(1);
    });
  }

  it('counts once when its purchase is typed afterwards', async () => {
    await importRows(hotel);
    await typeHotel('2026-03-02');
    expect((await api.get('/entries?q=hotel')).items).toHaveSize(1);
  });

  it("is offered its payee's usual pot, also under a longer name and after one exception", async () => {
    const fun = await api.addPot('Fun');
    for (const [day, pot] of [
      ['03', food],
      ['10', food],
      ['17', fun],
    ])
      await api.move(pot, null, 500, {
        date: `2026-02-${day}`,
        payee: 'Corner Shop',
        realAccountId: checking.realId,
      });
    await importRows(
      { date: '2026-03-10', amount: -777, description: 'POS 12', payee: 'CORNER SHOP ULM' },
      { date: '2026-03-09', amount: -888, description: 'POS 13', payee: 'Corner Garage' },
    );
    expect((await api.get('/imports/review')).items.map(({ likelyAccountId }) => likelyAccountId)).toEqual([
      food.id,
      null,
    ]);
  });
});
