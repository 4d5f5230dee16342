import { addDays } from '../../contract/dates.js';
import { startEverydayBook } from '../../testing/everyday-book.js';
import { startTestServer } from '../../testing/test-server.js';
import { Random } from '../demo/random.js';
import { MONTHLY } from '../schedules/testing/household.js';

describe('the likely forecast', () => {
  const gainOf = async (api, subject = '/book', query = '') => {
    const { points } = await api.get(`${subject}/forecast?to=2026-04-14${query}`);
    return points.at(-1).balance - points[0].balance;
  };

  /** Some €10 a day since New Year, in amounts that follow no rhythm. */
  async function bookWithHabits(isByCard = false) {
    const book = await startEverydayBook();
    const payer = isByCard ? await book.api.addBank('Visa', 0, { kind: 'card', dueDay: 25 }) : book.checking;
    const random = new Random(5);
    const transactions = Array.from({ length: 73 }, (_, day) => ({
      date: addDays('2026-01-02', day),
      description: `Shop ${random.pick([...'abcdefghijklmnop'])}`,
      amount: random.between(200, 1800),
      sourceId: payer.id,
    }));
    await book.api.post('/transactions/batch', { transactions });
    return { ...book, payer };
  }

  it('counts usual spending within a band, unless it is asked for the schedules alone', async () => {
    const { api } = await bookWithHabits();
    expect(await gainOf(api)).toBeCloseTo(-30_000, -4);
    const { points, band, rough } = await api.get('/book/forecast?to=2026-04-14');
    expect([
      band.at(-1).low < points.at(-1).balance,
      band.at(-1).high > points.at(-1).balance,
      rough,
    ]).toEqual([true, true, false]);
    expect(await gainOf(api, '/book', '&basis=scheduled')).toBe(0);
  });

  it('closes the band of a card that is paid in full, and never expects it in credit', async () => {
    const { api, payer } = await bookWithHabits(true);
    const { band } = await api.get(`/real-accounts/${payer.realId}/forecast`);
    expect(band.find(({ date }) => date === '2026-04-25')).toEqual({ date: '2026-04-25', low: 0, high: 0 });
    expect(Math.max(...band.map(({ high }) => high))).toBe(0);
  });

  it('counts the interest of a scheduled loan payment once', async () => {
    const { api, checking } = await startEverydayBook();
    const loan = await api.addBank('Mortgage', -10_000_000, { kind: 'loan' });
    await api.put(`/real-accounts/${loan.realId}/loan`, { annualRate: '6', payment: 60_000 });
    const payment = {
      payee: 'Home Bank',
      parts: [{ amount: 60_000, sourceId: checking.id, targetId: loan.id }],
    };
    for (const date of ['2025-12-10', '2026-01-10', '2026-02-10', '2026-03-10'])
      await api.post('/entries', { ...payment, date, asPayment: true });
    await api.post('/schedules', { transaction: payment, start: '2026-04-10', every: MONTHLY });
    expect(await gainOf(api, `/real-accounts/${checking.realId}`)).toBe(-60_000);
  });

  it('does not warn that usual spending will empty a wallet', async () => {
    const { api } = await startEverydayBook();
    const wallet = await api.addBank('Purse', 40_000, { kind: 'cash' });
    const random = new Random(5);
    for (let day = 0; day < 73; day += 2)
      await api.move(wallet, null, random.between(200, 1200), { date: addDays('2026-01-02', day) });
    expect((await api.get(`/real-accounts/${wallet.realId}/forecast`)).points.at(-1).balance).toBeLessThan(0);
    expect((await api.get('/book/outlook')).shortfalls).toEqual([]);
  });

  it('lets no single large purchase set the pace', async () => {
    const { api, checking } = await bookWithHabits();
    const before = await gainOf(api);
    await api.move(checking, null, 800_000, { date: '2026-02-10', description: 'Car' });
    expect(await gainOf(api)).toBe(before);
  });

  it('counts a bill once where a schedule covers its past payments', async () => {
    const { api, checking } = await bookWithHabits();
    const before = await gainOf(api);
    const rent = { payee: 'Landlord', amount: 5000, sourceId: checking.id };
    for (const month of ['01', '02', '03'])
      await api.move(checking, null, 5000, { ...rent, date: `2026-${month}-03` });
    expect(await gainOf(api)).toBe(before - 5000);
    await api.post('/schedules', { transaction: rent, start: '2026-04-03', every: MONTHLY });
    expect(await gainOf(api)).toBe(before - 5000);
  });

  it('counts a varying salary once where its schedule has another name, and a second salary too', async () => {
    const { api, checking } = await bookWithHabits();
    const before = await gainOf(api);
    const earn = (payee, date, amount) => api.move(null, checking, amount, { payee, date });
    await earn('ACME GMBH', '2026-01-28', 220_000);
    await earn('ACME GMBH', '2026-02-27', 290_000);
    await api.post('/schedules', {
      transaction: { payee: 'Salary', amount: 250_000, targetId: checking.id },
      start: '2026-03-28',
      every: MONTHLY,
    });
    expect(await gainOf(api)).toBe(before + 250_000);
    for (const month of ['01', '02', '03']) await earn('Beta School', `2026-${month}-12`, 240_000);
    expect(await gainOf(api)).toBe(before + 490_000);
  });

  it("keeps a shop's purchases although a schedule has a like name", async () => {
    const { api, checking } = await bookWithHabits();
    const before = await gainOf(api);
    await api.post('/schedules', {
      transaction: { payee: 'Shop Mobile', amount: 1000, sourceId: checking.id },
      start: '2026-04-01',
      every: MONTHLY,
    });
    expect(await gainOf(api)).toBeCloseTo(before - 1000, -3.7);
  });

  it('lets a schedule that happens once replace one regular bill, and no more', async () => {
    const { api, checking } = await bookWithHabits();
    const power = { payee: 'Power', sourceId: checking.id };
    for (const month of ['01', '02', '03'])
      await api.move(checking, null, 10_000, { ...power, date: `2026-${month}-03` });
    const last = async () => (await api.get('/book/forecast')).points.at(-1).balance;
    const before = await last();
    await api.post('/schedules', { transaction: { ...power, amount: 16_000 }, start: '2026-04-03' });
    expect(await last()).toBe(before - 6000);
  });

  it("goes by the time that the book knows of an account, and not by another's older row", async () => {
    const { api, savings } = await bookWithHabits();
    const before = await gainOf(api);
    await api.move(null, savings, 1, { date: '2025-04-01' });
    await api.patch('/transactions/1', { date: '2025-01-01', confirm: true });
    expect(await gainOf(api)).toBeCloseTo(before, -3);
  });

  it('stops paying a loan once it is paid off', async () => {
    const { api, checking } = await bookWithHabits();
    const loan = await api.addBank('Loan', -35_000, { kind: 'loan' });
    for (const month of ['01', '02', '03'])
      await api.move(checking, loan, 10_000, { date: `2026-${month}-03` });
    expect((await api.get(`/real-accounts/${loan.realId}/forecast`)).points.at(-1).balance).toBe(0);
  });

  for (const [what, terms, transfer, balances] of [
    ['today while it is overdue', { dueDay: 12 }, null, { '03-15': 0 }],
    [
      'in full beside a small standing order',
      { dueDay: 25 },
      { start: '2026-03-20', every: MONTHLY, amount: 2500 },
      { '03-24': -57_500, '03-25': 0 },
    ],
    [
      'once where its payment is planned for the day after',
      { dueDay: 25 },
      { start: '2026-03-26', amount: 60_000 },
      { '03-25': -60_000, '03-26': 0 },
    ],
    [
      'its fixed amount once a month beside a standing order for it',
      { dueDay: 25, fixedPayment: 10_000 },
      { start: '2026-03-27', every: MONTHLY, amount: 10_000 },
      { '04-30': -40_000 },
    ],
    [
      'by its standing order alone if it has no terms',
      {},
      { start: '2026-03-20', every: MONTHLY, amount: 2500 },
      { '04-30': -55_000 },
    ],
  ] as const) {
    it(`pays a card ${what}`, async () => {
      const { api, checking } = await startEverydayBook();
      const card = await api.addBank('Visa', -60_000, { kind: 'card', ...terms });
      if (transfer) {
        const { amount, ...timing } = transfer;
        await api.post('/schedules', {
          ...timing,
          transaction: { amount, sourceId: checking.id, targetId: card.id },
        });
      }
      const { points } = await api.get(`/real-accounts/${card.realId}/forecast`);
      expect(
        Object.fromEntries(points.slice(0, 60).map(({ date, balance }) => [date.slice(5), balance])),
      ).toEqual(jasmine.objectContaining(balances));
    });
  }

  it("goes by a pot's goal in a new book, and says that it is rough", async () => {
    const { api } = await startTestServer();
    await api.addBank('Checking', 100_000, { openingDate: '2026-03-01' });
    await api.put(`/accounts/${(await api.addPot('Food')).id}/goal`, { kind: 'monthly', amount: 30_000 });
    expect(await gainOf(api)).toBeCloseTo(-30_000, -3.3);
    expect((await api.get('/book/forecast')).rough).toBeTrue();
  });

  it("takes a card's bill from the bank on its due day, and warns if that is not enough", async () => {
    const { api, checking } = await startEverydayBook();
    await api.addBank('Visa', -120_000, { kind: 'card', dueDay: 25 });
    const { points } = await api.get(`/real-accounts/${checking.realId}/forecast?to=2026-03-25`);
    expect(points.slice(-2).map(({ balance }) => balance)).toEqual([100_000, -20_000]);
    expect((await api.get('/book/outlook')).shortfalls).toContain(
      jasmine.objectContaining({ realAccountId: checking.realId, date: '2026-03-25' }),
    );
  });

  it('raises no alarm for a bill whose pot is filled every month', async () => {
    const { api, checking, food, schedule } = await startEverydayBook();
    await api.post('/schedules', {
      transaction: { payee: 'Employer', amount: 200_000, targetId: checking.id },
      start: '2026-03-28',
      every: MONTHLY,
    });
    await schedule('04-05', 30_000, 'Landlord');
    expect((await api.get('/book/outlook')).shortfalls.length).toBe(1);
    await api.put(`/accounts/${food.id}/goal`, { kind: 'monthly', amount: 30_000 });
    expect((await api.get('/book/outlook')).shortfalls).toEqual([]);
  });
});
