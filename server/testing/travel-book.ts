import { startTestServer } from './test-server.js';

/** A book in euros on 15 March 2026: Giro has €1,000, of which €300 are in Food, and Dollars has $500. */
export async function startTravelBook(options: Parameters<typeof startTestServer>[0] = {}) {
  const server = await startTestServer(options);
  const { api } = server;
  const giro = await api.addBank('Giro', 1000_00);
  const dollars = await api.addBank('Dollars', 500_00, { currency: 'USD' });
  const food = await api.addPot('Food');
  await api.move(giro, food, 300_00, { date: '2026-01-02' });
  return {
    ...server,
    giro,
    dollars,
    food,
    /** Takes a day such as '03-01'. */
    rate: (day: string, rate: string, currency = 'USD') =>
      api.put(`/rates/${currency}/2026-${day}`, { rate }),
    /** An expense of Food, paid with Dollars. */
    dine: (amount: number, more: object = {}) =>
      api.move(food, null, amount, { realAccountId: dollars.realId, ...more }),
    /** Food, Giro's free money, Giro at the bank, and Dollars. */
    figures: async () => {
      const [accounts, [real]] = [await api.get('/accounts'), await api.get('/real-accounts')];
      const of = ({ id }) => accounts.find((account) => account.id === id).balance;
      return [of(food), of(giro), real.balance, of(dollars)];
    },
  };
}
