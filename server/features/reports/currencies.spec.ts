import { sumAmounts } from '../../contract/money.js';
import { startTravelBook } from '../../testing/travel-book.js';
import { download } from '../exports/testing/exported.js';

/** The dollar falls from 0.90 to 0.80 on 1 February. A dollar pot spends $100.01 before that, and $50.01 after. */
async function startWithFallingDollar() {
  const book = await startTravelBook();
  const { api, giro, dollars, rate, dine } = book;
  await rate('01-01', '0.9');
  await rate('02-01', '0.8');
  const trip = await api.addPot('Trip', { currency: 'USD' });
  await api.move(dollars, trip, 200_00, { date: '2026-01-05' });
  await api.move(trip, null, 100_01, { date: '2026-01-10', payee: 'Inn', description: '#trip' });
  await api.move(trip, null, 50_01, { date: '2026-02-10', payee: 'Inn', description: '#trip' });
  await api.move(null, dollars, 1000_00, { date: '2026-02-01', payee: 'Client' });
  await api.move(giro, dollars, 100_00, { date: '2026-02-01', convertedAmount: 120_00 });
  await dine(10_00, { date: '2026-02-12', convertedAmount: 8_50, payee: 'Diner' });
  await api.move(trip, null, 17_00, {
    date: '2026-02-12',
    realAccountId: giro.realId,
    convertedAmount: 20_00,
    payee: 'Air',
  });
  return { ...book, trip };
}

describe('Reports in several currencies', () => {
  it('value income and spending on their own day, alike in every grouping and in the log', async () => {
    const { api } = await startWithFallingDollar();
    const items = async (by) =>
      (await api.get(`/reports/spending?by=${by}`)).items.map(({ name, spending }) => [
        name,
        spending.amount,
      ]);
    expect(await items('pot')).toEqual([
      ['Trip', 146_02],
      ['Food', 8_50],
    ]);
    expect(await items('payee')).toEqual([
      ['Inn', 130_02],
      ['Air', 16_00],
      ['Diner', 8_50],
    ]);
    expect(await items('tag')).toEqual([
      ['trip', 130_02],
      [null, 24_50],
    ]);
    const { months } = await api.get('/reports/income');
    expect(months.map(({ income, spending }) => [income.amount, spending.amount])).toEqual([
      [0, 90_01],
      [800_00, 64_51],
      [0, 0],
    ]);
    expect((await api.get('/entries/summary?kind=expense')).sum).toBe(-154_52);
    const { items: payees } = await api.get('/payees/totals?sort=spent&limit=2');
    expect(payees.map(({ name, spent }) => [name, spent])).toEqual([
      ['Inn', 130_02],
      ['Air', 16_00],
    ]);
  });

  it('value a balance on the day shown, and tell what the rates did', async () => {
    const { api } = await startWithFallingDollar();
    const report = await api.get('/reports/net-worth?from=2026-02-01');
    const [start, end] = [1000_00 + 359_99, 883_00 + 1167_98];
    expect([report.balance.amount, report.change.amount]).toEqual([end, end - start]);
    expect(report.rateChange).toBe(end - start - (800_00 - 64_51));
    expect(
      report.realAccounts.map(({ name, ownBalance, balance }) => [name, ownBalance, balance.amount]),
    ).toEqual([
      ['Dollars', 1459_98, 1167_98],
      ['Giro', 883_00, 883_00],
    ]);
    expect((await api.get('/book/history')).points.map(({ balance }) => balance)).toEqual([start, end, end]);
  });

  it('keep the flow whole, and the pots in their own currencies', async () => {
    const { api } = await startWithFallingDollar();
    const { nodes, links } = await api.get('/reports/flow');
    const through = (side, id) =>
      sumAmounts(links.filter((link) => link[side] === id).map(({ figure }) => figure));
    for (const { id } of nodes.filter(({ kind }) => kind === 'pool' || kind === 'account'))
      expect(through('targetId', id)).withContext(id).toBe(through('sourceId', id));
    expect(await download(api, '/reports/pots.csv?from=2026-02-01&to=2026-02-28').then(String)).toContain(
      ',Trip,2026-02-01,2026-02-28,0.00,70.01,29.98,USD',
    );
  });

  it('say which rate they lack', async () => {
    const { api, dollars } = await startTravelBook();
    await api.move(dollars, null, 10_00, { payee: 'Inn' });
    for (const path of [
      '/reports/net-worth',
      '/reports/income',
      '/reports/spending',
      '/reports/flow',
      '/book/history',
      '/book/forecast',
      '/entries/summary',
      '/payees/totals',
    ])
      expect((await api.get(path)).missingRates?.map(({ currency }) => currency))
        .withContext(path)
        .toEqual(['USD']);
    expect((await api.get('/book/outlook')).safeToSpend.missingRates).toEqual([
      { currency: 'USD', date: '2026-03-15' },
    ]);
    expect(await api.refusal('GET', '/reports/income.csv')).toBe('422 rate_required');
  });
});
