import { parse } from 'csv-parse/sync';
import { startTestServer } from '../../testing/test-server.js';
import { fillVariedBook } from './testing/varied-book.js';

const NAMES = ['net-worth', 'income', 'spending', 'pots', 'flow'];

async function start() {
  const { api } = await startTestServer();
  const rowsOf = async (path: string) =>
    parse(await api.get(`/reports/${path}`), { bom: true }).map((row) => row.join(' | '));
  return { api, rowsOf };
}

describe('reports', () => {
  it('count neither openings nor transfers, and set refunds against spending', async () => {
    const { api, rowsOf } = await start();
    await fillVariedBook(api);
    expect(await rowsOf('income.csv')).toEqual([
      'From | To | Income | Spending | Net',
      '2026-01-01 | 2026-01-31 | 300.00 | 40.00 | 260.00',
      '2026-02-01 | 2026-02-28 | 315.00 | 105.00 | 210.00',
      '2026-03-01 | 2026-03-15 | 0.00 | -23.00 | 23.00',
    ]);
    expect(await rowsOf('pots.csv?from=2026-03-01')).toEqual([
      'Group | Pot | From | To | Put in | Spent | Left',
      ' | Food | 2026-03-01 | 2026-03-15 | 5.00 | 0.00 | 50.00',
      ' | Clothes | 2026-03-01 | 2026-03-15 | 0.00 | -30.00 | 80.00',
      " | '=Holiday | 2026-03-01 | 2026-03-15 | -5.00 | 0.00 | 130.00",
    ]);
    expect(await rowsOf('flow.csv?from=2026-02-01&to=2026-02-28')).toEqual([
      'From | To | Amount',
      'Harbour Works | To share out | 300.00',
      'Income with no payee | To share out | 15.00',
      'To share out | Checking | 120.00',
      'Checking | Kept | 120.00',
      'To share out | Food | 60.00',
      'Food | Spent | 35.00',
      'Food | Kept | 25.00',
      'To share out | Clothes | 60.00',
      'Savings or debt | Clothes | 10.00',
      'Clothes | Spent | 70.00',
      "To share out | '=Holiday | 75.00",
      "'=Holiday | Kept | 75.00",
    ]);

    await api.patch('/book', { monthStartDay: 25 });
    expect(await rowsOf('net-worth.csv')).toEqual([
      'From | To | Change | Net worth',
      '2026-01-01 | 2026-01-24 | 0.00 | 980.00',
      '2026-01-25 | 2026-02-24 | 275.00 | 1255.00',
      '2026-02-25 | 2026-03-15 | 218.00 | 1473.00',
    ]);
    const { points } = await api.get('/reports/net-worth?from=2026-03-02&to=2026-03-03');
    expect(points.map(({ balance }) => balance)).toEqual([148_000, 147_300]);
  });

  it('group spending, largest first, beside the period before', async () => {
    const { api, rowsOf } = await start();
    await fillVariedBook(api);
    const february = 'from=2026-02-01&to=2026-02-28';
    expect(await rowsOf(`spending.csv?by=payee&${february}`)).toEqual([
      'Payee | Spent 2026-02-01 to 2026-02-28 | Spent 2026-01-01 to 2026-01-31',
      `'@Mart, "the big one" | 95.00 | 0.00`,
      'CAFE SOLE | 10.00 | 40.00',
    ]);
    expect((await rowsOf(`spending.csv?by=tag&${february}`)).slice(1)).toEqual([
      'trip | 70.00 | 40.00',
      '(no tag) | 25.00 | 0.00',
      'work | 10.00 | 40.00',
    ]);
    for (const by of ['pot', 'payee', 'tag']) {
      const { items, hasMore, spending } = await api.get(`/reports/spending?by=${by}&limit=1&${february}`);
      expect([items.length, hasMore, spending.amount]).toEqual([1, true, 10_500]);
    }
    const { headers } = await api.send('GET', `/reports/spending.csv?${february}`);
    expect(headers.get('Content-Type')).toBe('text/csv; charset=utf-8');
    expect(headers.get('Content-Disposition')).toContain('cash-spending-2026-02-01-to-2026-02-28.csv');
  });

  it('draw the income of many payers by the account that it went to', async () => {
    const { api } = await start();
    const { id } = await api.addBank('Checking');
    const transactions = Array.from({ length: 13 }, (_, index) => {
      return { date: '2026-03-01', description: '', payee: `Client ${index}`, amount: 100, targetId: id };
    });
    await api.post('/transactions/batch', { transactions });
    const sources = (await api.get('/reports/flow')).nodes.filter(({ kind }) => kind === 'income');
    expect(sources.map(({ name, figure }) => [name, figure.amount])).toEqual([['Income to Checking', 1300]]);
  });

  it('answer for an empty book and for the whole calendar, and refuse nonsense by its field', async () => {
    const { api } = await start();
    const wrongField = async (path: string) =>
      (await api.send('GET', `/reports/${path}`)).body.errors[0].field;
    for (const name of NAMES) {
      expect((await api.get(`/reports/${name}`)).from).toBe('2026-03-15');
      expect((await api.get(`/reports/${name}?from=1900-01-01&to=2199-12-31`)).to).toBe('2199-12-31');
      expect(await wrongField(`${name}?from=2026-03-02&to=2026-03-01`)).toBe('to');
      expect(await wrongField(`${name}.csv?from=2026-02-30`)).toBe('from');
    }
    expect(await wrongField('spending?by=colour')).toBe('by');
    expect(await wrongField('spending?limit=0')).toBe('limit');
    for (let index = 0; index < 14; index += 1) await api.addPot(`Pot ${index}`);
    expect(await wrongField('pots?from=1900-01-01&to=2199-12-31')).toBe('from');
  });
});
