import { startTravelBook } from '../../testing/travel-book.js';
import { entries, importLines } from '../imports/testing/statements.js';
import { findFaults } from '../verify/index.js';

describe('Transactions in several currencies', () => {
  it('follow the worked example of docs/currencies.md', async () => {
    const { api, database, giro, dollars, food, rate, dine, figures } = await startTravelBook();
    await rate('01-01', '0.9');
    await rate('03-01', '0.9');

    await api.move(giro, dollars, 100_00, { convertedAmount: 110_00 });
    expect(await figures()).toEqual([300_00, 600_00, 900_00, 610_00]);
    expect((await dine(50_00)).convertedAmount).toBe(45_00);
    expect(await figures()).toEqual([255_00, 645_00, 900_00, 560_00]);
    await api.move(food, dollars, 90_00, { convertedAmount: 100_00 });
    expect(await figures()).toEqual([165_00, 645_00, 810_00, 660_00]);

    expect(await api.get('/book')).toEqual(
      jasmine.objectContaining({
        realTotal: 810_00,
        virtualTotal: 810_00,
        netWorth: 1404_00,
        totals: [
          { currency: 'EUR', real: 810_00, virtual: 810_00 },
          { currency: 'USD', real: 660_00, virtual: 660_00 },
        ],
      }),
    );
    expect((await api.get('/reports/spending')).spending.amount).toBe(45_00);
    expect(await findFaults(database)).toEqual([]);
  });

  it('name a missing rate, and never take it as 1', async () => {
    const { api, food, dollars, rate, figures } = await startTravelBook();
    await rate('03-02', '0.9');
    const expense = {
      date: '2026-03-01',
      description: '',
      amount: 50_00,
      sourceId: food.id,
      realAccountId: dollars.realId,
    };
    const { status, body } = await api.send('POST', '/transactions', expense);
    expect([status, body.code, body.missingRate]).toEqual([
      422,
      'rate_required',
      { currency: 'USD', date: '2026-03-01' },
    ]);
    expect(await figures()).toEqual([300_00, 700_00, 1000_00, 500_00]);

    await api.delete('/rates/USD/2026-03-02');
    const { netWorth, missingRates } = await api.get('/book');
    expect([netWorth, missingRates]).toEqual([null, [{ currency: 'USD', date: '2026-03-15' }]]);
  });

  it('refuse a wrong pair of currencies', async () => {
    const { api, giro, dollars, food, rate, figures } = await startTravelBook();
    await rate('01-01', '0.9');
    const trip = await api.addPot('Trip', { currency: 'USD' });
    const refusal = (source, target, more = {}) =>
      api.refusal('POST', '/transactions', {
        date: '2026-03-01',
        description: '',
        amount: 10_00,
        sourceId: source.id,
        targetId: target.id,
        ...more,
      });
    const transfer = {
      fromRealAccountId: giro.realId,
      toRealAccountId: dollars.realId,
      amount: 1,
      date: '2026-03-01',
    };
    const refusals = [
      await refusal(giro, trip),
      await refusal(food, trip, { convertedAmount: 11_00 }),
      await refusal(giro, food, { convertedAmount: 11_00 }),
      await refusal(food, giro, { realAccountId: dollars.realId }),
      await api.refusal('POST', '/bank-transfers', transfer),
      await api.refusal('POST', '/budget/2026-03/moves', { sourceId: food.id, targetId: trip.id, amount: 1 }),
      await api.refusal('POST', `/accounts/${dollars.id}/close`, { targetId: giro.id }),
      await api.refusal('PATCH', '/book', { currency: 'USD' }),
    ];
    expect(refusals).toEqual(Array(8).fill('422 currency_mismatch'));
    expect(await refusal(giro, dollars, { convertedAmount: 0 })).toBe('422 invalid_field');
    expect(await api.refusal('POST', '/accounts', { name: 'X', currency: 'usd' })).toBe('422 invalid_field');
    expect(await figures()).toEqual([300_00, 700_00, 1000_00, 500_00]);
  });

  it('take a refund from the free money where the pot holds most', async () => {
    const { api, dollars, food, rate, figures } = await startTravelBook();
    await rate('01-01', '0.9');
    await api.move(await api.addBank('Savings', 900_00), food, 400_00);
    await api.move(null, food, 20_00, { realAccountId: dollars.realId, refund: true });
    expect(await api.holdings(food)).toEqual({ Giro: 300_00, Savings: 418_00 });
    expect(await figures()).toEqual([718_00, 700_00, 1000_00, 520_00]);
    expect(await api.get('/settlements')).toEqual([]);
  });

  it('keep their converted amount until the amount changes, and undo exactly', async () => {
    const { api, rate, dine, figures } = await startTravelBook();
    await rate('01-01', '0.9');
    const { id } = await dine(50_00);
    await rate('01-01', '0.5');
    const fun = await api.addPot('Fun');
    const edit = async (patch) => (await api.patch(`/transactions/${id}`, patch)).convertedAmount;

    expect(await edit({ description: 'Dinner', date: '2026-03-05' })).toBe(45_00);
    expect(await edit({ sourceId: fun.id })).toBe(45_00);
    await api.post('/undo');
    expect(await edit({ convertedAmount: null })).toBe(25_00);
    expect(await edit({ amount: 60_00 })).toBe(30_00);
    await api.post('/undo');
    await api.post('/undo');
    expect(await figures()).toEqual([255_00, 745_00, 1000_00, 450_00]);
  });

  it('split a payment among pots of both currencies, and show it in the log of each account that it changes', async () => {
    const { api, database, giro, dollars, food, rate } = await startTravelBook();
    await rate('01-01', '0.9');
    const trip = await api.addPot('Trip', { currency: 'USD' });
    const parts = [food, trip].map(({ id }) => ({
      amount: 10_00,
      sourceId: id,
      realAccountId: dollars.realId,
    }));
    const entry = await api.post('/entries', { date: '2026-03-01', parts });
    expect(entry.bankMovements.map(({ amount }) => amount)).toEqual([-20_00]);

    const newest = async (query) =>
      (await entries(api, query)).slice(0, 1).flatMap((row) => [row.matchedAmount, row.balance]);
    expect(await newest(`accountId=${giro.id}`)).toEqual([9_00, 709_00]);
    expect(await newest(`accountId=${dollars.id}`)).toEqual([-10_00, 490_00]);
    expect(await newest(`accountId=${dollars.id}&kind=expense`)).toEqual([]);
    expect(await newest(`realAccountId=${giro.realId}&withMoves=true`)).toEqual([0, 1000_00]);
    expect(await newest('')).toEqual([-18_00, null]);
    expect(await findFaults(database)).toEqual([]);
  });

  it('are found and sorted by what their amounts mean', async () => {
    const { api, giro, rate } = await startTravelBook();
    await rate('01-01', '0.006', 'JPY');
    const yen = await api.addBank('Yen', 0, { currency: 'JPY' });
    for (const [account, amount, payee] of [
      [yen, 5000, '¥5000'],
      [yen, 50, 'small'],
      [giro, 50_00, 'euros'],
      [giro, 40_00, 'less'],
    ] as const)
      await api.move(account, null, amount, { payee: payee.replace(/\d+/, '') });
    const found = async (query) => (await entries(api, `kind=expense&${query}`)).map(({ payee }) => payee);
    expect(await found('q=50')).toEqual(['euros', 'small']);
    expect(await found('minAmount=4500&maxAmount=6000')).toEqual(['euros', 'small']);
    expect(await found('sort=amount')).toEqual(['euros', 'less', '¥', 'small']);
  });

  it('make an exchange and a move of a transfer into a pot, if asked to', async () => {
    const { api, giro, dollars, rate } = await startTravelBook();
    await rate('01-01', '0.8');
    const trip = await api.addPot('Trip', { currency: 'USD' });
    const parts = [{ amount: 100_00, sourceId: giro.id, targetId: trip.id, withExchange: true }];
    await api.post('/entries', { date: '2026-03-01', parts });
    expect([await api.holdings(trip), await api.balance(dollars)]).toEqual([{ Dollars: 125_00 }, 500_00]);

    // The bank has taken a fee.
    await importLines(api, dollars, ['03-02 12300 Top-up']);
    const {
      items: [pair],
    } = await api.get('/duplicates');
    await api.post(`/entries/${pair.entryId}/merge`, { otherId: pair.otherId });
    expect([await api.holdings(trip), await api.balance(dollars), await api.balance(giro)]).toEqual([
      { Dollars: 123_00 },
      500_00,
      600_00,
    ]);
  });

  it('take a tip at their own rate when they are merged with the bank’s row', async () => {
    const { api, dollars, dine, figures } = await startTravelBook();
    const { id } = await dine(50_00, { convertedAmount: 45_00, payee: 'Diner' });
    await importLines(api, dollars, ['03-02 -6000 DINER 12']);
    await api.post(`/entries/${id}/merge`, { otherId: (await entries(api))[0].id });
    expect(await figures()).toEqual([246_00, 754_00, 1000_00, 440_00]);
  });

  it('split a loan’s payment from another currency into interest and principal', async () => {
    const { api, giro, rate } = await startTravelBook();
    await rate('01-01', '0.9');
    const loan = await api.addBank('Loan', -1000_00, { kind: 'loan', currency: 'USD' });
    await api.put(`/real-accounts/${loan.realId}/loan`, { annualRate: '12', payment: 100_00 });
    const parts = [{ amount: 90_00, sourceId: giro.id, targetId: loan.id }];
    await api.post('/entries', { date: '2026-03-01', parts, asPayment: true });
    expect([await api.balance(giro), await api.balance(loan)]).toEqual([610_00, -910_00]);
    const { spending, capital } = await api.get('/reports/income');
    expect([spending.amount, capital.amount]).toEqual([9_00, 81_00]);
  });
});

