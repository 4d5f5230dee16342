import { sumOf } from '../../contract/statistics.js';
import { SimpleBook } from '../../testing/simple-book.js';
import { startTestServer } from '../../testing/test-server.js';
import { Random } from '../demo/random.js';
import { findFaults } from '../verify/find-faults.js';

const STEPS = 400;
const DATES = [
  '2025-12-31',
  '2026-01-01',
  '2026-01-15',
  '2026-01-31',
  '2026-02-01',
  '2026-02-28',
  '2026-04-10',
];

/** What one minor unit is worth in tenths of a cent, with the rate that says so. */
const FOREIGN = { USD: [9, '0.9'], JPY: [6, '0.006'], KWD: [3, '3'] };

async function setUp(api) {
  const banks = [
    await api.addBank('Checking'),
    await api.addBank('Savings'),
    await api.addBank('Card', 0, { kind: 'card' }),
  ];
  const pots = [await api.addPot('Holiday'), await api.addPot('Bike'), await api.addPot('Groceries')];
  const foreign = [];
  for (const [currency, [worth, rate]] of Object.entries(FOREIGN)) {
    foreign.push({ ...(await api.addBank(currency, 0, { currency })), worth });
    if (currency !== 'KWD') foreign.push({ ...(await api.addPot(`${currency} pot`, { currency })), worth });
    // A typed rate on each day overrules what the exchanges imply.
    for (const date of DATES) await api.put(`/rates/${currency}/${date}`, { rate });
  }
  const all = [...banks, ...pots, ...foreign];
  const model = new SimpleBook(
    new Map(all.map(({ id, realId = null }) => [id, realId])),
    banks[2].realId,
    new Map(all.map(({ id, worth = 10 }) => [id, worth])),
  );
  return {
    model,
    choices: [...Array(10).fill(null), ...[...all, ...banks, ...pots, ...pots].map(({ id }) => id)],
  };
}

async function expectTotals(api, model) {
  const worths = { EUR: [10], ...FOREIGN };
  const sumIn = (currency, through = '9999') =>
    model.sum((p) => model.worth.get(p.accountId) === worths[currency][0] && p.date <= through);
  const value = (amount, currency) =>
    Math.sign(amount) * Math.round((Math.abs(amount) * worths[currency][0]) / 10);
  const netWorthOn = (date?) =>
    sumOf(Object.keys(worths).map((currency) => value(sumIn(currency, date), currency)));
  const { totals, netWorth } = await api.get('/book');
  expect(totals).toEqual(
    ['EUR', 'JPY', 'KWD', 'USD'].map((currency) => ({
      currency,
      real: sumIn(currency),
      virtual: sumIn(currency),
    })),
  );
  expect(netWorth).toBe(netWorthOn());
  const { points } = await api.get('/book/history?from=2026-01-10&to=2026-04-09');
  expect(points.map(({ balance }) => balance)).toEqual(points.map(({ date }) => netWorthOn(date)));
  const { net } = await api.get('/reports/income?to=2026-12-31');
  expect(await api.get('/entries/summary')).toEqual({ count: model.transactions.length, sum: net.amount });
  expect((await api.get('/entries?limit=500')).items.map(({ id }) => id)).toEqual(
    model.newestFirst().map(({ id }) => id),
  );
}

