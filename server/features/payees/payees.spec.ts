import { startEverydayBook } from '../../testing/everyday-book.js';
import { findFaults } from '../verify/index.js';

describe('Payees', () => {
  let api, checking, food, type, show, schedule, database;
  const totals = async (query = '') => (await api.get(`/payees/totals?${query}`)).items;
  const names = async (query) => (await totals(query)).map(({ name }) => name);

  beforeEach(async () => {
    ({ api, checking, food, type, show, schedule, database } = await startEverydayBook());
    await type('03-01', 1000, 'cafe');
    await type('03-02', 500, 'Café');
    await type('03-03', 4000, 'Market 100%');
    await api.move(null, food, 300, { date: '2026-03-04', payee: 'Café', refund: true });
    await api.move(null, checking, 9000, { date: '2026-02-01', payee: 'Works' });
  });

  it('are listed with their totals, sorted, searched and paged', async () => {
    expect((await totals())[0]).toEqual({
      name: 'Café',
      count: 3,
      spent: 1200,
      received: 0,
      lastDate: '2026-03-04',
      accountId: null,
    });
    expect([await names('sort=spent'), await names('q=%25'), await names('payee=WORKS')]).toEqual([
      ['Market 100%', 'Café', 'Works'],
      ['Market 100%'],
      ['Works'],
    ]);
    expect(await api.get('/payees/totals?offset=2')).toEqual({
      items: [jasmine.objectContaining({ received: 9000 })],
      count: 3,
    });
  });

  it('are merged in rows, rules, schedules and default pots, as one change that can be undone', async () => {
    await api.post('/rules', { text: 'mkt', payee: 'market 100%' });
    const { id } = await schedule('04-01', 777, 'Café');
    await api.patch(`/schedules/${id}/occurrences/2026-04-01`, {
      transaction: { payee: 'cafe', amount: 5, sourceId: food.id },
    });
    await api.put('/payees/default-pot', { name: 'Market 100%', accountId: food.id });
    const state = async () => [
      (await totals()).map(({ name, count, accountId }) => [name, count, accountId]),
      (await api.get('/rules'))[0].payee,
      (await api.get('/occurrences?limit=2')).map(({ transaction }) => transaction.payee),
    ];
    const before = await state();

    expect(await api.post('/payees/rename', { names: ['cafe', 'Market 100%'], name: 'Corner $1' })).toEqual({
      count: 4,
    });
    expect(await state()).toEqual([
      [
        ['Corner $1', 4, food.id],
        ['Works', 1, null],
      ],
      'Corner $1',
      ['Corner $1', 'Corner $1'],
    ]);
    expect((await api.post('/undo')).summary).toBe('Merged 2 payees into Corner $1');
    expect([await state(), await findFaults(database)]).toEqual([before, []]);
  });

  it('keep their new name in later imports, and a renamed row still waits for review', async () => {
    const importRow = (date) =>
      api.post('/imports', {
        statements: [
          {
            realAccountId: checking.realId,
            rows: [{ date, amount: -61, payee: 'RW 0412', description: 'Card' }],
          },
        ],
      });
    await importRow('2026-01-10');
    await api.post('/payees/rename', { names: ['RW 0412', 'Works'], name: 'Rewe', inImports: true });
    await importRow('2026-02-20');
    expect([
      (await totals('payee=rewe'))[0].count,
      (await api.get('/rules')).length,
      (await api.get('/imports/review')).count,
    ]).toEqual([3, 1, 2]);
  });

  it('have a default pot, which the form is told and which imported expenses go to', async () => {
    await api.post('/rules', { text: 'kaffee', payee: 'Café' });
    await api.put('/payees/default-pot', { name: 'CAFE', accountId: food.id });
    expect((await api.get('/payees?q=caf'))[0].accountId).toBe(food.id);
    const before = await api.balance(food);
    expect((await show('01-10 -70 KAFFEE', '01-20 30 KAFFEE')).toReview).toBe(1);
    expect(await api.balance(food)).toBe(before - 70);
    await api.put('/payees/default-pot', { name: 'Café', accountId: null });
    expect((await totals())[0].accountId).toBeNull();
    expect(await api.refusal('PUT', '/payees/default-pot', { name: 'Café', accountId: checking.id })).toBe(
      '422 invalid_field',
    );
    expect(await api.refusal('POST', '/payees/rename', { names: ['Café'], name: ' ' })).toBe(
      '422 invalid_field',
    );
  });
});
