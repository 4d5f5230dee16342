import { bankBalance, importLines } from '../features/imports/testing/statements.js';
import { MONTHLY } from '../features/schedules/testing/household.js';
import { startTestServer } from './test-server.js';

/** A book on 15 March 2026, with €1,000 in Checking, of which €300 are in Food, and €500 in Savings. */
export async function startEverydayBook() {
  const server = await startTestServer();
  const { api } = server;
  const checking = await api.addBank('Checking', 100_000);
  const savings = await api.addBank('Savings', 50_000);
  const food = await api.addPot('Food');
  await api.move(checking, food, 30_000, { date: '2026-01-02' });
  return {
    ...server,
    checking,
    savings,
    food,
    /** Imports lines such as '03-01 -450 Bakery' into Checking. */
    show: (...lines: string[]) => importLines(api, checking, lines),
    /** Types an expense from Food. */
    type: (day: string, amount: number, payee: string, more: object = {}) =>
      api.post('/entries', { date: `2026-${day}`, payee, parts: [{ amount, sourceId: food.id }], ...more }),
    /** A monthly bill that Food pays. */
    schedule: (day: string, amount: number, payee: string, more: object = {}) =>
      api.post('/schedules', {
        start: `2026-${day}`,
        every: MONTHLY,
        transaction: { payee, amount, sourceId: food.id },
        ...more,
      }),
    /** What has left Checking. */
    spent: async () => 100_000 - (await bankBalance(api, checking)),
    doubts: () => api.get('/duplicates'),
    dueDates: async () => (await api.get('/occurrences?to=2026-03-31')).map(({ date }) => date),
  };
}
