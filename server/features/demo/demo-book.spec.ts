import { sql } from '../../database/sql.js';
import { startTestServer } from '../../testing/test-server.js';
import { findFaults } from '../verify/find-faults.js';
import { fillDemoBook } from './demo-book.js';

describe('The sample book', () => {
  for (const day of ['2027-01-01', '2028-02-29']) {
    it(`is sound and shows every feature on ${day}`, async () => {
      const { api, database } = await startTestServer({ now: `${day}T12:00:00Z` });
      await fillDemoBook(database);
      const distinct = async (query) =>
        (await database.read((db) => db.select(query))).map(({ value }) => value).join(' ');

      expect(await findFaults(database)).toEqual([]);
      expect(await distinct(sql`SELECT DISTINCT ledgerCase AS value FROM transactions ORDER BY 1`)).toBe(
        'A B C D E F',
      );
      expect(await distinct(sql`SELECT DISTINCT kind AS value FROM entries ORDER BY 1`)).toBe(
        'bankTransfer single split',
      );
      expect(await distinct(sql`SELECT DISTINCT kind AS value FROM goals ORDER BY 1`)).toBe(
        'amount amountByDate monthly refill',
      );
      expect((await api.get('/real-accounts')).map(({ balance }) => Math.sign(balance))).toEqual([
        1, 1, -1, 1, 1, -1, 1,
      ]);
      expect((await api.get('/accounts')).length).toBe(24);
      expect((await api.get('/reports/net-worth')).missingRates).toBeUndefined();
      expect((await api.get('/schedules')).length).toBe(11);
      const { items } = await api.get(`/calendar/${day.slice(0, 7)}`);
      expect(items.map(({ state }) => state)).toContain('recorded');
      expect((await api.get('/entries/summary?needsReview=true')).count).toBeGreaterThan(0);
    });
  }
});
