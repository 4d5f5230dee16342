import { startEverydayBook } from '../../testing/everyday-book.js';
import { MONTHLY } from '../schedules/testing/household.js';

describe('a proposal for funding', () => {
  /** €700 are free in Checking, of which the rent needs €500. Food is €20 overspent. */
  async function bookBeforeRent(monthlyGoal: number) {
    const { api, checking, food } = await startEverydayBook();
    await api.post('/schedules', {
      start: '2026-03-25',
      every: MONTHLY,
      transaction: { payee: 'Landlord', amount: 50_000, sourceId: checking.id },
    });
    await api.post('/schedules', {
      start: '2026-03-28',
      every: MONTHLY,
      transaction: { payee: 'Employer', amount: 250_000, targetId: checking.id },
    });
    const [fun, bike] = [await api.addPot('Fun'), await api.addPot('Bike')];
    await api.put(`/accounts/${fun.id}/goal`, { kind: 'monthly', amount: monthlyGoal });
    await api.put(`/accounts/${bike.id}/goal`, { kind: 'amount', amount: 900_000 });
    await api.move(food, null, 32_000);
    return async (needsOnly: boolean) => {
      const { shares, ...rest } = await api.post('/fundings/preview', { sourceId: checking.id, needsOnly });
      const amountOf = ({ id }) => shares.find(({ accountId }) => accountId === id).amount;
      return { ...rest, amounts: [food, fun, bike].map(amountOf) };
    };
  }

  it("meets this month's needs and covers overspending, and shares out the rest only on request", async () => {
    const propose = await bookBeforeRent(5000);
    expect(await propose(true)).toEqual(
      jasmine.objectContaining({ amounts: [2000, 5000, 0], spare: 13_000 }),
    );
    expect((await propose(false)).amounts).toEqual([2000, 5000, 13_000]);
  });

  it('leaves the account what it needs to pay a card, however much lies elsewhere', async () => {
    const { api, checking, food } = await startEverydayBook();
    await api.addBank('Visa', -40_000, { kind: 'card', dueDay: 18 });
    await api.put(`/accounts/${food.id}/goal`, { kind: 'monthly', amount: 90_000 });
    expect((await api.post('/fundings/preview', { sourceId: checking.id })).shares[0].amount).toBe(30_000);
  });

  it('leaves the rent alone', async () => {
    const propose = await bookBeforeRent(60_000);
    expect(await propose(false)).toEqual(
      jasmine.objectContaining({ amounts: [2000, 18_000, 0], unfunded: 42_000 }),
    );
  });
});

describe('a funding', () => {
  it('records the scheduled one that it stands for', async () => {
    const { api, checking, food, dueDates } = await startEverydayBook();
    const transaction = { amount: 20_000, sourceId: checking.id, targetId: food.id };
    await api.post('/schedules', { start: '2026-03-14', every: MONTHLY, transaction });
    await api.post('/fundings', { sourceId: checking.id, shares: [{ accountId: food.id, amount: 20_000 }] });
    expect([await dueDates(), await api.balance(food)]).toEqual([[], 50_000]);
  });
});
