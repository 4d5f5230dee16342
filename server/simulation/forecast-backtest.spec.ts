import { addDays, addMonths, dateParts, onDayOfMonth } from '../contract/dates.js';
import { sumAmounts } from '../contract/money.js';
import { median } from '../contract/statistics.js';
import { Random } from '../features/demo/random.js';
import { cleanUpAfterSpec } from '../testing/scratch-book.js';
import { startTestServer } from '../testing/test-server.js';
import { report, seeds } from './testing/seeds.js';

const START = '2025-01-01';
const CUTS = [90, 181, 273, 365, 456];
const AHEAD = 91;

/** A household's payments: a salary and bills, of which some have schedules, shopping, and a rare large purchase. */
function lifeOf(seed: number) {
  const random = new Random(seed * 15_485_863);
  const scale = random.between(60, 160) / 100;
  const monthly = [
    { payee: 'Lantern Works', amount: 320_000 * scale, day: 27, varies: 2, isScheduled: seed % 3 > 0 },
    { payee: 'Linden Homes', amount: -110_000 * scale, day: 2, varies: 0, isScheduled: seed % 4 > 0 },
    { payee: 'Brightline Energy', amount: -12_000, day: 9, varies: 20, isScheduled: seed % 2 > 0 },
    { payee: 'Fibrenet', amount: -3990, day: 21, varies: 0, isScheduled: false },
  ];
  const habits = [
    { pot: 'Food', every: 3, amounts: [1200, 9000] },
    { pot: 'Fun', every: random.between(4, 9), amounts: [900, 8000] },
    { pot: 'Travel', every: random.between(5, 12), amounts: [1500, 7000] },
    { pot: 'Home', every: random.between(15, 40), amounts: [3000, 30_000] },
    { pot: 'Home', every: 500, amounts: [90_000, 400_000] },
  ];
  const payments = [];
  for (let number = 0; number <= CUTS.at(-1) + AHEAD; number += 1) {
    const date = addDays(START, number);
    for (const { payee, amount, varies } of monthly.filter(({ day }) => day === dateParts(date).day))
      payments.push({
        date,
        payee,
        amount: Math.round(amount * (1 + random.between(-varies, varies) / 100)),
      });
    for (const {
      pot,
      every,
      amounts: [low, high],
    } of habits) {
      if (!random.oneIn(every)) continue;
      const payee = `${pot} ${random.pick(['Corner', 'Depot', 'Hall', 'Yard'])}`;
      payments.push({
        date,
        payee,
        pot,
        amount: -Math.round(random.between(low, high) * scale),
        isByCard: random.oneIn(3),
      });
    }
  }
  return { monthly, payments };
}

/** For each cut, the miss as a share of the period's spending, and whether the band held the truth. */
async function backtest(seed: number) {
  const { api, clock } = await startTestServer();
  await api.patch('/book', { timeZone: 'UTC' });
  const opened = { openingDate: '2024-12-31' };
  const [giro, card] = [
    await api.addBank('Giro', 500_000, opened),
    await api.addBank('Card', 0, { ...opened, kind: 'card' }),
  ];
  const pots = {};
  for (const name of ['Food', 'Fun', 'Travel', 'Home']) pots[name] = await api.addPot(name);
  const flowOf = ({ payee, amount, pot, isByCard }: any) => ({
    payee,
    amount: Math.round(Math.abs(amount)),
    [amount < 0 ? 'sourceId' : 'targetId']: (pots[pot] ?? giro).id,
    realAccountId: (isByCard ? card : giro).realId,
  });

  const { monthly, payments } = lifeOf(seed);
  const results = [];
  let loadedThrough = '';
  for (const cut of CUTS) {
    const [today, to] = [addDays(START, cut), addDays(START, cut + AHEAD)];
    clock.now = new Date(`${today}T12:00:00Z`);
    const past = payments.filter(({ date }) => date > loadedThrough && date <= today);
    await api.post('/transactions/batch', {
      transactions: past.map((payment) => ({ date: payment.date, description: '', ...flowOf(payment) })),
    });
    for (const bill of loadedThrough ? [] : monthly.filter(({ isScheduled }) => isScheduled)) {
      const start = onDayOfMonth(addMonths(today, bill.day > dateParts(today).day ? 0 : 1), bill.day);
      await api.post('/schedules', { transaction: flowOf(bill), start, every: { unit: 'month', count: 1 } });
    }
    loadedThrough = today;

    const { points, band } = await api.get(`/book/forecast?to=${to}`);
    const coming = payments.filter(({ date }) => date > today && date <= to);
    const truth = (await api.get('/book')).realTotal + sumAmounts(coming);
    const spending = -sumAmounts(coming.filter(({ amount }) => amount < 0));
    results.push({
      miss: Math.abs(points.at(-1).balance - truth) / spending,
      isHeld: band.at(-1).low <= truth && truth <= band.at(-1).high,
    });
  }
  return results;
}

describe('the forecast of net worth, three months from a cut', () => {
  const results = [];
  const count = seeds(12).length;

  it(
    'misses by less than a tenth of the spending in the median, and its band holds about four of five',
    async () => {
      for (const seed of seeds(12)) {
        results.push(...(await backtest(seed)));
        await cleanUpAfterSpec();
      }
      const miss = median(results.map((result) => result.miss));
      const held = results.filter(({ isHeld }) => isHeld).length / results.length;
      report(
        `${results.length} forecasts: median miss ${(100 * miss).toFixed(1)}%, band held ${(100 * held).toFixed(1)}%`,
      );
      expect(miss).toBeLessThan(0.1);
      expect(held).toBeGreaterThan(0.7);
      expect(held).toBeLessThan(0.9);
    },
    count * 20_000,
  );
});
