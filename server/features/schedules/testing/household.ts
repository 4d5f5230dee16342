import { startTestServer } from '../../../testing/test-server.js';

export const MONTHLY = { unit: 'month', count: 1 };

/** A book on Sunday, 15 March 2026, with 1000 in Checking, an empty Savings and an empty pot. */
export async function startHousehold() {
  const server = await startTestServer();
  const { api } = server;
  await api.patch('/book', { timeZone: 'UTC' });
  const checking = await api.addBank('Checking', 1000);
  const savings = await api.addBank('Savings');
  const pot = await api.addPot('Home');
  const rent = { description: 'Rent', amount: 100, sourceId: checking.id };
  return {
    ...server,
    checking,
    savings,
    pot,
    rent,
    /** Monthly rent from 1 February, unless told otherwise. */
    schedule: (more: object = {}) =>
      api.post('/schedules', { transaction: rent, start: '2026-02-01', every: MONTHLY, ...more }),
    openDates: async ({ id }: { id: number }, to = '2026-04-30') =>
      (await api.get(`/schedules/${id}/occurrences?to=${to}`)).map(({ date }) => date),
    /** The dates of the entries with this description, earliest first. */
    loggedDates: async (text = 'Rent') =>
      (await api.get(`/entries?q=${text}&limit=500`)).items.map(({ date }) => date).reverse(),
  };
}
