import { startTestServer } from '../../testing/test-server.js';

describe('waiting transfers', () => {
  it('lists what a bank has yet to show, and clears one or all up to a date', async () => {
    const { api } = await startTestServer();
    const checking = await api.addBank('Checking', 1000);
    const savings = await api.addBank('Savings');
    const bike = await api.addPot('Bike');
    await api.move(checking, bike, 300);
    await api.move(checking, null, 5);
    const latest = await api.move(bike, savings, 100, { date: '2026-03-09' });
    const oldest = await api.move(checking, savings, 10, { date: '2026-02-01' });
    const halfShown = await api.move(savings, checking, 20, { date: '2026-02-20' });
    await api.patch(`/entries/${halfShown.id}/bank-movements/${checking.realId}`, { state: 'reconciled' });
    const waiting = async (query = '') => {
      const { items, ...counts } = await api.get(`/waiting-transfers${query}`);
      return { ids: items.map(({ id }) => id), ...counts };
    };

    expect(await waiting()).toEqual({ ids: [latest.id, halfShown.id, oldest.id], count: 3, unmadeCount: 2 });
    expect(await waiting('?offset=1&limit=1')).toEqual({ ids: [halfShown.id], count: 3, unmadeCount: 2 });

    expect(await api.post('/waiting-transfers/clear', { through: '2026-02-20' })).toEqual({ count: 2 });
    const { bankMovements } = await api.get(`/entries/${halfShown.id}`);
    expect(bankMovements.map(({ state }) => state)).toEqual(['reconciled', 'cleared']);
    expect((await waiting()).ids).toEqual([latest.id]);

    const entryIds = [latest.id, oldest.id, 999];
    expect(await api.post('/waiting-transfers/clear', { entryIds })).toEqual({ count: 1 });
    expect(await waiting()).toEqual({ ids: [], count: 0, unmadeCount: 0 });

    await api.post('/undo');
    await api.post('/undo');
    expect((await waiting()).count).toBe(3);
    expect(await api.refusal('POST', '/waiting-transfers/clear', {})).toBe('422 invalid_field');
  });
});
