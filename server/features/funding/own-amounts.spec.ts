import { startEverydayBook } from '../../testing/everyday-book.js';

describe("The user's own amounts for a funding", () => {
  it('are unsafe by what they take from a bill, unless the pot pays that bill', async () => {
    const { api, checking, savings, food, schedule } = await startEverydayBook();
    await api.move(savings, null, 50_000);
    const fun = await api.addPot('Fun');
    await schedule('03-20', 90_000, 'Caterer');
    const unsafe = async (pot, amount) =>
      (
        await api.post('/fundings/preview', {
          sourceId: checking.id,
          shares: [{ accountId: pot.id, amount }],
        })
      ).unsafe;
    expect([await unsafe(fun, 10_000), await unsafe(fun, 25_000), await unsafe(food, 70_000)]).toEqual([
      0, 15_000, 0,
    ]);
  });
});
