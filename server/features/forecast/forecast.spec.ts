import { sumAmounts } from '../../contract/money.js';
import { startHousehold } from '../schedules/testing/household.js';

/** The points at which the balance changes, as { '03-15': 1000 }. */
async function stepsOf(api, subject: string, to = '2026-05-01') {
  const { points } = await api.get(`${subject}/forecast?to=${to}`);
  return Object.fromEntries(
    points
      .filter(({ balance }, index) => balance !== points[index - 1]?.balance)
      .map(({ date, balance }) => [date.slice(5), balance]),
  );
}

describe('the forecast', () => {
  it('counts schedules and future-dated rows on their days, and what is overdue today', async () => {
    const { api, checking, schedule } = await startHousehold();
    const { id } = await schedule({ start: '2026-03-01' });
    await api.patch(`/schedules/${id}/occurrences/2026-05-01`, { skipped: true });
    await api.move(null, checking, 40, { date: '2026-03-20' });
    await api.move(checking, null, 7, { date: '2030-01-01' });
    const { revision } = await api.get('/book');

    const expected = { '03-15': 900, '03-20': 940, '04-01': 840 };
    for (const subject of ['/book', `/accounts/${checking.id}`, `/real-accounts/${checking.realId}`])
      expect(await stepsOf(api, subject))
        .withContext(subject)
        .toEqual(expected);
    const { points } = await api.get('/book/forecast');
    expect([points.length, points.at(-1).date]).toEqual([366, '2027-03-15']);
    expect((await api.get('/book')).revision).toBe(revision);
  });

  it('comes true when everything is recorded as scheduled', async () => {
    const { api, clock, checking, savings, pot, schedule } = await startHousehold();
    const card = await api.addBank('Card', 0, { kind: 'card' });
    const flows = [
      ['2026-03-16', { amount: 90, sourceId: checking.id, targetId: pot.id }],
      ['2026-03-18', { amount: 30, sourceId: pot.id, realAccountId: card.realId }],
      ['2026-03-20', { amount: 70, sourceId: pot.id, targetId: savings.id }],
      ['2026-03-25', { amount: 50, sourceId: checking.id, targetId: card.id }],
    ] as const;
    for (const [start, transaction] of flows) await schedule({ start, transaction });
    const subjects = [
      ...[checking, savings, card, pot].map(({ id }) => `/accounts/${id}`),
      ...[checking, savings, card].map(({ realId }) => `/real-accounts/${realId}`),
    ];
    const readAll = (path: string) =>
      Promise.all(subjects.map(async (subject) => (await api.get(subject + path)).points));
    const forecasts = await readAll('/forecast?to=2026-05-31');
    expect(await stepsOf(api, `/real-accounts/${checking.realId}`, '2026-03-31')).toEqual({
      '03-15': 1000,
      '03-20': 930,
      '03-25': 880,
    });

    clock.now = new Date('2026-05-31T12:00:00Z');
    for (const { scheduleId, scheduledOn } of await api.get('/occurrences?to=2026-05-31'))
      await api.post(`/schedules/${scheduleId}/occurrences/${scheduledOn}/record`, {});
    expect(await readAll('/history?from=2026-03-15&to=2026-05-31&interval=day')).toEqual(forecasts);
  });

  it('refuses a date in the past or beyond a year, and an unknown account', async () => {
    const { api } = await startHousehold();
    expect(await api.refusal('GET', '/book/forecast?to=2026-03-14')).toBe('422 invalid_field');
    expect(await api.refusal('GET', '/book/outlook?to=2027-03-16')).toBe('422 invalid_field');
    expect(await api.refusal('GET', '/accounts/99/forecast')).toBe('404 not_found');
    expect(await api.refusal('GET', '/real-accounts/99/forecast')).toBe('404 not_found');
  });
});

describe('the outlook', () => {
  it('names the first day below zero of real accounts and pots, but not of cards and loans', async () => {
    const { api, checking, pot, schedule } = await startHousehold();
    await api.addBank('Card', -50, { kind: 'card' });
    await api.addBank('Mortgage', -9000, { kind: 'loan' });
    await api.move(checking, pot, 400);
    await schedule({ start: '2026-04-01', transaction: { amount: 400, sourceId: pot.id } });

    expect((await api.get('/book/outlook')).shortfalls).toEqual([
      { accountId: pot.id, realAccountId: null, date: '2026-05-01', balance: -400 },
      { accountId: null, realAccountId: checking.realId, date: '2026-06-01', balance: -250 },
    ]);
  });

  it('gives what is safe to spend until the next income, without loans, assets and what pots hold', async () => {
    const { api, checking, pot, rent, schedule } = await startHousehold();
    const safeToSpend = async () => {
      const { lines, ...figures } = (await api.get('/book/outlook')).safeToSpend;
      expect(sumAmounts(lines)).toBe(figures.amount);
      return figures;
    };
    const house = await api.addBank('House', 90_000, { kind: 'asset' });
    await api.addBank('Mortgage', -9000, { kind: 'loan' });
    await api.addBank('Card', -50, { kind: 'card' });
    await api.move(checking, pot, 200);
    await schedule({ start: '2026-03-18' });
    await schedule({ start: '2026-03-19', transaction: { ...rent, amount: 230, sourceId: pot.id } });
    await schedule({ start: '2026-03-16', transaction: { amount: 500, targetId: house.id } });
    await schedule({ start: '2026-03-20', transaction: { amount: 5, targetId: checking.id, refund: true } });
    await schedule({ start: '2026-03-25' });
    expect(await safeToSpend()).toEqual({
      free: 750,
      amount: 525,
      through: '2026-04-15',
      nextIncomeOn: null,
    });

    await schedule({ start: '2026-03-25', transaction: { amount: 2000, targetId: checking.id } });
    expect(await safeToSpend()).toEqual({
      free: 750,
      amount: 620,
      through: '2026-03-24',
      nextIncomeOn: '2026-03-25',
    });

    await api.move(null, checking, 1500, { date: '2026-03-19' });
    expect(await safeToSpend()).toEqual({
      free: 750,
      amount: 650,
      through: '2026-03-18',
      nextIncomeOn: '2026-03-19',
    });
  });
});
