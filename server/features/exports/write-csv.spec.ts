import { parse } from 'csv-parse/sync';
import { startTestServer } from '../../testing/test-server.js';
import { fillVariedBook } from '../verify/testing/varied-book.js';
import { exported } from './testing/exported.js';

async function rowsOf(api, filter = ''): Promise<any[]> {
  return parse(await exported(api, `format=csv${filter}`), { bom: true, columns: true });
}

describe('the CSV export', () => {
  it('has a row for each transaction that matches, oldest first', async () => {
    const { api } = await startTestServer();
    const { holiday, savings } = await fillVariedBook({ api });
    const rows = await rowsOf(api);
    expect(rows.map((row) => Number(row.Id))).toEqual([1, 2, 6, 3, 4, 7, 8, 5, 9, 10]);
    expect(rows[5]).toEqual({
      Date: '2026-03-01',
      Payee: 'Café Größe',
      Description: 'Lunch 😀 $1 \\ "?"',
      Note: '',
      Kind: 'expense',
      From: 'Holiday',
      To: '',
      Amount: '12.50',
      Change: '-12.50',
      Currency: 'EUR',
      'Real account': 'Checking',
      State: 'cleared',
      Id: '7',
      Group: '',
    });

    const changes = async (filter) => (await rowsOf(api, filter)).map((row) => row.Change);
    expect(await changes(`&accountId=${holiday.id}`)).toEqual([
      '300.00',
      '-120.00',
      '-12.50',
      '2.50',
      '-7.00',
    ]);
    expect(await changes(`&realAccountId=${savings.realId}&from=2026-02-01`)).toEqual(['210.00', '100.00']);
    expect(await rowsOf(api, '&q=bell')).toEqual([jasmine.objectContaining({ Note: 'Bell', Group: '9' })]);
    expect(await rowsOf(api, '&q=nothing')).toEqual([]);

    const { headers } = await api.send('GET', '/export?format=csv');
    expect(headers.get('Content-Type')).toBe('text/csv; charset=utf-8');
    expect(headers.get('Content-Disposition')).toContain('cash-2026-03-15.csv');
    expect(await api.refusal('GET', '/export?format=json&q=bell')).toBe('422 invalid_field');
    expect(await api.refusal('GET', '/export?format=xml')).toBe('422 invalid_field');
  });

  it('keeps a formula as text, and misses no row of a long log', async () => {
    const { api } = await startTestServer();
    const bank = await api.addBank('=Bank');
    const transactions = Array.from({ length: 2500 }, (_, index) => ({
      date: index % 2 ? '2026-02-01' : `2026-01-${10 + (index % 20)}`,
      description: '=1+1',
      payee: '@home',
      amount: 1,
      sourceId: bank.id,
    }));
    await api.post('/transactions/batch', { transactions });
    const rows = await rowsOf(api);
    expect(new Set(rows.map((row) => row.Id)).size).toBe(2500);
    expect(rows.map((row) => row.Date)).toEqual(transactions.map(({ date }) => date).sort());
    expect(rows[0]).toEqual(
      jasmine.objectContaining({ Description: "'=1+1", Payee: "'@home", From: "'=Bank", Change: '-0.01' }),
    );
  });
});
