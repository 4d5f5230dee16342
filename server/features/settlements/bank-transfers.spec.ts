import { startTestServer } from '../../testing/test-server.js';

async function startWithCard() {
  const { api } = await startTestServer();
  const checking = await api.addBank('Checking', 1000);
  const card = await api.addBank('Card', 0, { kind: 'card' });
  const groceries = await api.addPot('Groceries');
  await api.move(checking, groceries, 200);
  await api.move(groceries, null, 80, { realAccountId: card.realId });
  const pair = { fromRealAccountId: checking.realId, toRealAccountId: card.realId };
  return { api, checking, card, groceries, pair, payment: { ...pair, amount: 80, date: '2026-03-10' } };
}

describe('settlements and bank transfers', () => {
  it('lists a settlement, previews it, records it as one group and undoes it', async () => {
    const { api, checking, card, groceries, pair, payment } = await startWithCard();
    const clothes = await api.addPot('Clothes');
    await api.move(checking, clothes, 100);
    await api.move(null, clothes, 50, { realAccountId: card.realId, refund: true });
    expect(await api.get('/settlements')).toEqual([{ ...pair, amount: 30 }]);
    const pots = [
      { accountId: groceries.id, amount: 80 },
      { accountId: clothes.id, amount: -50 },
    ];
    const details = [{ ...pair, amount: 30, pots, prepaid: 0 }];
    expect(await api.get('/settlements/details')).toEqual(details);
    expect(await api.get(`/real-accounts/${card.realId}/cover`)).toEqual(
      jasmine.objectContaining({ owed: 30, covered: 30, uncovered: 0, settlements: details }),
    );

    const request = { ...payment, amount: 30, squareAll: true };
    const bankMovements = [
      { realAccountId: checking.realId, amount: -30 },
      { realAccountId: card.realId, amount: 30 },
    ];
    expect(await api.post('/bank-transfers/preview', request)).toEqual(
      jasmine.objectContaining({ bankMovements, balances: [] }),
    );
    const group = await api.post('/bank-transfers', request);
    expect(group.kind).toBe('bankTransfer');
    expect(group.bankMovements).toEqual(bankMovements.map((movement) => jasmine.objectContaining(movement)));
    expect(group.transactions.map((part) => [part.case, part.amount, part.groupId])).toEqual([
      ['C', 50, group.id],
      ['B', 50, group.id],
      ['C', 80, group.id],
      ['B', 80, group.id],
    ]);
    expect(await api.holdings(groceries)).toEqual({ Checking: 120 });
    expect(await api.holdings(clothes)).toEqual({ Checking: 150 });
    expect(await api.get('/settlements')).toEqual([]);
    expect(await api.refusal('DELETE', `/transactions/${group.id}`)).toBe('409 part_of_group');

    await api.post('/undo');
    expect(await api.get('/settlements')).toEqual([{ ...pair, amount: 30 }]);
  });

  it('turns a cleared payment into a transfer that keeps its id and state, and whose other side waits', async () => {
    const { api, checking, groceries, payment } = await startWithCard();
    // Given to the pot by mistake: its postings must be out before the pot is squared.
    const { id } = await api.move(groceries, null, 80, { realAccountId: checking.realId, payee: 'VISA' });
    await api.patch(`/entries/${id}/bank-movements/${checking.realId}`, { state: 'cleared' });

    expect(await api.refusal('PUT', `/bank-transfers/${id}`, { ...payment, version: 1 })).toBe(
      '409 stale_version',
    );
    expect(await api.refusal('PUT', `/bank-transfers/${id}`, { ...payment, amount: 81 })).toBe(
      '409 movement_confirmed',
    );
    expect((await api.post('/bank-transfers/preview', { ...payment, replacesId: id })).balances).toEqual([
      { accountId: groceries.id, before: 40, after: 120 },
    ]);

    const transfer = await api.put(`/bank-transfers/${id}`, payment);
    expect(transfer).toEqual(jasmine.objectContaining({ id, description: 'VISA', payee: null }));
    expect(transfer.bankMovements.map(({ state, bookedOn }) => [state, bookedOn])).toEqual([
      ['cleared', '2026-03-01'],
      ['uncleared', null],
    ]);
    expect(await api.holdings(groceries)).toEqual({ Checking: 120 });
  });

  it('keeps the postings of a transfer whose date changes, and decides them afresh for a new amount', async () => {
    const { api, card, groceries, payment } = await startWithCard();
    const { id } = await api.post('/bank-transfers', { ...payment, amount: 100 });
    await api.move(groceries, null, 70, { realAccountId: card.realId, date: '2026-03-12' });

    await api.put(`/bank-transfers/${id}`, { ...payment, amount: 100, date: '2026-03-11' });
    expect(await api.holdings(groceries)).toEqual({ Checking: 120, Card: -70 });
    await api.put(`/bank-transfers/${id}`, { ...payment, amount: 110, date: '2026-03-12' });
    expect(await api.holdings(groceries)).toEqual({ Checking: 90, Card: -40 });
  });

  it('refuses accounts that cannot take a transfer, and changes nothing', async () => {
    const { api, checking, pair, payment } = await startWithCard();
    const archived = await api.addBank('Old');
    await api.patch(`/accounts/${archived.id}`, { archived: true });
    const disconnected = await api.addBank('Loose');
    await api.patch(`/accounts/${disconnected.id}`, { realAccountId: null });
    const refusalFor = (change: object) => api.refusal('POST', '/bank-transfers', { ...payment, ...change });

    expect(await refusalFor({ toRealAccountId: checking.realId })).toBe('422 same_account');
    expect(await refusalFor({ toRealAccountId: 99 })).toBe('422 unknown_account');
    expect(await refusalFor({ toRealAccountId: archived.realId })).toBe('409 account_archived');
    expect(await refusalFor({ fromRealAccountId: disconnected.realId })).toBe('422 invalid_field');
    expect(await refusalFor({ amount: -1 })).toBe('422 invalid_field');
    expect(await api.refusal('PUT', '/bank-transfers/99', payment)).toBe('404 not_found');
    expect(await api.refusal('GET', `/real-accounts/${checking.realId}/cover`)).toBe('404 not_found');
    expect(await api.get('/settlements')).toEqual([{ ...pair, amount: 80 }]);
  });
});
