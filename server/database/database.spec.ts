import { ForeignKeyConstraintError, UniqueConstraintError, ValidationError } from 'sequelize';
import { recordEntry } from '../features/transactions/save-entry.js';
import { MYSQL_URL } from '../testing/scratch-book.js';
import { startTestServer } from '../testing/test-server.js';
import { migrate } from './migrate.js';
import { MIGRATIONS } from './migrations/index.js';
import { AccountModel } from './models/account.js';
import { HoldingModel } from './models/holding.js';
import { MigrationModel } from './models/migration.js';
import { openDatabase } from './open.js';
import { sql } from './sql.js';
import { WorkerConnection } from './sqlite/worker-connection.js';

describe('The database', () => {
  it('enforces its foreign and unique keys itself, and takes integers only', async () => {
    const { api, database } = await startTestServer();
    const [bank, pot] = [await api.addBank('Checking'), await api.addPot('Holiday')];
    const update = (values) => database.withBookLock((db) => db.update(AccountModel, pot.id, values));
    await expectAsync(update({ realAccountId: bank.realId })).toBeRejectedWithError(UniqueConstraintError);
    await expectAsync(update({ nameKey: 'checking' })).toBeRejectedWithError(UniqueConstraintError);
    await expectAsync(update({ realAccountId: 99 })).toBeRejectedWithError(ForeignKeyConstraintError);
    await expectAsync(update({ balance: 1.5 })).toBeRejectedWithError(ValidationError);
    expect(await database.read((db) => db.select(sql`SELECT SUM(id) AS sum FROM accounts`))).toEqual([
      { sum: 3 },
    ]);
  });

  it('can run every migration twice, and says so before it changes an older book', async () => {
    const { api, database, book } = await startTestServer();
    await api.addBank('Checking', 1000);
    await database.withWriteLock(async (db) => {
      await db.destroy(MigrationModel, { where: {} });
      await migrate(db);
      await db.destroy(MigrationModel, { where: { name: MIGRATIONS.at(-1).name } });
    });

    const seen = [];
    const beforeMigrating = async (older) =>
      seen.push((await older.read((db) => db.findAll(MigrationModel))).length);
    for (let opening = 0; opening < 2; opening += 1)
      await (await openDatabase(book.location, { beforeMigrating })).close();
    expect(seen).toEqual([MIGRATIONS.length - 1]);
    expect((await api.get('/book')).realTotal).toBe(1000);
  });

  it('rolls a write back when a stored balance or holding is damaged', async () => {
    const { api, database, logged } = await startTestServer();
    const bank = await api.addBank('Checking', 1000);
    const other = await api.addBank('Savings');
    const setHolding = (amount) =>
      database.withBookLock((db) =>
        db.execute(sql`UPDATE holdings SET amount = ${amount} WHERE accountId = ${bank.id}`),
      );
    await setHolding(999);
    const answer = await api.refusal('POST', '/transactions', {
      date: '2026-03-01',
      description: '',
      amount: 1,
      targetId: other.id,
    });
    expect([answer, logged.length]).toEqual(['500 internal_error', 1]);

    await setHolding(1000);
    expect([await api.balance(other), (await api.get('/transactions')).items.length]).toEqual([0, 1]);
  });

  it('reads from one snapshot while a write commits beside it', async () => {
    const { api, database } = await startTestServer();
    const bank = await api.addBank('Checking', 1000);
    for (const way of ['read', 'readInBackground']) {
      await database[way](async (db) => {
        const before = await db.findAll(AccountModel);
        await api.move(bank, null, 1);
        expect(await db.findAll(AccountModel)).toEqual(before);
      });
    }
  });

  it('lets other work in between the statements of a long transaction', async () => {
    const { database } = await startTestServer();
    await database.read(async (db) => {
      let hasHadTurn = false;
      await db.select(sql`SELECT 1`);
      setImmediate(() => (hasHadTurn = true));
      for (let left = 20_000; left > 0 && !hasHadTurn; left -= 1) await db.select(sql`SELECT 1`);
      expect(hasHadTurn).toBeTrue();
    });
  });

  it('repeats a whole write after a deadlock, a bounded number of times', async () => {
    const { api, database } = await startTestServer();
    const bank = await api.addBank('Checking');
    const writeAfterDeadlocks = (count) =>
      database.write({}, async (write) => {
        recordEntry(write, { date: '2026-03-01', parts: [{ amount: 5, targetId: bank.id }] });
        await write.select(sql`SELECT 1`);
        if (count-- > 0) throw Object.assign(new Error(), { code: 'ER_LOCK_DEADLOCK' });
      });
    await writeAfterDeadlocks(2);
    await expectAsync(writeAfterDeadlocks(3)).toBeRejectedWith(
      jasmine.objectContaining({ code: 'unavailable' }),
    );
    expect(await api.balance(bank)).toBe(5);
  });

  if (!MYSQL_URL) {
    it('lets go of the lock after a commit that fails', async () => {
      const { api, database } = await startTestServer({ lockWaitMs: 100 });
      spyOn(console, 'warn');
      const failingAtCommit = database.withBookLock(async (db) => {
        await db.execute(sql`PRAGMA defer_foreign_keys = ON`);
        await db.bulkInsert(HoldingModel, [{ accountId: 9, realAccountId: 9, amount: 1 }]);
      });
      await expectAsync(failingAtCommit).toBeRejectedWithError(ForeignKeyConstraintError);
      expect(await api.balance(await api.addBank('Checking', 5))).toBe(5);
    });

    it('keeps no worker for a scan that outlasts it', async () => {
      const { database, stop } = await startTestServer();
      const close = spyOn(WorkerConnection.prototype, 'close').and.callThrough();
      await stop();
      await database.readInBackground((db) => db.findAll(AccountModel));
      expect(close).toHaveBeenCalledTimes(1);
    });

    it('commits durably to a write-ahead log on every connection', async () => {
      const { database } = await startTestServer();
      const settings = (db) =>
        db.select(sql`SELECT * FROM pragma_journal_mode, pragma_synchronous, pragma_foreign_keys`);
      for (const way of ['withBookLock', 'read', 'readInBackground']) {
        expect({ ...(await database[way](settings))[0] }).toEqual({
          journal_mode: 'wal',
          synchronous: 2,
          foreign_keys: 1,
        });
      }
    });
  }
});
