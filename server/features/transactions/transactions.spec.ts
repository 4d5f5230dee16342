import { startTestServer } from '../../testing/test-server.js';

describe('Transactions', () => {
  let api, checking, savings, pot;
  const body = (more) => ({ date: '2026-03-01', description: '', amount: 5, sourceId: checking.id, ...more });

  beforeEach(async () => {
    ({ api } = await startTestServer());
    checking = await api.addBank('Checking', 1000);
    savings = await api.addBank('Savings');
    pot = await api.addPot('Groceries');
  });

  it('are recorded, read, edited and deleted, and their ids are never used again', async () => {
    const recorded = await api.move(checking, null, 30, { description: 'Bread', payee: ' Bakery ' });
    expect(recorded).toEqual({
      id: 2,
      date: '2026-03-01',
      description: 'Bread',
      amount: 30,
      convertedAmount: null,
      sourceId: checking.id,
      targetId: null,
      realAccountId: checking.realId,
      case: 'F',
      version: 1,
      payee: 'Bakery',
      refund: false,
      opening: false,
      groupId: null,
      postings: [{ accountId: checking.id, realAccountId: checking.realId, amount: -30 }],
      bankMovements: [{ realAccountId: checking.realId, amount: -30 }],
    });
    expect(await api.get('/transactions/2')).toEqual(recorded);
    expect(await api.patch('/transactions/2', { payee: '', version: 1 })).toEqual({
      ...recorded,
      payee: null,
      version: 2,
    });

    await api.delete('/transactions/2');
    expect(await api.refusal('GET', '/transactions/2')).toBe('404 not_found');
    expect((await api.move(checking, null, 1)).id).toBe(3);
  });

  it('refuse bad input by field, and change nothing', async () => {
    const before = await api.get('/book');
    const wrong = [
      { amount: -1 },
      { amount: 1.5 },
      { amount: '5' },
      { amount: 10 ** 13 + 1 },
      { date: '2026-02-30' },
      { date: '2200-01-01' },
      { description: 'x'.repeat(2001) },
      { description: 'a\0b' },
      { description: 'half \ud83d' },
      { refund: true },
      { colour: 'red' },
    ];
    for (const fields of wrong) {
      const answer = await api.send('POST', '/transactions', body(fields));
      expect([answer.status, answer.body.code, answer.body.errors[0].field]).toEqual([
        422,
        'invalid_field',
        Object.keys(fields)[0],
      ]);
    }
    expect(await api.refusal('POST', '/transactions', body({ sourceId: null }))).toBe('422 no_account');
    expect(await api.refusal('POST', '/transactions', body({ targetId: checking.id }))).toBe(
      '422 same_account',
    );
    expect(await api.refusal('POST', '/transactions', body({ targetId: 99 }))).toBe('422 unknown_account');
    expect(await api.refusal('POST', '/transactions', body({ realAccountId: savings.realId }))).toBe(
      '422 real_account_mismatch',
    );
    expect(await api.get('/book')).toEqual(before);
  });

  it('refuse a balance beyond the limit, and hold one just within it exactly', async () => {
    const income = body({ sourceId: null, targetId: savings.id, amount: 10 ** 13 });
    expect(
      await api.refusal('POST', '/transactions/batch', { transactions: Array(10_000).fill(income) }),
    ).toBe('422 invalid_field');
    await api.post('/transactions/batch', { transactions: Array(100).fill(income) });
    expect(
      await api.refusal('POST', '/transactions', {
        ...income,
        targetId: pot.id,
        realAccountId: savings.realId,
        amount: 1,
      }),
    ).toBe('422 invalid_field');
    expect((await api.get('/book')).realTotal).toBe(10 ** 15 + 1000);
  });

  it('are previewed without being saved', async () => {
    const preview = await api.post('/transactions/preview', body({ targetId: savings.id }));
    expect([preview.case, preview.bankMovements.map(({ amount }) => amount)]).toEqual(['D', [-5, 5]]);
    expect((await api.get('/book')).transactionCount).toBe(1);
  });

  it('are recorded in batches, in order and all or none', async () => {
    const transactions = [body({ targetId: pot.id }), body({ sourceId: pot.id })];
    const refused = await api.send('POST', '/transactions/batch', {
      transactions: [...transactions, body({ targetId: 99 })],
    });
    expect(refused.body.errors[0].field).toBe('transactions.2.targetId');
    expect(
      await api.refusal('POST', '/transactions/batch', { transactions: Array(10_001).fill(body()) }),
    ).toBe('422 invalid_field');
    expect(await api.balance(checking)).toBe(1000);

    expect(await api.post('/transactions/batch', { transactions })).toEqual({ count: 2 });
    expect((await api.get('/book')).realTotal).toBe(995);
  });

  it('refuse a stale edit, and show what is stored', async () => {
    const { id } = await api.move(checking, null, 30);
    const current = await api.patch(`/transactions/${id}`, { amount: 31 });
    const stale = await api.send('PATCH', `/transactions/${id}`, { amount: 32, version: 1 });
    expect([stale.status, stale.body.code, stale.body.current]).toEqual([409, 'stale_version', current]);
  });

  it('stay a refund only while they are an income', async () => {
    const { id } = await api.move(null, checking, 30, { refund: true });
    expect((await api.patch(`/transactions/${id}`, { amount: 31 })).refund).toBeTrue();
    expect((await api.patch(`/transactions/${id}`, { sourceId: savings.id })).refund).toBeFalse();
  });

  it('ask before changing what the bank has confirmed', async () => {
    const { id } = await api.move(checking, null, 30);
    const [path, movement] = [`/transactions/${id}`, `/entries/${id}/bank-movements/${checking.realId}`];
    const stateOf = async () => (await api.get(`/entries/${id}`)).bankMovements[0].state;

    await api.patch(movement, { state: 'cleared' });
    await api.patch(path, { sourceId: pot.id, date: '2026-03-02' });
    expect(await stateOf()).toBe('cleared');
    expect(await api.refusal('PATCH', path, { amount: 31 })).toBe('409 movement_confirmed');
    expect(await api.refusal('DELETE', path)).toBe('409 movement_confirmed');
    await api.patch(path, { amount: 31, confirm: true });
    expect(await stateOf()).toBe('uncleared');

    await api.patch(movement, { state: 'reconciled' });
    expect(await api.refusal('PATCH', path, { date: '2026-03-03' })).toBe('409 movement_confirmed');
    expect(await api.refusal('PATCH', movement, { state: 'cleared' })).toBe('409 movement_confirmed');
    await api.delete(`${path}?confirm=true`);
    expect(await api.balance(pot)).toBe(0);
  });
});
