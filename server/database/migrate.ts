import type { DbTransaction } from './db-transaction.js';
import { MIGRATIONS } from './migrations/index.js';
import { Schema } from './migrations/schema.js';
import { MigrationModel } from './models/migration.js';
import { sql } from './sql.js';

const LOCK_WAIT_SECONDS = 600;

export async function readSchemaState(db: DbTransaction): Promise<'empty' | 'outdated' | 'current'> {
  const applied = await appliedNames(db);
  if (applied.some((name) => !MIGRATIONS.some((known) => known.name === name))) {
    throw new Error('This book was last opened by a newer version of cash; upgrade cash to open it.');
  }
  if (applied.length === 0) return 'empty';
  return applied.length < MIGRATIONS.length ? 'outdated' : 'current';
}

/** Applies the missing migrations, once, however many servers start at the same moment. */
export async function migrate(db: DbTransaction): Promise<void> {
  // MySQL commits at each change of the schema, which ends row locks; a named lock outlasts that.
  if (db.dialect.name === 'sqlite') return applyMissing(db);
  const lockName = sql`CONCAT('cash-', LEFT(SHA2(DATABASE(), 256), 40))`;
  const [lock] = await db.select<{ taken: number }>(
    sql`SELECT GET_LOCK(${lockName}, ${LOCK_WAIT_SECONDS}) AS taken`,
  );
  if (lock?.taken !== 1)
    throw new Error('Another cash server is still upgrading this book; try again later.');
  try {
    await applyMissing(db);
  } finally {
    await db.select(sql`SELECT RELEASE_LOCK(${lockName})`);
  }
}

async function applyMissing(db: DbTransaction): Promise<void> {
  const schema = new Schema(db);
  await schema.createTable(MigrationModel.tableName, MigrationModel.columns);
  // Loaded here, since most starts have nothing to migrate.
  const { MigrationError, Umzug } = await import('umzug');
  const migrator = new Umzug({
    migrations: MIGRATIONS.map(({ name, up }) => ({ name, up: () => up(schema) })),
    storage: {
      executed: () => appliedNames(db),
      logMigration: ({ name }) => db.create(MigrationModel, { name }).then(() => undefined),
      unlogMigration: ({ name }) => db.destroy(MigrationModel, { where: { name } }),
    },
    logger: undefined,
  });
  // Umzug wraps errors. Unwrapping lets `explainOutage` recognise a full disk or a lost connection.
  await migrator.up().catch((error: unknown) => {
    throw error instanceof MigrationError ? error.cause : error;
  });
}

async function appliedNames(db: DbTransaction): Promise<string[]> {
  if (!(await new Schema(db).hasTable(MigrationModel.tableName))) return [];
  return (await db.selectRows(MigrationModel)).map(({ name }) => name);
}
