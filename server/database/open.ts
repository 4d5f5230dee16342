import { Refusal } from '../contract/refusal.js';
import type { DatabaseLocation } from './connect.js';
import { Database, type DatabaseOptions } from './database.js';
import { driverErrorOf } from './failures.js';
import { migrate, readSchemaState } from './migrate.js';

export interface OpenOptions extends DatabaseOptions {
  /** Called before an existing book's schema is changed. */
  readonly beforeMigrating?: (database: Database) => Promise<unknown>;
}

const MYSQL_CAUSES: Readonly<Record<string, string>> = {
  ER_ACCESS_DENIED_ERROR: 'refuses this user or password',
  ER_DBACCESS_DENIED_ERROR: 'does not let this user into that database',
  ER_BAD_DB_ERROR: 'has no database of that name',
};

/** Opens a book, creating or upgrading its schema if need be. */
export async function openDatabase(location: DatabaseLocation, options: OpenOptions = {}): Promise<Database> {
  let database: Database | undefined;
  try {
    database = new Database(location, options);
    const state = await database.read(readSchemaState);
    if (state === 'outdated') await options.beforeMigrating?.(database);
    if (state !== 'current') await database.withWriteLock(migrate);
    return database;
  } catch (error) {
    await database?.close();
    throw explainFailureToOpen(location, error);
  }
}

function explainFailureToOpen(location: DatabaseLocation, error: unknown): unknown {
  if ('file' in location) {
    if (!(error instanceof Error && 'syscall' in error)) return error;
    const code = driverErrorOf(error).code ?? 'unknown cause';
    return new Error(
      `cash cannot write to ${location.file} (${code}); set CASH_DATA_DIR to a folder that it may write to.`,
      { cause: error },
    );
  }
  if (!(error instanceof Refusal && error.cause)) return error;
  const cause = MYSQL_CAUSES[driverErrorOf(error.cause).code ?? ''] ?? 'cannot be reached';
  return new Error(`The database server at ${location.url.host} ${cause}; check CASH_DATABASE_URL.`, {
    cause: error,
  });
}
