import { MONTHLY, startHousehold } from './testing/household.js';

describe('changing a schedule', () => {
  it('keeps what was skipped or changed when the series moves by a few days', async () => {
    const { api, schedule, rent } = await startHousehold();
    const { id } = await schedule({ start: '2026-04-01' });
    await api.patch(`/schedules/${id}/occurrences/2026-05-01`, { skipped: true });
    await api.patch(`/schedules/${id}/occurrences/2026-06-01`, { transaction: { ...rent, amount: 130 } });
    for (const [start, june] of [
      ['2026-04-03', '2026-06-03'],
      ['2026-03-29', '2026-05-29'],
    ]) {
      await api.patch(`/schedules/${id}`, { start });
      const occurrences = await api.get(`/occurrences?to=2026-06-10`);
      expect(
        occurrences
          .filter(({ skipped }) => !skipped)
          .map(({ date, transaction }) => [date, transaction.parts[0].amount]),
      ).toEqual([
        [start, 100],
        [june, 130],
      ]);
    }
  });

  it('keeps a skip in its week when a weekly series moves from Monday to Friday', async () => {
    const { api, schedule, openDates } = await startHousehold();
    const weekly = await schedule({ start: '2026-04-06', every: { unit: 'week', count: 1 } });
    await api.patch(`/schedules/${weekly.id}/occurrences/2026-04-13`, { skipped: true });
    await api.patch(`/schedules/${weekly.id}`, { start: '2026-04-10' });
    expect(await openDates(weekly)).toEqual(['2026-04-10', '2026-04-24']);
  });

  it('is refused for an older version, with the schedule as it is now', async () => {
    const { api, schedule } = await startHousehold();
    const { id, version } = await schedule();
    await api.patch(`/schedules/${id}`, { version, weekend: 'after' });
    const { status, body } = await api.send('PATCH', `/schedules/${id}`, { version, weekend: 'before' });
    expect([status, body.code, body.current.weekend]).toEqual([409, 'stale_version', 'after']);
    expect((await api.patch(`/schedules/${id}`, { weekend: 'before' })).version).toBe(version + 2);
  });
});

describe('the days of a schedule', () => {
  for (const [name, every, dates] of [
    ['the second Tuesday', { weekday: 2, nth: 2 }, ['02-10', '03-10', '04-14']],
    ['the last Friday', { weekday: 5, nth: -1 }, ['02-27', '03-27', '04-24']],
    ['the 15th and the last day', { days: [15, 31] }, ['02-28', '03-15', '03-31', '04-15', '04-30']],
  ] as const) {
    it(`can be ${name} of each month`, async () => {
      const { schedule, openDates } = await startHousehold();
      const added = await schedule({ start: `2026-${dates[0]}`, every: { ...MONTHLY, ...every } });
      expect(await openDates(added)).toEqual(dates.map((day) => `2026-${day}`));
    });
  }

  it('are refused by their field where they contradict each other', async () => {
    const { api, rent } = await startHousehold();
    const fieldOf = async (every) =>
      (
        await api.send('POST', '/schedules', {
          transaction: rent,
          start: '2026-02-10',
          every: { ...MONTHLY, ...every },
        })
      ).body.errors[0].field;
    expect(await fieldOf({ weekday: 2 })).toBe('every.nth');
    expect(await fieldOf({ weekday: 3, nth: 2 })).toBe('every.weekday');
    expect(await fieldOf({ days: [10, 10] })).toBe('every.days');
    expect(await fieldOf({ unit: 'week', days: [10, 20] })).toBe('every.days');
  });
});
