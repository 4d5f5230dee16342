import { startEverydayBook } from '../../testing/everyday-book.js';

describe('The budget', () => {
  let api, checking, savings, food, fun;
  const assign = (pot, assigned, month = '2026-03') =>
    api.put(`/budget/${month}/pots/${pot.id}`, { assigned });
  const figures = async (pot, month = '2026-03') => {
    const { carried, assigned, spent, available } = (await api.get(`/budget/${month}`)).pots.find(
      ({ accountId }) => accountId === pot.id,
    );
    return [carried, assigned, spent, available];
  };
  const assignments = async () => (await api.get('/entries?q=assigned')).items;
  const fill = (by, more = {}) => api.post('/budget/2026-03/fills', { by, ...more });

  beforeEach(async () => {
    ({ api, checking, savings, food } = await startEverydayBook());
    fun = await api.addPot('Fun');
  });

  it('lists every pot with what it carried, was assigned, spent and has available', async () => {
    await api.move(food, null, 12_000);
    await api.move(null, food, 2000, { refund: true });
    const budget = await assign(food, 5000);
    expect([budget.from, budget.to, budget.leftToAssign]).toEqual(['2026-03-01', '2026-03-31', 115_000]);
    expect([await figures(food), await figures(fun)]).toEqual([
      [30_000, 5000, 10_000, 25_000],
      [0, 0, 0, 0],
    ]);
    expect([await figures(food, '2026-01'), await figures(food, '2026-04')]).toEqual([
      [0, 30_000, 0, 30_000],
      [25_000, 0, 0, 25_000],
    ]);
  });

  it('keeps one row for a cell that is changed five times, and none once it is back at zero', async () => {
    for (const amount of [100, 9000, 250, 80_000, 4000]) await assign(fun, amount);
    expect((await assignments()).map(({ date }) => date)).toEqual(['2026-03-15']);
    expect(await api.holdings(fun)).toEqual({ Checking: 4000 });
    await assign(fun, 0);
    expect([await assignments(), await api.balance(checking), await api.balance(savings)]).toEqual([
      [],
      70_000,
      50_000,
    ]);
    await api.post('/undo');
    expect(await api.balance(fun)).toBe(4000);
  });

  it('takes money where it is free, and gives it back where it lies, with no transfer at the bank', async () => {
    await assign(fun, 100_000);
    expect(await api.holdings(fun)).toEqual({ Checking: 70_000, Savings: 30_000 });
    await assign(fun, -90_000, '2026-04');
    expect([await api.holdings(fun), await api.balance(checking)]).toEqual([{ Savings: 10_000 }, 70_000]);
    expect((await assignments()).map(({ date, bankMovements }) => [date, bankMovements])).toEqual([
      ['2026-04-01', []],
      ['2026-03-15', []],
    ]);
    expect([await api.get('/settlements'), (await api.get('/waiting-transfers')).count]).toEqual([[], 0]);
  });

  it('covers a pot in the bank that it has overspent in, so that nothing is left to settle', async () => {
    await api.move(fun, null, 3000, { realAccountId: savings.realId });
    await assign(fun, 3000);
    expect([await api.holdings(fun), await api.get('/settlements')]).toEqual([{}, []]);
  });

  it('covers from a pot that lies in two banks out of the bank where the money was spent', async () => {
    const holiday = await api.addPot('Holiday');
    await assign(holiday, 90_000);
    expect(Object.keys(await api.holdings(holiday))).toHaveSize(2);
    await api.move(fun, null, 3000, { realAccountId: checking.realId });
    await api.post('/budget/2026-03/moves', { sourceId: holiday.id, targetId: fun.id, amount: 3000 });
    expect([await api.holdings(fun), await api.get('/settlements')]).toEqual([{}, []]);
  });

  it('lets more be assigned than is free, and shows it', async () => {
    expect((await assign(fun, 130_000)).leftToAssign).toBe(-10_000);
    await assign(fun, 120_000);
    expect([await api.balance(checking), await api.balance(savings)]).toEqual([0, 0]);
  });

  it('shows the debt on cards that no pot covers beside the free money', async () => {
    const visa = await api.addBank('Visa', -7000, { kind: 'card' });
    await api.move(fun, null, 2000, { realAccountId: visa.realId });
    expect((await api.get('/budget/2026-03')).uncoveredDebt).toBe(9000);
    expect(await assign(fun, 2000)).toEqual(
      jasmine.objectContaining({ uncoveredDebt: 7000, leftToAssign: 118_000 }),
    );
  });

  it('follows a month that starts on payday, also on the 31st', async () => {
    await api.patch('/book', { monthStartDay: 25 });
    await api.move(food, null, 700, { date: '2026-02-24' });
    await api.move(food, null, 300, { date: '2026-02-25' });
    const budget = await assign(food, 1000, '2026-02');
    expect([budget.from, budget.to, await figures(food, '2026-02')]).toEqual([
      '2026-02-25',
      '2026-03-24',
      [29_300, 1000, 300, 30_000],
    ]);
    await api.patch('/book', { monthStartDay: 31 });
    expect(await api.get('/budget/2026-02')).toEqual(
      jasmine.objectContaining({ from: '2026-02-28', to: '2026-03-30' }),
    );
  });

  it('moves money between two pots as one change', async () => {
    const budget = await api.post('/budget/2026-03/moves', {
      sourceId: food.id,
      targetId: fun.id,
      amount: 4000,
    });
    expect([budget.leftToAssign, budget.pots.map(({ assigned }) => assigned)]).toEqual([
      120_000,
      [-4000, 4000],
    ]);
    expect((await api.post('/undo')).summary).toBe('Moved €40.00 from Food to Fun');
    expect(await assignments()).toEqual([]);
  });

  it('fills as last month, by average spending, by goals, and to cover overspending', async () => {
    await assign(fun, 6000, '2026-02');
    await api.move(fun, null, 9000, { date: '2026-02-10' });
    await api.move(food, null, 9000, { date: '2026-02-10' });
    expect(await fill('overspending')).toEqual({
      changes: [{ accountId: fun.id, amount: 3000 }],
      unfunded: 0,
      otherCurrencies: [],
    });
    await fill('lastMonth');
    expect(await figures(fun)).toEqual([-3000, 6000, 0, 3000]);
    await fill('average');
    expect([(await figures(food))[1], (await figures(fun))[1]]).toEqual([4500, 9000]);
    await api.put(`/accounts/${fun.id}/goal`, { kind: 'monthly', amount: 10_000 });
    await api.put(`/accounts/${food.id}/goal`, { kind: 'monthly', amount: 10_000 });
    expect((await fill('goals', { accountIds: [fun.id] })).changes).toEqual([
      { accountId: fun.id, amount: 1000 },
    ]);
    expect((await api.get('/budget/2026-04')).pots.map(({ goal }) => goal.needed)).toEqual([10_000, 10_000]);
  });

  it('fills only with money that no bill needs, as its preview says', async () => {
    await api.post('/schedules', {
      start: '2026-03-28',
      transaction: { payee: 'Rent', amount: 100_000, sourceId: checking.id },
    });
    await api.put(`/accounts/${fun.id}/goal`, { kind: 'monthly', amount: 50_000 });
    const expected = {
      changes: [{ accountId: fun.id, amount: 20_000 }],
      unfunded: 30_000,
      otherCurrencies: [],
    };
    expect(await api.post('/budget/2026-03/fills/preview', { by: 'goals' })).toEqual(expected);
    expect(await fill('goals')).toEqual(expected);
  });

  it('keeps an archived pot in the months in which it was used', async () => {
    await api.post(`/accounts/${food.id}/close`, { targetId: checking.id });
    const idsIn = async (month) => (await api.get(`/budget/${month}`)).pots.map(({ accountId }) => accountId);
    expect([await idsIn('2026-02'), await idsIn('2026-04')]).toEqual([[food.id, fun.id], [fun.id]]);
  });

  it('refuses what is no month, no open pot and no whole amount', async () => {
    const refusal = (path, assigned = 1) => api.refusal('PUT', `/budget/${path}`, { assigned });
    expect([
      await refusal(`2026-13/pots/${fun.id}`),
      await refusal(`2026-03-01/pots/${fun.id}`),
      await refusal(`2026-03/pots/${checking.id}`),
      await refusal(`2026-03/pots/${fun.id}`, 1.5),
      await refusal('2026-03/pots/99'),
    ]).toEqual([...Array(4).fill('422 invalid_field'), '404 not_found']);
    expect((await api.get('/budget/2199-12')).to).toBe('2199-12-31');
  });
});
