import { startTestServer } from '../../testing/test-server.js';
import { findFaults } from '../verify/find-faults.js';

describe('The history', () => {
  let server, api, checking, savings, pot;

  beforeEach(async () => {
    server = await startTestServer();
    ({ api } = server);
    checking = await api.addBank('Checking', 1000);
    savings = await api.addBank('Savings', 500);
    pot = await api.addPot('Holiday');
  });

  async function snapshot() {
    const { items } = await api.get('/entries');
    return JSON.stringify(
      [await api.get('/accounts'), await api.get('/real-accounts'), items],
      (key, value) => (key === 'version' ? 0 : value),
    );
  }

  it('names an entry that has no words after its accounts', async () => {
    await api.move(checking, pot, 500, { description: '' });
    const { items } = await api.get('/changes?limit=1');
    expect(items[0].summary).toBe('Recorded a transfer of €5.00: Checking → Holiday');
  });

  it('tells when a transaction changed, what it was and what it became', async () => {
    const { id } = await api.move(checking, null, 1250, { payee: 'Bakery' });
    await api.patch(`/transactions/${id}`, { amount: 1350 });
    const deletion = await api.send('DELETE', `/transactions/${id}`);

    const own = await api.get(`/entries/${id}/changes`);
    const amountOf = (entry) => entry?.transactions[0].amount;
    expect(
      own.map(({ summary, records: [{ before, after }] }) => [summary, amountOf(before), amountOf(after)]),
    ).toEqual([
      ['Deleted an expense of €13.50: Bakery', 1350, undefined],
      ['Edited an expense of €13.50: Bakery', 1250, 1350],
      ['Recorded an expense of €12.50: Bakery', undefined, 1250],
    ]);
    expect([own[0].at, String(own[0].id)]).toEqual([
      '2026-03-15T12:00:00.000Z',
      deletion.headers.get('Cash-Change-Id'),
    ]);

    const { nextCursor } = await api.get('/changes?limit=4');
    expect((await api.get(`/changes?cursor=${nextCursor}`)).items.map(({ summary }) => summary)).toEqual([
      'Added the account Savings',
      'Added the account Checking',
    ]);
    expect((await api.get('/changes/1?offset=1')).records.map(({ type }) => type)).toEqual([
      'account',
      'entry',
    ]);
  });

  it('undoes and redoes every kind of change exactly, also after a restart', async () => {
    const spare = await api.addBank('Spare', 70);
    const steps = [
      () => api.move(checking, pot, 300),
      () => api.move(pot, savings, 100),
      () => api.move(savings, pot, 400),
      () => api.patch(`/entries/5/bank-movements/${checking.realId}`, { state: 'reconciled' }),
      () => api.delete('/transactions/5?confirm=true'),
      () =>
        api.put('/entries/4', {
          date: '2026-01-05',
          parts: [1, 2].map((amount) => ({ amount, sourceId: checking.id, targetId: pot.id })),
        }),
      () => api.patch(`/accounts/${checking.id}`, { name: 'Main' }),
      () => api.put('/account-order', { accounts: [pot, { id: checking.id }] }),
      () => api.delete(`/real-accounts/${spare.realId}`),
      () => api.addBank('Spare', 5),
      () => api.post(`/accounts/${savings.id}/close`, { targetId: checking.id }),
    ];
    const states = [await snapshot()];
    for (const step of steps) states.push(await step().then(snapshot));

    await server.stop();
    server = await startTestServer({ book: server.book });
    ({ api } = server);
    for (const state of states.toReversed().slice(1))
      expect(await api.post('/undo').then(snapshot)).toBe(state);
    for (const state of states.slice(1)) expect(await api.post('/redo').then(snapshot)).toBe(state);
    expect(await api.refusal('POST', '/redo')).toBe('409 nothing_to_undo');
    expect(await findFaults(server.database)).toEqual([]);
  });

  it('has nothing to redo after a new edit, takes nothing back twice, and makes open forms stale', async () => {
    const { id } = await api.move(checking, null, 1);
    await api.patch(`/transactions/${id}`, { amount: 2 });
    const undo = await api.post('/undo');
    expect(undo).toEqual((await api.get('/changes')).items[0]);
    expect(await api.refusal('POST', `/changes/${undo.revertsId}/undo`)).toBe('409 nothing_to_undo');
    expect((await api.get(`/transactions/${id}`)).version).toBe(3);
    await api.addPot('Bike');
    expect(await api.refusal('POST', '/redo')).toBe('409 nothing_to_undo');
  });

  it('names the later change that stands in the way, and lets go once that is taken back', async () => {
    const latestId = async () => (await api.get('/changes?limit=1')).items[0].id;
    async function expectBlocked(first, second) {
      const firstId = await first().then(latestId);
      const secondId = await second().then(latestId);
      const before = await snapshot();
      const { body } = await api.send('POST', `/changes/${firstId}/undo`);
      expect([body.code, body.changeId]).toEqual(['undo_blocked', secondId]);
      expect(body.detail).toContain((await api.get(`/changes/${secondId}`)).summary);
      expect(await snapshot()).toBe(before);
      await api.post(`/changes/${secondId}/undo`);
      await api.post(`/changes/${firstId}/undo`);
    }

    let made;
    await expectBlocked(
      async () => (made = await api.move(checking, pot, 5)),
      () => api.patch(`/transactions/${made.id}`, { amount: 6 }),
    );
    await expectBlocked(
      async () => (made = await api.addPot('Bike')),
      () => api.move(checking, made, 5),
    );
    await expectBlocked(
      () => api.patch(`/accounts/${pot.id}`, { name: 'Trip' }),
      () => api.addPot('holiday'),
    );
    for (const putAway of [
      () => api.patch(`/accounts/${pot.id}`, { archived: true }),
      () => api.delete(`/accounts/${pot.id}`),
    ]) {
      made = await api.move(checking, pot, 5);
      await expectBlocked(() => api.delete(`/transactions/${made.id}`), putAway);
      await api.delete(`/transactions/${made.id}`);
    }
  });
});
