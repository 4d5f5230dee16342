import { findFaults } from '../features/verify/find-faults.js';
import { serveCash } from '../testing/cash-command.js';
import { scratchBook } from '../testing/scratch-book.js';
import { startTestServer } from '../testing/test-server.js';
import { MIGRATIONS } from './migrations/index.js';
import { MigrationModel } from './models/migration.js';

/** Fifty writers pass money from a bank through a pot to another bank, and each tries to edit one shared row. */
async function race(apis, database) {
  const [api] = apis;
  const [checking, savings, pot] = [
    await api.addBank('Checking', 10_000),
    await api.addBank('Savings'),
    await api.addPot('Holiday'),
  ];
  const writers = Array.from({ length: 50 }, async (_, index) => {
    const own = apis[index % apis.length];
    const moved = [await own.move(checking, pot, index + 1), await own.move(pot, savings, index + 1)];
    const { status } = await own.send('PATCH', '/transactions/1', {
      description: `Writer ${index}`,
      version: 1,
    });
    return { ids: moved.map(({ id }) => id), status };
  });
  const results = await Promise.all(writers);

  expect(new Set(results.flatMap(({ ids }) => ids)).size).toBe(100);
  expect(results.map(({ status }) => status).sort()).toEqual([200, ...Array(49).fill(409)]);
  for (const each of apis) {
    expect((await each.get('/real-accounts')).map(({ balance }) => balance)).toEqual([10_000 - 1275, 1275]);
    expect(await each.get('/book')).toEqual(
      jasmine.objectContaining({ transactionCount: 101, virtualTotal: 10_000, revision: 104 }),
    );
  }
  expect(await findFaults(database)).toEqual([]);
}

describe('Fifty writers at once', () => {
  it('lose and double nothing', async () => {
    const { api, database } = await startTestServer();
    await race([api], database);
  });

  it('lose and double nothing on two servers that start together on one empty database', async () => {
    const book = await scratchBook();
    const servers = await Promise.all([serveCash(book.env), serveCash(book.env)]);
    const { database } = await startTestServer({ book });
    await race(
      servers.map(({ api }) => api),
      database,
    );

    expect((await database.read((db) => db.findAll(MigrationModel))).length).toBe(MIGRATIONS.length);
    expect(servers.map(({ output }) => output.stderr)).toEqual(['', '']);
  });
});
