import { startEverydayBook } from '../../testing/everyday-book.js';

describe('loans and assets', () => {
  const MARCH = 'from=2026-03-01&to=2026-03-15';

  async function bookWithLoanAndHouse() {
    const book = await startEverydayBook();
    const { api, checking, food } = book;
    const loan = await api.addBank('Loan', -900_000, { kind: 'loan' });
    const house = await api.addBank('House', 2_000_000, { kind: 'asset', openingDate: '2026-03-01' });
    const rates = await api.addPot('Rates');
    await api.put(`/accounts/${rates.id}/goal`, { kind: 'monthly', amount: 25_000 });
    await api.move(null, checking, 200_000, { payee: 'Employer' });
    await api.move(food, null, 4000);
    await api.move(checking, rates, 25_000);
    await api.move(rates, loan, 25_000, { date: '2026-03-02' });
    await api.move(null, house, 100_000, { date: '2026-03-03' });
    return { ...book, rates, house };
  }

  it('count a payment into them as spent by its pot, so that its goal needs no more', async () => {
    const { api, rates } = await bookWithLoanAndHouse();
    expect((await api.get('/goals'))[0].needed).toBe(0);
    const [month] = (await api.get(`/reports/pots?${MARCH}`)).pots.find(({ id }) => id === rates.id).months;
    expect([month.putIn, month.spent, month.capital, month.left].map(({ amount }) => amount)).toEqual([
      25_000, 25_000, 25_000, 0,
    ]);
  });

  it('stand apart from income and spending', async () => {
    const { api } = await bookWithLoanAndHouse();
    const { income, spending, capital } = await api.get(`/reports/income?${MARCH}`);
    expect([income, spending, capital].map(({ amount }) => amount)).toEqual([200_000, 4000, 25_000]);
  });

  it('explain the change in net worth, which is the same in the graph and leaves out opening balances', async () => {
    const { api } = await bookWithLoanAndHouse();
    const { change, income, spending, valuation, opening } = await api.get(`/reports/net-worth?${MARCH}`);
    expect([change, income, spending, valuation, opening].map(({ amount }) => amount)).toEqual([
      296_000, 200_000, 4000, 100_000, 2_000_000,
    ]);
    for (const interval of ['day', 'week', 'month'])
      expect(await api.get(`/book/history?${MARCH}&interval=${interval}`)).toEqual(
        jasmine.objectContaining({ startBalance: -750_000, change: 296_000 }),
      );
  });

  it('count what a payee pays into an asset as income', async () => {
    const { api, house } = await bookWithLoanAndHouse();
    await api.move(null, house, 7000, { payee: 'Tenant' });
    expect((await api.get(`/reports/income?${MARCH}`)).income.amount).toBe(207_000);
  });
});
