import { MONTHLY, startHousehold } from './testing/household.js';

describe('a schedule', () => {
  it('waits for a click and leaves weekends alone, unless it happens once', async () => {
    const { api, checking, schedule, openDates } = await startHousehold();
    const monthly = await schedule({ start: '2026-01-31' });
    expect(monthly).toEqual(jasmine.objectContaining({ automatic: false, weekend: 'keep', end: null }));
    expect(await openDates(monthly)).toEqual(['2026-01-31', '2026-02-28', '2026-03-31', '2026-04-30']);
    expect(await api.balance(checking)).toBe(1000);

    const once = await schedule({ start: '2026-04-02', every: undefined });
    expect(once.automatic).toBeTrue();
    expect(await openDates(once, '2199-12-31')).toEqual(['2026-04-02']);
    expect(await api.get('/schedules')).toEqual([monthly, once]);
  });

  it('lists an occurrence by the day that the weekend rule gives it', async () => {
    const { schedule, openDates } = await startHousehold();
    const before = await schedule({ weekend: 'before' });
    expect(await openDates(before, '2026-02-27')).toEqual(['2026-01-30', '2026-02-27']);
    const after = await schedule({ weekend: 'after', end: '2026-03-01' });
    expect(await openDates(after, '2026-03-01')).toEqual(['2026-02-02']);
    expect(await openDates(after)).toEqual(['2026-02-02', '2026-03-02']);
  });

  it('answers nonsense with an error on the field', async () => {
    const { api, rent, checking, pot } = await startHousehold();
    const cases = [
      [{ every: { unit: 'month', count: 0 } }, 'invalid_field every.count'],
      [{ every: { unit: 'month', count: 1.5 } }, 'invalid_field every.count'],
      [{ every: { unit: 'fortnight', count: 1 } }, 'invalid_field every.unit'],
      [{ every: { ...MONTHLY, day: 31 } }, 'invalid_field every.day'],
      [{ every: { unit: 'week', count: 1, day: 1 } }, 'invalid_field every.day'],
      [{ start: '2026-02-30' }, 'invalid_field start'],
      [{ end: '2026-01-31' }, 'invalid_field end'],
      [{ weekend: 'never' }, 'invalid_field weekend'],
      [{ transaction: { ...rent, date: '2026-02-01' } }, 'invalid_field transaction.date'],
      [{ transaction: { ...rent, amount: -1 } }, 'invalid_field transaction.amount'],
      [{ transaction: { sourceId: checking.id } }, 'invalid_field transaction.amount'],
      [{ transaction: { amount: 1, parts: [rent] } }, 'invalid_field transaction.amount'],
      [{ transaction: { amount: 1 } }, 'no_account transaction.sourceId'],
      [{ transaction: { ...rent, targetId: checking.id } }, 'same_account transaction.targetId'],
      [{ transaction: { ...rent, sourceId: pot.id } }, 'real_account_required transaction.realAccountId'],
      [
        { transaction: { parts: [rent, { ...rent, sourceId: 99 }] } },
        'unknown_account transaction.parts.1.sourceId',
      ],
    ] as const;
    for (const [wrong, expected] of cases) {
      const request = { transaction: rent, start: '2026-02-01', every: MONTHLY, ...wrong };
      const { status, body } = await api.send('POST', '/schedules', request);
      expect(`${status} ${body.code} ${body.errors[0].field}`).toBe(`422 ${expected}`);
    }
    expect(await api.get('/schedules')).toEqual([]);
    expect(await api.refusal('GET', '/schedules/7/occurrences?to=2026-05-01')).toBe('404 not_found');
  });

  it('pays from the same bank when its pot has run empty', async () => {
    const { api, rent, checking, pot, schedule } = await startHousehold();
    await api.move(checking, pot, 100);
    const { id } = await schedule({ transaction: { ...rent, sourceId: pot.id } });
    await api.post(`/schedules/${id}/occurrences/2026-02-01/record`, {});
    await api.post(`/schedules/${id}/occurrences/2026-03-01/record`, {});
    expect(await api.holdings(pot)).toEqual({ Checking: -100 });
  });

  it('takes other dates only after the last recorded one', async () => {
    const { api, schedule, openDates } = await startHousehold();
    const rent = await schedule();
    const path = `/schedules/${rent.id}`;
    await api.post(`${path}/occurrences/2026-02-01/record`, {});
    expect(await api.refusal('PATCH', path, { start: '2026-01-03' })).toBe('422 invalid_field');

    await api.patch(path, { every: { unit: 'week', count: 4 } });
    expect(await openDates(rent)).toEqual(['2026-03-01', '2026-03-29', '2026-04-26']);
    await api.patch(path, { start: '2026-03-03', every: MONTHLY, end: '2026-04-02' });
    expect(await openDates(rent)).toEqual(['2026-03-03']);
  });

  it('leaves its entries when deleted, and comes back as it was', async () => {
    const { api, schedule, openDates, loggedDates } = await startHousehold();
    const rent = await schedule();
    await api.post(`/schedules/${rent.id}/occurrences/2026-02-01/record`, {});
    await api.delete(`/schedules/${rent.id}`);
    expect(await api.get('/schedules')).toEqual([]);
    expect(await loggedDates()).toEqual(['2026-02-01']);

    expect((await api.post('/undo')).summary).toBe('Deleted a schedule: Rent');
    expect(await openDates(rent)).toEqual(['2026-03-01', '2026-04-01']);
  });
});
