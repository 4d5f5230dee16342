import { SimpleBook } from '../../testing/simple-book.js';
import { startTestServer } from '../../testing/test-server.js';
import { Random } from '../demo/random.js';
import { findFaults } from '../verify/find-faults.js';

const STEPS = 250;
const DATES = [
  '2025-12-31',
  '2026-01-01',
  '2026-01-15',
  '2026-01-31',
  '2026-02-01',
  '2026-02-28',
  '2026-04-10',
];

async function setUp(api) {
  const banks = [
    await api.addBank('Checking'),
    await api.addBank('Savings'),
    await api.addBank('Card', 0, { kind: 'card' }),
  ];
  const pots = [await api.addPot('Holiday'), await api.addPot('Bike'), await api.addPot('Groceries')];
  const model = new SimpleBook(
    new Map([...banks, ...pots].map(({ id, realId = null }) => [id, realId])),
    banks[2].realId,
  );
  return { model, choices: [null, null, ...[...banks, ...pots, ...pots].map(({ id }) => id)] };
}

async function takeStep(api, model, choices, random) {
  const fields = {
    date: random.pick(DATES),
    description: random.pick(['', 'Lunch #work', '#trip #work']),
    payee: random.pick([null, 'Café', 'CAFE', 'Shop']),
    amount: random.oneIn(15) ? 0 : random.between(1, 60),
    sourceId: random.pick(choices),
    targetId: random.pick(choices),
    realAccountId: random.oneIn(3) ? random.pick(model.realIds) : null,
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
  expect((await api.get(path)).balance ?? (await api.get(path)).realTotal).toBe(balance);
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

describe('Random runs of records, edits and deletions', () => {
  for (const seed of [104_729, 1_299_709, 15_485_863]) {
    it(`agree with a simple model, with the seed ${seed}`, async () => {
      const { api, database } = await startTestServer();
      const { model, choices } = await setUp(api);
      const random = new Random(seed);
      for (let step = 0; step < STEPS; step += 1) await takeStep(api, model, choices, random);

      expect(model.transactions.length).toBeGreaterThan(20);
      await expectAgreement(
        api,
        model,
        '/book',
        '',
        () => true,
        () => true,
      );
      for (const id of model.accounts.keys()) {
        const isListed = ({ sourceId, targetId }) => sourceId === id || targetId === id;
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
