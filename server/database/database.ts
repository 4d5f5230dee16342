import pLimit from 'p-limit';
import { Transaction } from 'sequelize';
import { connect, type Connections, type DatabaseLocation } from './connect.js';
import { DbTransaction, type Orm } from './db-transaction.js';
import { driverErrorOf, explainOutage } from './failures.js';
import { sql } from './sql.js';
import { type Committed, UnitOfWork, type WriteOptions } from './write/unit-of-work.js';

export interface DatabaseOptions {
  /** The time. Specs pass their own. */
  readonly clock?: () => Date;
  /** How long to wait for another process's write before giving up. */
  readonly lockWaitMs?: number;
}

const MAX_ATTEMPTS = 3;
const MAX_LONG_READS = 4;

/** The ways into a book. Most work is a `read`, a `readInBackground` or a `write`. */
export class Database {
  readonly clock: () => Date;
  private readonly connections: Connections;
  private readonly writeQueue = pLimit(1);
  private readonly backgroundQueue = pLimit(MAX_LONG_READS);

  constructor(
    readonly location: DatabaseLocation,
    { clock = () => new Date(), lockWaitMs = 10_000 }: DatabaseOptions = {},
  ) {
    this.clock = clock;
    this.connections = connect(location, lockWaitMs);
  }

  /** Reads from one snapshot. For work whose cost does not grow with the book. */
  read<Result>(work: (db: DbTransaction) => Promise<Result>): Promise<Result> {
    return this.transact(this.connections.main, Transaction.TYPES.DEFERRED, work);
  }

  /** Reads with no transaction, which saves two statements. Two queries may see different states. */
  readWithoutSnapshot<Result>(work: (db: DbTransaction) => Promise<Result>): Promise<Result> {
    return work(new DbTransaction(this.connections.main, null)).catch((error: unknown) => {
      throw explainOutage(error);
    });
  }

  /** Reads from one snapshot without holding up other requests. For work that may go through the whole log. */
  readInBackground<Result>(work: (db: DbTransaction) => Promise<Result>): Promise<Result> {
    return this.backgroundQueue(() =>
      this.transact(this.connections.background, Transaction.TYPES.DEFERRED, work),
    );
  }

  /**
   * The one write path: queue, begin, lock the book, decide and write, check the invariant, commit.
   * `work` runs again after a deadlock, so it must have no effect outside the database.
   */
  write<Result>(
    options: WriteOptions,
    work: (write: UnitOfWork) => Result | Promise<Result>,
  ): Promise<Committed<Result>> {
    return this.withBookLock(async (db) => {
      const write = await UnitOfWork.begin(db, this.clock(), options);
      const result = await work(write);
      return { result, changeId: await write.finish() };
    }, options);
  }

  /**
   * Locks the book, but skips the ledger's checks and the history. For users, sign-ins and the like,
   * and never for money.
   */
  withBookLock<Result>(
    work: (db: DbTransaction) => Promise<Result>,
    options: WriteOptions = {},
  ): Promise<Result> {
    return this.withWriteLock(async (db) => {
      // MySQL takes its snapshot at the first read, so the lock must come before that. SQLite locked at BEGIN.
      if (db.dialect.name === 'mysql') await db.execute(sql`UPDATE book SET id = id`);
      return work(db);
    }, options);
  }

  /** A write transaction that does not lock the book's row, which may not exist yet. */
  withWriteLock<Result>(
    work: (db: DbTransaction) => Promise<Result>,
    { isLong }: WriteOptions = {},
  ): Promise<Result> {
    const orm = isLong ? this.connections.background : this.connections.main;
    return this.writeQueue(() => this.transact(orm, Transaction.TYPES.IMMEDIATE, work));
  }

  /** Lets the queued writes finish first. */
  close(): Promise<void> {
    return this.writeQueue(() => this.connections.close());
  }

  private async transact<Result>(
    orm: Orm,
    type: Transaction.TYPES,
    work: (db: DbTransaction) => Promise<Result>,
  ): Promise<Result> {
    for (let attempt = 1; ; attempt += 1) {
      try {
        return await orm.sequelize.transaction({ type }, (transaction) =>
          work(new DbTransaction(orm, transaction)),
        );
      } catch (error) {
        if (driverErrorOf(error).code !== 'ER_LOCK_DEADLOCK' || attempt === MAX_ATTEMPTS)
          throw explainOutage(error);
      }
    }
  }
}
