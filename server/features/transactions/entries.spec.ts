import { startTestServer } from '../../testing/test-server.js';

describe('Entries', () => {
  let api, checking, card, food, clothes;
  const split = (more = {}) => ({
    date: '2026-03-01',
    payee: 'Hypermart',
    parts: [
      { amount: 30, sourceId: food.id, realAccountId: card.realId, description: 'Bread' },
      { amount: 12, sourceId: clothes.id, realAccountId: card.realId },
    ],
    ...more,
  });

  beforeEach(async () => {
    ({ api } = await startTestServer());
    checking = await api.addBank('Checking');
    card = await api.addBank('Card', 0, { kind: 'card' });
    food = await api.addPot('Food');
    clothes = await api.addPot('Clothes');
  });

  it('save a split as one row and one bank movement, which is changed only as a whole', async () => {
    const entry = await api.post('/entries', split());
    expect(entry.bankMovements).toEqual([
      jasmine.objectContaining({ realAccountId: card.realId, amount: -42 }),
    ]);
    expect(entry.transactions.map(({ groupId, description }) => [groupId, description])).toEqual([
      [entry.id, 'Bread'],
      [entry.id, ''],
    ]);
    expect((await api.get('/entries')).items.map(({ matchedAmount }) => matchedAmount)).toEqual([-42]);
    expect((await api.get(`/entries?accountId=${clothes.id}`)).items[0].matchedAmount).toBe(-12);
    expect((await api.get('/transactions')).items.length).toBe(2);

    for (const { id } of entry.transactions) {
      expect(await api.refusal('PATCH', `/transactions/${id}`, { amount: 1 })).toBe('409 part_of_group');
      expect(await api.refusal('DELETE', `/transactions/${id}`)).toBe('409 part_of_group');
    }
    await api.delete(`/entries/${entry.id}`);
    expect((await api.get('/book')).transactionCount).toBe(0);
  });

  it('keep their id and cleared state when they are split and joined', async () => {
    const { id } = await api.move(card, null, 42);
    await api.patch(`/entries/${id}/bank-movements/${card.realId}`, { state: 'cleared' });
    const parted = await api.put(`/entries/${id}`, split({ version: 2 }));
    expect([parted.id, parted.kind, parted.bankMovements[0].state]).toEqual([id, 'split', 'cleared']);
    expect(await api.refusal('PUT', `/entries/${id}`, split({ version: 2 }))).toBe('409 stale_version');

    const joined = await api.put(`/entries/${id}`, split({ parts: [{ amount: 42, sourceId: clothes.id }] }));
    expect([joined.kind, joined.transactions[0].id, joined.bankMovements[0].state]).toEqual([
      'single',
      id,
      'cleared',
    ]);
    expect([await api.holdings(food), await api.holdings(clothes)]).toEqual([{}, { Card: -42 }]);
  });

  it('name the part that is wrong', async () => {
    const { body } = await api.send(
      'POST',
      '/entries',
      split({ parts: [...split().parts, { amount: 1, sourceId: food.id }] }),
    );
    expect([body.code, body.errors[0].field]).toEqual(['real_account_required', 'parts.2.realAccountId']);
  });

  it('preview an edit against the book without the old entry', async () => {
    const { id } = await api.post('/entries', split());
    const parts = [split().parts[0], { amount: 20, sourceId: clothes.id }];
    const preview = await api.post('/entries/preview', split({ parts, replacesId: id }));
    expect(preview.balances).toEqual([{ accountId: clothes.id, before: -12, after: -20 }]);
    expect(preview.bankMovements).toEqual([{ realAccountId: card.realId, amount: -50 }]);
  });

  it('are edited and deleted in bulk, all or none', async () => {
    const payments = [
      await api.move(card, null, 10, { description: 'Lunch' }),
      await api.move(null, checking, 4),
    ];
    const transfer = await api.move(checking, food, 0);
    const entries = payments.map(({ id }) => ({ id }));

    expect(
      await api.refusal('POST', '/entries/bulk-edit', {
        entries: [...entries, { id: transfer.id }],
        accountId: food.id,
      }),
    ).toBe('422 invalid_field');
    expect(await api.refusal('POST', '/entries/bulk-delete', { entries: [...entries, { id: 99 }] })).toBe(
      '404 not_found',
    );
    expect(
      await api.refusal('POST', '/entries/bulk-delete', { entries: [{ id: transfer.id, version: 7 }] }),
    ).toBe('409 stale_version');
    expect(await api.holdings(food)).toEqual({});

    await api.post('/entries/bulk-edit', {
      entries,
      accountId: food.id,
      refund: true,
      date: '2026-03-09',
      addTag: 'work',
    });
    expect(await api.holdings(food)).toEqual({ Checking: 4, Card: -10 });
    const { items } = await api.get('/transactions?tag=work&from=2026-03-09');
    expect(items.map(({ description, refund }) => [description, refund])).toEqual([
      ['#work', true],
      ['Lunch #work', false],
    ]);

    expect(await api.post('/entries/bulk-delete', { entries: [...entries, ...entries] })).toEqual({
      count: 2,
    });
    expect(await api.holdings(food)).toEqual({});
  });
});
