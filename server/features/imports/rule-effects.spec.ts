import { startEverydayBook } from '../../testing/everyday-book.js';
import { importLines } from './testing/statements.js';

describe('A rule', () => {
  let api, checking, savings, food, home, show;
  const latest = async () => (await api.get('/entries?limit=1')).items[0];
  const partsOf = ({ transactions }) => transactions.map(({ sourceId, amount }) => [sourceId, amount]);

  beforeEach(async () => {
    ({ api, checking, savings, food, show } = await startEverydayBook());
    home = await api.addPot('Home');
  });

  it('splits a row by amounts first and then by shares, to the cent', async () => {
    const gifts = await api.addPot('Gifts');
    await api.post('/rules', {
      text: 'hyper',
      split: [
        { accountId: food.id, share: 2 },
        { accountId: gifts.id, amount: 500 },
        { accountId: home.id, share: 1 },
      ],
    });
    expect((await show('03-02 -1500 HYPERMART')).toReview).toBe(0);
    expect(partsOf(await latest())).toEqual([
      [food.id, 667],
      [gifts.id, 500],
      [home.id, 333],
    ]);
    await show('03-12 -300 HYPERMART');
    expect(partsOf(await latest())).toEqual([[gifts.id, 300]]);
  });

  it('leaves for review what its amounts do not take, and the part of a pot that is gone', async () => {
    await api.post('/rules', { text: 'hyper', split: [{ accountId: food.id, amount: 500 }] });
    await api.post('/rules', {
      text: 'mega',
      split: [
        { accountId: food.id, share: 1 },
        { accountId: home.id, share: 1 },
      ],
    });
    await api.delete(`/accounts/${home.id}`);
    expect((await show('03-02 -1500 HYPERMART', '03-01 -800 MEGA')).toReview).toBe(2);
    expect([await api.balance(food), await api.balance(checking)]).toEqual([29_100, 68_600]);
  });

  it('makes a transfer, once, in whichever order the two banks show it', async () => {
    await api.post('/rules', { text: 'saving', transferRealAccountId: savings.realId });
    expect((await show('03-02 -5000 MONTHLY SAVING')).toReview).toBe(0);
    await importLines(api, savings, ['03-03 5000 MONTHLY SAVING', '03-13 700 MORE SAVING']);
    await show('03-12 -700 MORE SAVING');
    const { items } = await api.get('/entries?from=2026-03-01');
    expect(
      items.map(({ kind, bankMovements }) => [kind, ...bankMovements.map(({ state }) => state)]),
    ).toEqual(Array(2).fill(['bankTransfer', 'cleared', 'cleared']));
    expect(await api.balance(savings)).toBe(55_700);
  });

  it('lets the pot that it names pay a transfer', async () => {
    await api.post('/rules', { text: 'saving', accountId: food.id, transferRealAccountId: savings.realId });
    await show('03-02 -5000 MONTHLY SAVING');
    expect([await api.balance(food), await api.balance(checking), await api.balance(savings)]).toEqual([
      25_000, 70_000, 55_000,
    ]);
  });

  it('makes transfers and splits of past rows, as one change', async () => {
    await show('03-02 -5000 SAVING', '03-03 -900 HYPERMART');
    await api.post('/rules', { text: 'saving', transferRealAccountId: savings.realId });
    await api.post('/rules', {
      text: 'hyper',
      split: [
        { accountId: food.id, share: 1 },
        { accountId: home.id, share: 2 },
      ],
    });
    expect(await api.post('/rules/run', { scope: 'toReview' })).toEqual({ count: 2 });
    const state = async () => [
      await api.balance(savings),
      await api.balance(home),
      (await api.get('/imports/review')).count,
    ];
    expect(await state()).toEqual([55_000, -600, 0]);
    await api.post('/undo');
    expect(await state()).toEqual([50_000, 0, 2]);
  });

  it('is refused with both a transfer and a split, or with a part that is not one pot and one size', async () => {
    const fieldOf = async (terms) =>
      (await api.send('POST', '/rules', { text: 'x', ...terms })).body.errors[0].field;
    expect([
      await fieldOf({ transferRealAccountId: savings.realId, split: [{ accountId: food.id, share: 1 }] }),
      await fieldOf({ split: [{ accountId: food.id, share: 1, amount: 1 }] }),
      await fieldOf({ split: [{ accountId: checking.id, share: 1 }] }),
      await fieldOf({ transferRealAccountId: 99 }),
    ]).toEqual(['split', 'split.0.amount', 'split.0.accountId', 'transferRealAccountId']);
  });
});
