import { closeSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Options, Sequelize } from 'sequelize';
import type { Orm } from './db-transaction.js';
import { bindModels } from './models/bind-models.js';
import { safeInteger } from './sql.js';
import { type Connection, LocalConnection } from './sqlite/connection.js';
import { createDriver } from './sqlite/driver.js';
import { WorkerConnection } from './sqlite/worker-connection.js';

export type DatabaseLocation = { readonly file: string } | { readonly url: URL };

export interface Connections {
  readonly main: Orm;
  /** For long reads. On SQLite its statements run in other threads. */
  readonly background: Orm;
  close(): Promise<void>;
}

// Sequelize's own retry repeats one statement, which is wrong inside a transaction.
const COMMON: Options = { logging: false, retry: { max: 1 }, typeValidation: true };

export function connect(location: DatabaseLocation, lockWaitMs: number): Connections {
  return 'file' in location
    ? connectToSqlite(location.file, lockWaitMs)
    : connectToMysql(location.url, lockWaitMs);
}

function connectToSqlite(file: string, lockWaitMs: number): Connections {
  // SQLite gives its journal files the mode of the database file, so all stay private to their owner.
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  closeSync(openSync(file, 'a', 0o600));

  const open = (connection: () => Connection): [Orm, () => Promise<void>] => {
    const driver = createDriver(connection, lockWaitMs);
    // Our connection switches foreign keys on once. Sequelize would do so for each transaction.
    const options = { ...COMMON, dialectModule: driver.dialectModule, storage: file, foreignKeys: false };
    const sequelize = new Sequelize({ ...options, dialect: 'sqlite' });
    const manager = sequelize.connectionManager;
    // After a failed COMMIT, Sequelize destroys the connection through its pool. SQLite connections are not
    // in that pool, so the broken connection would stay open.
    manager.destroyConnection = (broken) => {
      manager.releaseConnection(broken);
      return Promise.resolve();
    };
    // Before each read Sequelize asks SQLite for the columns' types, to parse dates and floats. cash stores neither.
    sequelize.addHook(
      'beforeQuery',
      (_options, query) => void Object.assign(query.options, { tableNames: [] }),
    );
    return [{ sequelize, models: bindModels(sequelize) }, () => driver.close()];
  };
  const [main, closeMain] = open(() => new LocalConnection(file, 'MEMORY'));
  const [background, closeBackground] = open(() => new WorkerConnection(file));
  return { main, background, close: () => closeBackground().then(closeMain) };
}

interface MysqlConnection {
  promise(): { query(sql: string): Promise<unknown> };
}

function connectToMysql(url: URL, lockWaitMs: number): Connections {
  const socketPath = url.searchParams.get('socket');
  const sequelize = new Sequelize({
    ...COMMON,
    dialect: 'mysql',
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port || 3306),
    username: decodeURIComponent(url.username),
    password: decodeURIComponent(url.password),
    database: decodeURIComponent(url.pathname.slice(1)),
    pool: { max: 12, acquire: 3 * lockWaitMs },
    dialectOptions: {
      charset: 'utf8mb4_bin',
      connectTimeout: 5000,
      enableKeepAlive: true,
      ...(socketPath && { socketPath }),
      ...(url.searchParams.get('ssl') === 'true' && { ssl: { verifyIdentity: true } }),
      typeCast(field: { type: string; string(): string | null }, next: () => unknown): unknown {
        if (field.type !== 'NEWDECIMAL') return next();
        const text = field.string();
        return text === null ? null : safeInteger(text);
      },
    },
    hooks: {
      // Escaping, snapshots and strictness must not depend on how the server happens to be set up.
      async afterConnect(connection) {
        const session = (connection as MysqlConnection).promise();
        await session.query(
          `SET SESSION sql_mode = 'STRICT_ALL_TABLES,ONLY_FULL_GROUP_BY,NO_ENGINE_SUBSTITUTION',
             innodb_lock_wait_timeout = ${Math.ceil(lockWaitMs / 1000)}`,
        );
        await session.query('SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ');
      },
    },
  });
  const main = { sequelize, models: bindModels(sequelize) };
  return { main, background: main, close: () => sequelize.close() };
}
