import { startTestServer } from '../../testing/test-server.js';

async function startWithPots() {
  const server = await startTestServer();
  const { api } = server;
  const checking = await api.addBank('Checking', 1000);
  const [rent, bike] = [await api.addPot('Rent'), await api.addPot('Bike')];
  const goalOf = (account: { id: number }) => `/accounts/${account.id}/goal`;
  const wrongFields = async (method: string, path: string, body: object) =>
    (await api.send(method, path, body)).body.errors.map(({ field }) => field);
  return { ...server, checking, rent, bike, goalOf, wrongFields };
}

describe('goals', () => {
  it('follows a pot through months that start on payday', async () => {
    const { api, clock, checking, bike, goalOf } = await startWithPots();
    await api.move(checking, bike, 100, { date: '2026-01-26' });
    await api.move(checking, bike, 100, { date: '2026-02-26' });
    const terms = { kind: 'amountByDate', amount: 600, date: '2026-06-01' };
    expect(await api.put(goalOf(bike), terms)).toEqual({
      accountId: bike.id,
      ...terms,
      status: 'underfunded',
      progress: 200,
      needed: 100,
      pace: 100,
      reachedIn: { from: '2026-06-01', to: '2026-06-30' },
    });

    await api.patch('/book', { monthStartDay: 25 });
    expect(await api.get(goalOf(bike))).toEqual(
      jasmine.objectContaining({ needed: 25, reachedIn: { from: '2026-06-25', to: '2026-07-24' } }),
    );
    clock.now = new Date('2026-03-26T12:00:00Z');
    expect((await api.get(goalOf(bike))).needed).toBe(134);
  });

  it('is changed, removed and undone, and goes with its pot', async () => {
    const { api, rent, bike, goalOf } = await startWithPots();
    const amounts = async () => (await api.get('/goals')).map(({ amount }) => amount);
    await api.put(goalOf(bike), { kind: 'amount', amount: 500 });
    await api.put(goalOf(rent), { kind: 'monthly', amount: 300 });
    await api.put(goalOf(rent), { kind: 'refill', amount: 400 });
    expect(await amounts()).toEqual([400, 500]);

    await api.delete(goalOf(rent));
    expect(await api.refusal('GET', goalOf(rent))).toBe('404 not_found');
    expect(await api.refusal('DELETE', goalOf(rent))).toBe('404 not_found');
    expect((await api.post('/undo')).summary).toBe('Removed the goal for Rent');
    await api.delete(`/accounts/${bike.id}`);
    expect(await amounts()).toEqual([400]);
    await api.post('/undo');
    await api.patch(`/accounts/${rent.id}`, { archived: true });
    expect(await amounts()).toEqual([500]);
  });

  it('refuses nonsense by its field', async () => {
    const { api, clock, checking, bike, goalOf, wrongFields } = await startWithPots();
    const cases: [object, string][] = [
      [{ kind: 'weekly', amount: 5 }, 'kind'],
      [{ kind: 'amount', amount: 0 }, 'amount'],
      [{ kind: 'amount', amount: 1.5 }, 'amount'],
      [{ kind: 'amountByDate', amount: 5 }, 'date'],
      [{ kind: 'amountByDate', amount: 5, date: '2026-03-14' }, 'date'],
      [{ kind: 'monthly', amount: 5, date: '2027-01-01' }, 'date'],
    ];
    for (const [body, field] of cases) expect(await wrongFields('PUT', goalOf(bike), body)).toEqual([field]);
    expect(await api.refusal('PUT', goalOf(checking), { kind: 'amount', amount: 5 })).toBe(
      '422 invalid_field',
    );
    expect(await api.refusal('PUT', goalOf({ id: 99 }), { kind: 'amount', amount: 5 })).toBe('404 not_found');
    expect(await api.get('/goals')).toEqual([]);

    const terms = { kind: 'amountByDate', amount: 5, date: '2026-03-15' };
    await api.put(goalOf(bike), terms);
    clock.now = new Date('2026-05-01T12:00:00Z');
    expect((await api.put(goalOf(bike), { ...terms, amount: 6 })).status).toBe('expired');
  });
});

describe('funding pots', () => {
  it("previews in the user's order, and saves the edited shares as one entry", async () => {
    const { api, checking, rent, bike, goalOf } = await startWithPots();
    await api.put(goalOf(rent), { kind: 'monthly', amount: 800 });
    await api.put(goalOf(bike), { kind: 'refill', amount: 300 });
    await api.put('/account-order', { accounts: [bike, rent] });
    await api.move(null, checking, 5000, { date: '2026-03-28' });
    const sourceId = checking.id;
    expect(await api.post('/fundings/preview', { sourceId })).toEqual({
      available: 1000,
      safe: 1000,
      spare: 0,
      shares: [
        { accountId: bike.id, needed: 300, amount: 300 },
        { accountId: rent.id, needed: 800, amount: 700 },
      ],
      keptForBills: 0,
      unsafe: 0,
      unfunded: 100,
    });

    const shares = [
      { accountId: bike.id, amount: 200 },
      { accountId: rent.id, amount: 800 },
    ];
    const entry = await api.post('/fundings', { sourceId, shares });
    expect([entry.kind, entry.date, entry.bankMovements]).toEqual(['split', '2026-03-15', []]);
    expect((await api.get('/goals')).map(({ needed }) => needed)).toEqual([100, 0]);
    await api.post('/undo');
    expect([await api.balance(bike), await api.balance(rent)]).toEqual([0, 0]);
  });

  it('keeps the pots of a group together, as the app lists them', async () => {
    const { api, rent, bike, goalOf } = await startWithPots();
    const power = await api.addPot('Power');
    const order = [
      { ...rent, potGroup: 'Bills' },
      { ...bike, potGroup: 'Fun' },
      { ...power, potGroup: 'Bills' },
    ];
    await api.put('/account-order', { accounts: order });
    for (const pot of order) await api.put(goalOf(pot), { kind: 'monthly', amount: 1 });
    expect((await api.get('/goals')).map(({ accountId }) => accountId)).toEqual([rent.id, power.id, bike.id]);
  });

  it('takes only from a connected account, and gives only to open pots', async () => {
    const { api, checking, rent, bike, wrongFields } = await startWithPots();
    await api.patch(`/accounts/${bike.id}`, { archived: true });
    const fund = (source, ...shares) =>
      wrongFields('POST', '/fundings', {
        sourceId: source.id,
        shares: shares.map(([{ id }, amount]) => ({ accountId: id, amount })),
      });
    expect(await wrongFields('POST', '/fundings/preview', { sourceId: 99 })).toEqual(['sourceId']);
    expect(await fund(rent, [rent, 5])).toEqual(['sourceId']);
    expect(await fund(checking, [rent, 0])).toEqual(['shares']);
    expect(await fund(checking, [rent, 0], [checking, 5])).toEqual(['shares.1.accountId']);
    expect(await fund(checking, [rent, 5], [bike, 5])).toEqual(['shares.1.accountId']);
    expect(await api.balance(checking)).toBe(1000);
  });
});
