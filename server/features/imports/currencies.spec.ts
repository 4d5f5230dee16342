import { startTravelBook } from '../../testing/travel-book.js';
import { importLines, statement } from './testing/statements.js';

const FILE = Buffer.from(
  [
    'Date,Description,Amount,Currency',
    '2026-03-01,Exchanged to USD,-100.00,EUR',
    '2026-03-01,Exchanged to USD,108.00,USD',
    '2026-03-02,Diner,-100.00,USD',
    '2026-03-03,Ramen,-1200,JPY',
  ].join('\n'),
);

describe('Importing in several currencies', () => {
  it('gives each currency of a file to an account of its own, and offers the two sides of an exchange as a pair', async () => {
    const { api, giro, dollars, figures } = await startTravelBook();
    const yen = await api.addBank('Yen', 0, { currency: 'JPY' });
    const { statements, realAccountIds } = await api.post('/imports/read', FILE);
    expect(realAccountIds).toEqual([null, dollars.realId, yen.realId]);
    const mapped = (banks) =>
      statements.map(({ currency, rows }, index) => ({
        currency,
        realAccountId: banks[index].realId,
        rows: rows.map(({ line, ...row }) => row),
      }));
    expect(await api.refusal('POST', '/imports', { statements: mapped([dollars, giro, yen]) })).toBe(
      '422 wrong_currency',
    );
    await api.post('/imports', { statements: mapped([giro, dollars, yen]) });
    expect(await api.balance(yen)).toBe(-1200);

    const pairs = (await api.get('/imports/review')).items.filter(({ opposite }) => opposite);
    expect(pairs.map(({ entry }) => entry.bankMovements[0].amount)).toEqual([108_00, -100_00]);
    const [{ entry, opposite }] = pairs;
    const exchange = await api.post(`/entries/${entry.id}/turn-into-transfer`, {
      realAccountId: giro.realId,
      oppositeId: opposite.id,
    });
    expect(exchange.bankMovements.map(({ amount, state }) => [amount, state])).toEqual([
      [-100_00, 'cleared'],
      [108_00, 'cleared'],
    ]);
    expect((await api.post('/imports', { statements: mapped([giro, dollars, yen]) })).added).toBe(0);
    expect(await figures()).toEqual([300_00, 600_00, 900_00, 508_00]);
  });

  it('pairs within 10% of the rate and four days, and never for equal figures alone', async () => {
    const { api, giro, dollars, rate } = await startTravelBook();
    await rate('01-01', '0.5');
    await importLines(api, giro, ['01-10 -10000 near', '02-01 -10000 equal', '03-01 -10000 late']);
    await importLines(api, dollars, ['01-13 18500 a', '02-01 10000 b', '03-06 20000 c']);
    const { items } = await api.get('/imports/review');
    expect(items.filter(({ opposite }) => opposite).map(({ entry }) => entry.description)).toEqual([
      'a',
      'near',
    ]);
  });

  it('makes one exchange of two rows that rules turn into transfers, with each bank’s own amount', async () => {
    const { api, giro, dollars, rate, figures } = await startTravelBook();
    await rate('01-01', '0.9');
    await api.post('/rules', { text: 'to dollars', transferRealAccountId: dollars.realId });
    await api.post('/rules', { text: 'from giro', transferRealAccountId: giro.realId });
    await api.post('/imports', {
      statements: [
        statement(giro, ['03-01 -10000 to dollars']),
        statement(dollars, ['03-02 10800 from giro']),
      ],
    });
    expect(await figures()).toEqual([300_00, 600_00, 900_00, 608_00]);
    expect((await api.get('/duplicates')).count).toBe(0);
  });

  it('leaves a row for review while its rule has no rate, and applies no rule for an amount of euros', async () => {
    const { api, dollars, food, rate } = await startTravelBook();
    await api.post('/rules', { text: 'diner', accountId: food.id });
    await api.post('/rules', { minAmount: 5_00, accountId: food.id });
    expect((await importLines(api, dollars, ['03-01 -1000 Diner'])).toReview).toBe(1);
    await rate('01-01', '0.9');
    expect((await importLines(api, dollars, ['03-10 -2000 Diner', '03-11 -3000 Shop'])).toReview).toBe(1);
    expect(await api.balance(food)).toBe(282_00);
  });
});
