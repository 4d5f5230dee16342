import { startEverydayBook } from '../../../testing/everyday-book.js';
import { entries } from '../../imports/testing/statements.js';

describe('a search by amount', () => {
  it('finds a split and a card payment by the amount that the bank shows', async () => {
    const { api, checking, food } = await startEverydayBook();
    const card = await api.addBank('Visa', -90_000, { kind: 'card' });
    const parts = [
      { amount: 3000, sourceId: food.id },
      { amount: 1250, sourceId: checking.id },
    ];
    const split = await api.post('/entries', { date: '2026-03-01', parts });
    await api.move(food, null, 700, { realAccountId: card.realId });
    const payment = await api.post('/bank-transfers', {
      fromRealAccountId: checking.realId,
      toRealAccountId: card.realId,
      amount: 9900,
      date: '2026-03-02',
    });
    const found = async (q) => (await entries(api, `q=${q}`)).map(({ id }) => id);
    expect([await found('42.50'), await found('12.50'), await found('99')]).toEqual([
      [split.id],
      [split.id],
      [payment.id],
    ]);
  });
});
