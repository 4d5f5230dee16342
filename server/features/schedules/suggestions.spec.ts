import { MONTHLY, startHousehold } from './testing/household.js';

describe('suggested schedules', () => {
  it('come from repeats in the log, splits included, until they have a schedule or lose their account', async () => {
    const { api, checking, savings, pot } = await startHousehold();
    for (const month of ['01', '02', '03']) {
      await api.move(checking, null, 30, { date: `2026-${month}-05`, description: `GYM 2026/${month}` });
      await api.move(savings, null, 9, { date: `2026-${month}-07`, payee: 'Fee' });
      const parts = [
        { amount: 200, targetId: checking.id },
        { amount: 50, targetId: pot.id, realAccountId: checking.realId },
      ];
      await api.post('/entries', { date: `2026-${month}-01`, payee: 'Work', parts });
    }
    await api.move(checking, savings, 27);
    await api.patch(`/accounts/${savings.id}`, { archived: true });

    const [salary, gym, ...others] = await api.get('/schedules/suggestions');
    expect(others).toEqual([]);
    expect(salary).toEqual(jasmine.objectContaining({ start: '2026-04-01', every: MONTHLY, entryCount: 3 }));
    expect(salary.transaction.parts.map(({ amount }) => amount)).toEqual([200, 50]);
    expect(gym.transaction.description).toBe('GYM 2026/03');

    const transaction = { ...gym.transaction, description: 'Fitness' };
    await api.post('/schedules', { transaction, start: gym.start, every: gym.every });
    expect(await api.get('/schedules/suggestions')).toEqual([salary]);
  });
});