describe('The currency of an account', () => {
  it('changes with its real account, until it has a transaction, a goal or a schedule', async () => {
    const { api, dollars } = await startTravelBook();
    const wallet = await api.addBank('Wallet');
    await api.patch(`/real-accounts/${wallet.realId}`, { currency: 'JPY' });
    expect((await api.get(`/accounts/${wallet.id}`)).currency).toBe('JPY');
    await api.post('/undo');
    expect((await api.get(`/accounts/${wallet.id}`)).currency).toBe('EUR');

    const saving = await api.addPot('Saving');
    await api.put(`/accounts/${saving.id}/goal`, { kind: 'amount', amount: 500_00 });
    await api.post('/schedules', { start: '2026-04-01', transaction: { amount: 1, sourceId: wallet.id } });
    for (const { id } of [dollars, saving, wallet])
      expect(await api.refusal('PATCH', `/accounts/${id}`, { currency: 'JPY' })).toBe(
        '422 currency_mismatch',
      );
  });

  it('keeps €500.00 from coming back as ¥50,000', async () => {
    const { api } = await startTravelBook();
    const wallet = await api.addBank('Wallet');
    const { id } = await api.move(null, wallet, 500_00);
    const deletion = await api.send('DELETE', `/transactions/${id}`);
    await api.patch(`/accounts/${wallet.id}`, { currency: 'JPY' });
    const {
      items: [, { id: changeId }],
    } = await api.get('/changes');
    expect([deletion.status, await api.refusal('POST', `/changes/${changeId}/undo`)]).toEqual([
      204,
      '409 undo_blocked',
    ]);
  });

  it('must be that of the real account that it is connected to', async () => {
    const { api } = await startTravelBook();
    const yen = await api.addBank('Yen', 0, { currency: 'JPY' });
    await api.patch(`/accounts/${yen.id}`, { realAccountId: null });
    const pot = await api.addPot('Pot');
    expect(await api.refusal('PATCH', `/accounts/${pot.id}`, { realAccountId: yen.realId })).toBe(
      '422 currency_mismatch',
    );
  });
});
