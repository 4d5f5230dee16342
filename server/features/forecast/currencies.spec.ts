import { sumAmounts } from '../../contract/money.js';
import { startTravelBook } from '../../testing/travel-book.js';

const MONTHLY = { unit: 'month', count: 1 };

describe('Planning in several currencies', () => {
  it('assigns and fills each pot from the free money of its own currency', async () => {
    const { api, food, rate } = await startTravelBook();
    await rate('01-01', '0.9');
    const trip = await api.addPot('Trip', { currency: 'USD' });
    await api.put(`/accounts/${trip.id}/goal`, { kind: 'monthly', amount: 600_00 });
    await api.put(`/accounts/${food.id}/goal`, { kind: 'monthly', amount: 100_00 });

    expect(await api.post('/budget/2026-03/fills', { by: 'goals' })).toEqual({
      changes: [
        { accountId: food.id, amount: 100_00 },
        { accountId: trip.id, amount: 500_00 },
      ],
      unfunded: 0,
      otherCurrencies: [{ currency: 'USD', unfunded: 100_00 }],
    });
    const budget = await api.put(`/budget/2026-03/pots/${trip.id}`, { assigned: 450_00 });
    expect([budget.leftToAssign, budget.otherCurrencies]).toEqual([
      600_00,
      [{ currency: 'USD', leftToAssign: 50_00, uncoveredDebt: 0 }],
    ]);
    expect(await api.holdings(trip)).toEqual({ Dollars: 450_00 });
  });

  it('records each occurrence at the rate of its day, unless the schedule fixes both amounts', async () => {
    const { api, food, giro, dollars, rate } = await startTravelBook();
    await rate('01-01', '0.9');
    await rate('02-01', '0.8');
    await rate('03-01', '0.8');
    const recorded = async (transaction) => {
      const { id } = await api.post('/schedules', { start: '2026-01-10', every: MONTHLY, transaction });
      const record = async (date) =>
        (await api.post(`/schedules/${id}/occurrences/${date}/record`, {})).transactions[0].convertedAmount;
      return [await record('2026-01-10'), await record('2026-02-10')];
    };
    expect(await recorded({ amount: 10_00, sourceId: food.id, realAccountId: dollars.realId })).toEqual([
      9_00, 8_00,
    ]);
    expect(
      await recorded({ amount: 70_00, convertedAmount: 77_00, sourceId: giro.id, targetId: dollars.id }),
    ).toEqual([77_00, 77_00]);
    expect((await api.get('/calendar/2026-03')).expenses).toBe(8_00);
  });

  it('forecasts an account in its own currency, and the book and safe to spend at today’s rate', async () => {
    const { api, dollars, rate } = await startTravelBook();
    await rate('01-01', '0.006', 'JPY');
    await rate('01-01', '0.9');
    await api.addBank('Yen', 10_000, { currency: 'JPY' });
    await api.post('/schedules', {
      start: '2026-03-20',
      transaction: { amount: 100_00, sourceId: dollars.id },
    });
    const last = async (path) => (await api.get(`${path}/forecast?to=2026-03-31`)).points.at(-1).balance;
    expect([await last(`/accounts/${dollars.id}`), await last('/book')]).toEqual([
      400_00,
      1000_00 + 360_00 + 60_00,
    ]);
    const { safeToSpend } = await api.get('/book/outlook');
    expect([safeToSpend.amount, sumAmounts(safeToSpend.lines)]).toEqual([1120_00, 1120_00]);
  });

  it('expects a card to be paid by a bank in another currency', async () => {
    const { api, giro, rate } = await startTravelBook();
    await rate('01-01', '0.006', 'JPY');
    const card = await api.addBank('Card', -50_000, { kind: 'card', currency: 'JPY', dueDay: 25 });
    const last = async ({ realId }) =>
      (await api.get(`/real-accounts/${realId}/forecast?to=2026-03-31`)).points.at(-1).balance;
    expect([await last(card), await last(giro)]).toEqual([0, 700_00]);
  });

  it('takes a trip that is over for no habit', async () => {
    const { api, dollars, rate, dine } = await startTravelBook();
    await rate('01-01', '0.9');
    for (const day of ['05', '06', '08', '09']) await dine(100_00, { date: `2026-01-${day}` });
    expect((await api.get(`/accounts/${dollars.id}/forecast`)).points.at(-1).balance).toBe(100_00);
  });

  it('carries on a habit of paying abroad with each side in its own currency', async () => {
    const { api, giro, food, rate } = await startTravelBook();
    await rate('01-01', '0.006', 'JPY');
    const yen = await api.addBank('Yen', 900_000, { currency: 'JPY' });
    for (const date of ['01-03', '01-14', '01-19', '02-02', '02-20', '03-01', '03-12'])
      await api.move(food, null, 1000, { date: `2026-${date}`, realAccountId: yen.realId });
    const change = async (path) => {
      const { points } = await api.get(`${path}/forecast?to=2026-05-26`);
      return points.at(-1).balance - points[0].balance;
    };
    expect([
      await change(`/accounts/${yen.id}`),
      await change(`/accounts/${food.id}`),
      await change(`/real-accounts/${giro.realId}`),
    ]).toEqual([-7000, -42_00, 0]);
  });
});
