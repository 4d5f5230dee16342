import { startTestServer } from '../../../testing/test-server.js';

describe('The log', () => {
  it('is searched and filtered, with the count and sum of all matches', async () => {
    const { api } = await startTestServer();
    const checking = await api.addBank('Checking', 500_000);
    const card = await api.addBank('Card', 0, { kind: 'card' });
    const food = await api.addPot('Food');
    const onCard = { realAccountId: card.realId };
    await api.move(checking, food, 20_000, { date: '2026-02-01', description: 'Budget' });
    await api.move(food, null, 1250, {
      date: '2026-02-02',
      description: 'Crème brûlée #Treat',
      payee: 'Café Été',
      ...onCard,
    });
    await api.move(null, food, 250, {
      date: '2026-02-03',
      description: 'Back #treats',
      payee: 'cafe ete',
      refund: true,
      ...onCard,
    });
    await api.move(null, checking, 123_456, { date: '2026-02-04', description: 'Salary' });
    await api.patch(`/entries/5/bank-movements/${checking.realId}`, { state: 'cleared' });

    const expectations = [
      ['q=CREME+cafe', [3], -1250],
      ['q=brûlée+salary', [], 0],
      ['q=12.50', [3], -1250],
      ['q=€12,5', [3], -1250],
      ['q=1.234,56', [5], 123_456],
      ['q=1,234.56', [5], 123_456],
      ['payee=CAFÉ+ÉTÉ', [4, 3], -1000],
      ['payee=', [5, 2, 1], 623_456],
      ['tag=treat', [3], -1250],
      ['tag=&kind=income,transfer', [5, 2], 123_456],
      ['kind=refund', [4], 250],
      ['kind=opening', [1], 500_000],
      ['minAmount=250&maxAmount=1250', [4, 3], -1000],
      ['from=2026-02-02&to=2026-02-03', [4, 3], -1000],
      [`accountId=${food.id}&kind=transfer,expense`, [3, 2], 18_750],
      [`accountId=${food.id}&to=2026-02-02`, [3, 2], 18_750],
      [`realAccountId=${checking.realId}`, [5, 1], 623_456],
      [`realAccountId=${checking.realId}&state=uncleared`, [1], 500_000],
      [`realAccountId=${card.realId}&accountId=${food.id}`, [4, 3], -1000],
      ['state=cleared', [5], 123_456],
      ['needsReview=true', [], 0],
      ['accountId=99', [], 0],
    ];
    for (const [filter, ids, sum] of expectations) {
      const listed = async (path) => (await api.get(`${path}?${filter}`)).items.map(({ id }) => id);
      expect([await listed('/transactions'), await listed('/entries')])
        .withContext(filter)
        .toEqual([ids, ids]);
      expect(await api.get(`/entries/summary?${filter}`))
        .withContext(filter)
        .toEqual({ count: ids.length, sum });
    }

    const { nextCursor } = await api.get('/transactions?q=cafe&limit=1&cursor=');
    expect(await api.get(`/transactions?q=cafe&limit=1&cursor=${nextCursor}`)).toEqual({
      items: [await api.get('/transactions/3')],
      nextCursor: null,
    });
    expect((await api.get('/entries?q=cafe&offset=1')).items.map(({ id, balance }) => [id, balance])).toEqual(
      [[3, null]],
    );
    for (const query of [
      'limit=501',
      'limit=0',
      'cursor=x',
      'from=2026-02-02&to=2026-02-01',
      'kind=gift',
      'sort=date',
      'q=a&q=b',
    ]) {
      expect(await api.refusal('GET', `/transactions?${query}`))
        .withContext(query)
        .toBe('422 invalid_field');
    }
  });

  it('keeps any text as it is, and finds it by itself alone', async () => {
    const { api } = await startTestServer();
    const texts = [
      'Rent $500',
      '$1',
      '$$',
      'what?',
      ':x',
      '100%',
      'a_b',
      `it's`,
      '"q"',
      'back\\',
      '😀',
      '`;--',
    ];
    const bank = await api.addBank(texts.join(' '));
    await api.move(bank, null, 7, { description: 'axb 100 é'.padEnd(2000, '!') });
    for (const text of texts) await api.move(bank, null, 7, { description: text, payee: text });

    for (const text of texts) {
      for (const field of ['q', 'payee']) {
        const { items } = await api.get(`/transactions?${field}=${encodeURIComponent(text)}`);
        expect(items.map(({ description, payee }) => [description, payee])).toEqual([[text, text]]);
      }
    }
    expect((await api.patch(`/accounts/${bank.id}`, { name: texts.toReversed().join('') })).name).toBe(
      texts.toReversed().join(''),
    );
  });

  it('suggests payees with their last entry, and tags', async () => {
    const { api } = await startTestServer();
    const bank = await api.addBank('Checking');
    for (const payee of ['Old Bakery', 'Old Bakery', 'Old Bakery', 'bäkery'])
      await api.move(bank, null, 1, { payee });
    const last = await api.move(bank, null, 9, {
      payee: 'Bakery',
      date: '2026-03-02',
      description: '#Bread',
    });
    const gone = await api.move(bank, null, 9, { payee: 'Bakehouse', description: '#brunch' });
    await api.delete(`/transactions/${gone.id}`);

    const payees = await api.get('/payees?q=BAK');
    expect(payees.map(({ name, count }) => [name, count])).toEqual([
      ['Bakery', 2],
      ['Old Bakery', 3],
    ]);
    expect(payees[0].last.transactions).toEqual([last]);
    expect(await api.get('/tags?q=%23br')).toEqual([{ name: 'bread', count: 1 }]);
  });
});