async function takeStep(api, model, choices, random) {
  const fields = {
    date: random.pick(DATES),
    description: random.pick(['', 'Lunch #work', '#trip #work']),
    payee: random.pick([null, 'Café', 'CAFE', 'Shop']),
    amount: random.oneIn(15) ? 0 : random.between(1, 60),
    convertedAmount: random.oneIn(6) ? random.between(1, 60) : null,
    sourceId: random.pick(choices),
    targetId: random.pick(choices),
    realAccountId: random.oneIn(2) ? random.pick(model.realIds) : null,
  };
  const action =
    model.transactions.length < 5
      ? 'record'
      : random.pick(['record', 'record', 'record', 'edit', 'amount', 'delete']);
  const id = action === 'record' ? undefined : random.pick(model.transactions).id;
  if (action === 'delete') {
    await api.delete(`/transactions/${id}`);
    if (random.oneIn(3)) await api.post('/undo');
    else model.remove(id);
    return;
  }

  const patch = Object.fromEntries(
    Object.entries(fields).filter(([name]) => (action === 'amount' ? name === 'amount' : random.oneIn(3))),
  );
  const expected = id ? model.decideEdit(id, patch) : model.decide(fields);
  const { body } = await (id
    ? api.send('PATCH', `/transactions/${id}`, patch)
    : api.send('POST', '/transactions', fields));
  if (typeof expected === 'string') return expect(body.code).toBe(expected);
  expect(body)
    .withContext(JSON.stringify(id ? patch : fields))
    .toEqual(jasmine.objectContaining(expected));
  model.remove(id);
  model.transactions.push({ ...expected, id: body.id });
}

async function expectAgreement(api, model, path, filter, isOwn, isListed) {
  const { points } = await api.get(`${path}/history?from=2026-01-10&to=2026-04-09&interval=month`);
  expect(points.map(({ balance }) => balance)).toEqual(
    points.map(({ date }) => model.sum((p) => isOwn(p) && p.date <= date)),
  );

  let balance = model.sum(isOwn);
  expect((await api.get(path)).balance).toBe(balance);
  const rows = model
    .newestFirst()
    .filter(isListed)
    .map(({ id, postings }) => {
      const row = [id, balance];
      for (const posting of postings.filter(isOwn)) balance -= posting.amount;
      return row;
    });

  const paged = [];
  for (let offset = 0; offset <= rows.length; offset += 17)
    paged.push(...(await api.get(`/entries?${filter}&limit=17&offset=${offset}`)).items);
  expect(paged.map((row) => [row.id, row.balance]))
    .withContext(path)
    .toEqual(rows);

  const listed = [];
  for (let cursor = ''; cursor !== null;) {
    const page = await api.get(`/transactions?${filter}&limit=17${cursor && `&cursor=${cursor}`}`);
    listed.push(...page.items.map(({ id }) => id));
    cursor = page.nextCursor;
  }
  expect(listed)
    .withContext(path)
    .toEqual(rows.map(([id]) => id));
  expect(await api.get(`/entries/summary?${filter}`)).toEqual({ count: rows.length, sum: model.sum(isOwn) });
}

describe('Random runs of records, edits and deletions in euros, dollars, yen and dinars', () => {
  for (const seed of [104_729, 1_299_709, 15_485_863]) {
    it(`agree with a simple model, with the seed ${seed}`, async () => {
      const { api, database } = await startTestServer();
      const { model, choices } = await setUp(api);
      const random = new Random(seed);
      for (let step = 0; step < STEPS; step += 1) await takeStep(api, model, choices, random);

      expect(model.transactions.length).toBeGreaterThan(20);
      expect(
        new Set(
          model.transactions.filter((t) => t.convertedAmount).map((t) => [!t.sourceId, !t.targetId].join()),
        ).size,
      ).toBe(3);
      await expectTotals(api, model);
      for (const id of model.accounts.keys()) {
        const isListed = ({ sourceId, targetId, postings }) =>
          sourceId === id || targetId === id || postings.some(({ accountId }) => accountId === id);
        await expectAgreement(
          api,
          model,
          `/accounts/${id}`,
          `accountId=${id}`,
          (p) => p.accountId === id,
          isListed,
        );
      }
      for (const id of model.realIds) {
        const isOwn = (p) => p.realAccountId === id;
        const isListed = ({ postings }) =>
          postings.filter(isOwn).reduce((sum, { amount }) => sum + amount, 0) !== 0;
        await expectAgreement(api, model, `/real-accounts/${id}`, `realAccountId=${id}`, isOwn, isListed);
      }
      expect(await findFaults(database)).toEqual([]);
    });
  }
});
