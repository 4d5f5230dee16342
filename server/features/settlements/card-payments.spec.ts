import { startEverydayBook } from '../../testing/everyday-book.js';
import { entries, importLines } from '../imports/testing/statements.js';

describe('paying a card', () => {
  async function bookWithCard(oldDebt = 0, terms = {}) {
    const book = await startEverydayBook();
    const { api, checking, food } = book;
    const card = await api.addBank('Visa', -oldDebt, { kind: 'card', ...terms });
    const pair = { fromRealAccountId: checking.realId, toRealAccountId: card.realId };
    return {
      ...book,
      card,
      pair,
      buy: (day: string, amount: number) =>
        api.move(food, null, amount, { date: `2026-${day}`, realAccountId: card.realId }),
      refund: (day: string, amount: number) =>
        api.move(null, food, amount, { date: `2026-${day}`, realAccountId: card.realId, refund: true }),
      pay: (day: string, amount: number, more = {}) =>
        api.post('/bank-transfers', { ...pair, date: `2026-${day}`, amount, ...more }),
      asked: async ({ realId } = card) => (await api.get(`/real-accounts/${realId}/cover`)).covered,
      bill: () => api.get(`/real-accounts/${card.realId}/bill`),
    };
  }

  it('pays for a purchase that gets its pot only later, also with old debt', async () => {
    const { api, checking, food, card, pay, asked } = await bookWithCard(50_000);
    await importLines(api, card, ['02-03 -8000 MARKET']);
    await pay('02-20', 8000);
    const [{ id }] = await entries(api, 'needsReview=true');
    await api.post('/entries/bulk-edit', { entries: [{ id }], accountId: food.id });
    expect([await asked(), await api.balance(checking), await api.balance(food)]).toEqual([
      0, 70_000, 22_000,
    ]);
  });

  it('is lowered by a refund exactly once', async () => {
    const { buy, refund, pay, asked } = await bookWithCard(50_000);
    await buy('02-01', 10_000);
    await refund('02-05', 3000);
    expect(await asked()).toBe(7000);
    await pay('02-20', 7000, { squareAll: true });
    await buy('03-01', 5000);
    expect(await asked()).toBe(5000);
  });

  it('leaves the rest covered when a payment is edited down', async () => {
    const { api, pair, buy, pay, asked } = await bookWithCard(50_000);
    await buy('02-01', 10_000);
    const { id, date } = await pay('02-20', 10_000, { squareAll: true });
    await api.put(`/bank-transfers/${id}`, { ...pair, date, amount: 6000, squareAll: true });
    expect(await asked()).toBe(4000);
  });

  it('takes the cover along when the debt moves to another card', async () => {
    const { api, checking, buy, pay, asked } = await bookWithCard();
    const amex = await api.addBank('Amex', 0, { kind: 'card' });
    await buy('02-01', 10_000);
    await pay('02-20', 10_000, { fromRealAccountId: amex.realId });
    expect([await asked(), await asked(amex), await api.balance(checking)]).toEqual([0, 10_000, 70_000]);
  });

  for (const more of [{}, { settlementAmount: 10_000 }]) {
    it(`records a settlement once from two tabs, given ${JSON.stringify(more)}`, async () => {
      const { api, pair, buy, spent } = await bookWithCard(50_000);
      await buy('02-01', 10_000);
      const request = { ...pair, date: '2026-03-15', amount: 10_000, squareAll: true, ...more };
      const answers = await Promise.all([1, 2].map(() => api.send('POST', '/bank-transfers', request)));
      expect(answers.map(({ status }) => status).sort()).toEqual([201, 409]);
      expect(await spent()).toBe(10_000);
    });
  }

  it('refuses a settlement that an automatic payment has made twelve days before', async () => {
    const { api, pair, buy, pay } = await bookWithCard();
    await buy('02-01', 10_000);
    await pay('03-03', 10_000);
    expect(
      await api.refusal('POST', '/bank-transfers', {
        ...pair,
        date: '2026-03-15',
        amount: 10_000,
        squareAll: true,
      }),
    ).toBe('409 stale_version');
  });

  it('is due for what the last statement held, less what has been paid since', async () => {
    const { checking, buy, pay, bill } = await bookWithCard(0, { statementDay: 28, dueDay: 20 });
    await buy('02-10', 10_000);
    await buy('03-02', 4000);
    await pay('03-10', 1500);
    expect(await bill()).toEqual({
      dueOn: '2026-03-20',
      closesOn: '2026-02-28',
      amount: 8500,
      fromRealAccountId: checking.realId,
    });
  });

  it('is due for a fixed amount, and never for more than the debt', async () => {
    const { api, card, bill } = await bookWithCard(50_000, { dueDay: 1, fixedPayment: 7500 });
    expect(await bill()).toEqual(jasmine.objectContaining({ dueOn: '2026-04-01', amount: 7500 }));
    await api.patch(`/real-accounts/${card.realId}`, { fixedPayment: 90_000 });
    expect((await bill()).amount).toBe(50_000);
  });

  it('counts a fixed payment that is made right after the statement', async () => {
    const { pay, bill } = await bookWithCard(50_000, { statementDay: 10, dueDay: 5, fixedPayment: 7500 });
    await pay('03-12', 7500);
    expect((await bill()).amount).toBe(0);
  });

  it('has terms only on a card', async () => {
    const { api, checking } = await bookWithCard();
    expect(await api.refusal('PATCH', `/real-accounts/${checking.realId}`, { dueDay: 5 })).toBe(
      '422 invalid_field',
    );
  });
});
