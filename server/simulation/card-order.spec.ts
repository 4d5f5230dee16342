import { addDays } from '../contract/dates.js';
import { toDecimal } from '../contract/money.js';
import { Random } from '../features/demo/random.js';
import { entries, importLines } from '../features/imports/testing/statements.js';
import { findFaults } from '../features/verify/find-faults.js';
import type { ApiClient } from '../testing/api-client.js';
import { startTestServer } from '../testing/test-server.js';
import { seeds } from './testing/seeds.js';

const day = (number: number) => addDays('2026-02-01', number);

/** Purchases, refunds and payments on two cards with old debt. Each needs its steps done in turn. */
function storyOf(random: Random) {
  const card = () => random.pick(['Visa', 'Amex']);
  const rows = Array.from({ length: 8 }, (_, index) => ({
    card: card(),
    date: day(random.between(0, 30)),
    amount: (random.between(5, 60) * 100 + index) * (random.oneIn(4) ? 1 : -1),
    pot: random.pick(['Food', 'Fun', 'Holiday']),
  }));
  const payments = Array.from({ length: 3 }, (_, index) => ({
    card: card(),
    date: day(random.between(5, 35)),
    amount: random.between(10, 90) * 100 + 50 + index,
  }));
  return { rows, payments };
}

async function play(
  api: ApiClient,
  { rows, payments }: ReturnType<typeof storyOf>,
  random: Random,
  run: number,
) {
  const [giro, savings] = [
    await api.addBank(`Giro ${run}`, 100_000),
    await api.addBank(`Savings ${run}`, 100_000),
  ];
  const accounts: any = {};
  for (const name of ['Visa', 'Amex'])
    accounts[name] = await api.addBank(`${name} ${run}`, -50_000, { kind: 'card' });
  for (const name of ['Food', 'Fun', 'Holiday']) {
    accounts[name] = await api.addPot(`${name} ${run}`);
    await api.move(name === 'Holiday' ? savings : giro, accounts[name], 40_000, { date: '2026-01-15' });
  }

  const importRow = (bank, date, amount) => () =>
    importLines(api, bank, [`${date.slice(5)} ${amount} Row${'x'.repeat(Math.abs(amount) % 100)}`]);
  const waiting = async (bank, amount) =>
    (
      await entries(api, `realAccountId=${bank.realId}&needsReview=true&q=${toDecimal(Math.abs(amount), 2)}`)
    )[0];
  const threads: (() => Promise<unknown>)[][] = [
    ...rows.map(({ card, date, amount, pot }) => {
      const [bank, refund] = [accounts[card], amount > 0];
      const more = { date, realAccountId: bank.realId, refund };
      if (random.oneIn(3))
        return [
          () =>
            refund
              ? api.move(null, accounts[pot], amount, more)
              : api.move(accounts[pot], null, -amount, more),
        ];
      const categorise = async () =>
        api.post('/entries/bulk-edit', {
          entries: [{ id: (await waiting(bank, amount)).id }],
          accountId: accounts[pot].id,
          refund,
        });
      return [importRow(bank, date, amount), categorise];
    }),
    ...payments.map(({ card, date, amount }) => {
      const toRealAccountId = accounts[card].realId;
      if (random.oneIn(2))
        return [
          () =>
            api.post('/bank-transfers', { fromRealAccountId: giro.realId, toRealAccountId, amount, date }),
        ];
      const turn = async () =>
        api.post(`/entries/${(await waiting(giro, amount)).id}/turn-into-transfer`, {
          realAccountId: toRealAccountId,
        });
      return [importRow(giro, date, -amount), turn];
    }),
  ];
  for (let left = threads; left.length > 0; left = left.filter((steps) => steps.length > 0))
    await random.pick(left).shift()();

  const asked = async (card) => (await api.get(`/real-accounts/${card.realId}/cover`)).covered;
  return {
    Visa: await asked(accounts.Visa),
    Amex: await asked(accounts.Amex),
    free: (await api.balance(giro)) + (await api.balance(savings)),
  };
}

/** By the dates alone: a payment pays for the purchases up to its day, and its rest for the old debt. */
function dueByDates({ rows, payments }: ReturnType<typeof storyOf>, card: string) {
  const events = [...rows, ...payments.map((payment) => ({ ...payment, isPayment: true }))]
    .filter((event) => event.card === card)
    .sort((a, b) => a.date.localeCompare(b.date));
  const due = events.reduce(
    (sum, event) => ('isPayment' in event ? Math.max(0, sum - event.amount) : sum - event.amount),
    0,
  );
  return Math.max(0, due);
}

describe('importing, paying and categorising in any order', () => {
  for (const seed of seeds(4)) {
    it(`gives the same card payments and the same free money (seed ${seed})`, async () => {
      const { api, database } = await startTestServer();
      const random = new Random(seed * 104_729);
      const story = storyOf(random);
      const first = await play(api, story, random, 0);
      expect(first).toEqual(
        jasmine.objectContaining({ Visa: dueByDates(story, 'Visa'), Amex: dueByDates(story, 'Amex') }),
      );
      for (let run = 1; run < 4; run += 1) expect(await play(api, story, random, run)).toEqual(first);
      expect(await findFaults(database)).toEqual([]);
    });
  }
});
