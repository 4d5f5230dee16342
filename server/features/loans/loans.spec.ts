import { startEverydayBook } from '../../testing/everyday-book.js';
import { recordDue } from '../recording/record-due.js';

describe('A loan', () => {
  let api, checking, food, loan, show, database, clock;
  const setTerms = (terms) =>
    api.put(`/real-accounts/${loan.realId}/loan`, { annualRate: '6', payment: 30_000, ...terms });
  const payoff = (query = '') => api.get(`/real-accounts/${loan.realId}/payoff${query}`);
  const pay = (amount, more = {}) =>
    api.post('/entries', {
      date: '2026-03-10',
      parts: [{ amount, sourceId: food.id, targetId: loan.id }],
      asPayment: true,
      ...more,
    });
  const partsOf = ({ transactions }) =>
    transactions.map(({ description, amount }) => `${description} ${amount}`.trim());

  beforeEach(async () => {
    ({ api, checking, food, show, database, clock } = await startEverydayBook());
    loan = await api.addBank('Car loan', -100_000, { kind: 'loan' });
  });

  it('is paid off month by month, with interest rounded each month', async () => {
    await setTerms();
    // Interest on 1000.00, 705.00, 408.53 and 110.57: 5.00, 3.53 (from 3.525), 2.04 and 0.55.
    const { points, ...plan } = await payoff();
    expect(plan).toEqual({
      payments: 4,
      lastDate: '2026-07-15',
      interest: 1112,
      next: { date: '2026-04-15', interest: 500, principal: 29_500 },
      saved: { payments: 0, interest: 0 },
    });
    expect(points.map(({ balance }) => balance)).toEqual([100_000, 70_500, 40_853, 11_057, 0]);
    expect((await payoff('?extra=25000')).saved).toEqual({ payments: 2, interest: 1112 - 728 });
  });

  it('goes by its due day, takes a rate of zero, and needs no payment once nothing is owed', async () => {
    await setTerms({ annualRate: '0', dueDay: 31 });
    expect(await payoff()).toEqual(
      jasmine.objectContaining({ payments: 4, lastDate: '2026-06-30', interest: 0 }),
    );
    await api.move(checking, loan, 100_000);
    expect(await payoff()).toEqual(
      jasmine.objectContaining({ payments: 0, lastDate: null, interest: 0, next: null }),
    );
  });

  it('refuses a payment that does not cover the interest, and names both', async () => {
    const { status, body } = await api.send('PUT', `/real-accounts/${loan.realId}/loan`, {
      annualRate: '6',
      payment: 500,
    });
    expect([status, body.errors[0].field, body.detail]).toEqual([
      422,
      'payment',
      jasmine.stringMatching(/interest is €5\.00.*payment of €5\.00/),
    ]);
    expect(
      await api.refusal('PUT', `/real-accounts/${loan.realId}/loan`, { annualRate: '0', payment: 1 }),
    ).toBe('422 invalid_field');
    await setTerms({ payment: 1000 });
    await api.move(loan, null, 200_000);
    expect(await api.refusal('GET', `/real-accounts/${loan.realId}/payoff`)).toBe('422 invalid_field');
    expect((await payoff('?extra=5000')).saved).toBeNull();
  });

  it('refuses a rate that is no number, and terms for another kind of account', async () => {
    for (const annualRate of ['-1', '6,25', '', 6, '1e2'])
      expect(
        await api.refusal('PUT', `/real-accounts/${loan.realId}/loan`, { annualRate, payment: 30_000 }),
      ).toBe('422 invalid_field');
    expect(
      await api.refusal('PUT', `/real-accounts/${checking.realId}/loan`, { annualRate: '1', payment: 1 }),
    ).toBe('422 invalid_field');
    expect(await api.refusal('GET', `/real-accounts/${loan.realId}/payoff`)).toBe('404 not_found');
  });

  it("has a month's payment split into interest and principal, which its bank sees as one", async () => {
    await setTerms();
    const entry = await pay(30_000, { payee: 'Motor Finance' });
    expect([partsOf(entry), entry.bankMovements.map(({ amount }) => amount)]).toEqual([
      ['Interest 500', 'Principal 29500'],
      [-30_000, 29_500],
    ]);
    expect((await api.get('/budget/2026-03')).pots[0].spent).toBe(30_000);
    expect((await api.get('/reports/income?from=2026-03-01')).spending.amount).toBe(500);
    expect(await show('03-11 -30000 MOTOR FINANCE')).toEqual(
      jasmine.objectContaining({ added: 0, matched: 1 }),
    );
  });

  it('takes a smaller amount as principal, and every amount once splitting is off or the terms are gone', async () => {
    await setTerms({ payment: 5000 });
    expect([partsOf(await pay(4999)), partsOf(await pay(5000, { asPayment: undefined }))]).toEqual([
      ['4999'],
      ['5000'],
    ]);
    await setTerms({ payment: 5000, splitsPayments: false });
    expect(partsOf(await pay(5000))).toEqual(['5000']);
    await api.delete(`/real-accounts/${loan.realId}/loan`);
    expect((await api.get(`/real-accounts/${loan.realId}`)).loan).toBeNull();
  });

  it('ends at zero with the smaller last payment of its plan', async () => {
    await setTerms();
    for (const date of ['2025-12-10', '2026-01-10', '2026-02-10'])
      await pay(0, { date, parts: [{ amount: 30_000, sourceId: checking.id, targetId: loan.id }] });
    expect([partsOf(await pay(11_112)), await api.balance(loan)]).toEqual([
      ['Interest 55', 'Principal 11057'],
      0,
    ]);
  });

  it('falls by all of a payment from a pot that has too little', async () => {
    const { bankMovements } = await pay(70_000);
    expect(bankMovements.map(({ amount }) => amount)).toEqual([-70_000, 70_000]);
  });

  it('does not ask again for a payment that was made a few days early', async () => {
    await setTerms({ dueDay: 17 });
    const { lastDate } = await payoff();
    await pay(30_000);
    expect(await payoff()).toEqual(
      jasmine.objectContaining({ lastDate, next: { date: '2026-04-17', interest: 353, principal: 29_647 } }),
    );
    await setTerms({ dueDay: 18 });
    expect((await payoff()).next.date).toBe('2026-03-18');
  });

  it('is paid by a schedule as the forecast and the plan say', async () => {
    await setTerms();
    await api.post('/schedules', {
      start: '2026-04-15',
      every: { unit: 'month', count: 1 },
      automatic: true,
      transaction: { amount: 30_000, sourceId: checking.id, targetId: loan.id },
    });
    const { points } = await api.get(`/real-accounts/${loan.realId}/forecast?to=2026-05-15&basis=scheduled`);
    clock.now = new Date('2026-05-15T12:00:00Z');
    await recordDue(database);
    expect([points.at(-1).balance, await api.balance(loan)]).toEqual([-40_853, -40_853]);
    const { items } = await api.get('/calendar/2026-05');
    expect(items.map(({ transaction }) => transaction.parts.map(({ amount }) => amount))).toEqual([[30_000]]);
  });

  it('is paid by imported rows that a rule makes transfers of', async () => {
    await setTerms();
    await api.post('/rules', { text: 'motor', accountId: food.id, transferRealAccountId: loan.realId });
    await show('03-10 -30000 MOTOR FINANCE', '02-10 -30000 MOTOR FINANCE');
    expect([await api.balance(loan), await api.balance(food)]).toEqual([-40_853, -30_000]);
    expect(await show('03-10 -30000 MOTOR FINANCE')).toEqual(
      jasmine.objectContaining({ added: 0, skipped: 1 }),
    );
  });

  it('charges interest once a month, however the payments are cut', async () => {
    await setTerms();
    await api.move(checking, food, 70_000);
    expect(partsOf(await pay(60_000, { date: '2026-02-10' }))).toEqual(['Interest 500', 'Principal 59500']);
    expect(partsOf(await pay(30_000, { date: '2026-02-20' }))).toEqual(['30000']);
    expect(await api.balance(loan)).toBe(-10_500);
  });

  it('is paid in full by a schedule, though the pot is empty', async () => {
    await setTerms({ splitsPayments: false });
    const pot = await api.addPot('Car');
    await api.move(checking, pot, 1000);
    const transaction = { amount: 30_000, sourceId: pot.id, targetId: loan.id };
    const { id } = await api.post('/schedules', { start: '2026-03-10', every: null, transaction });
    await api.post(`/schedules/${id}/occurrences/2026-03-10/record`, {});
    expect((await api.get(`/real-accounts/${loan.realId}`)).balance).toBe(-70_000);
  });
});
