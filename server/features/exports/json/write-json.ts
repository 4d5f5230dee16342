import { appliedMigrations } from '../../../database/migrate.js';
import { Schema } from '../../../database/migrations/schema.js';
import { readAllEntries } from '../../../database/read-entries.js';
import { readBookRow, readCounters } from '../../../database/read-ledger.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { type Sql, sql } from '../../../database/sql.js';
import type { Identified, Table } from '../../../database/table.js';
import { book } from '../../../database/tables/book.js';
import { type ChangeRecordRow, changeRecords } from '../../../database/tables/changes.js';
import { BOOK_TABLES } from '../../../database/tables/index.js';
import { entries } from '../../../database/tables/log.js';
import { APPLICATION, Checksum, derivedColumnsOf, EXPORTED_TABLES, formatOf, keyOf } from './format.js';

const ROWS_PER_QUERY = 1000;

/**
 * The whole book, a row to a line. The same book always gives the same text.
 * It runs before each migration too, so it takes the tables and columns as it finds them.
 */
export async function* writeJson(db: DbTransaction): AsyncGenerator<string> {
  const checksum = new Checksum();
  const encode = (key: string, value: unknown): string => {
    const json = JSON.stringify(value);
    checksum.add(key, json);
    return json;
  };

  yield '{\n';
  for (const [key, value] of Object.entries(await readHeading(db)))
    yield `"${key}": ${encode(key, value)},\n`;
  for (const table of EXPORTED_TABLES) {
    if (table === book || !(await new Schema(db).hasTable(table.name))) continue;
    const key = keyOf(table);
    yield `"${key}": [`;
    let separator = '\n';
    for await (const rows of readRows(db, table)) {
      yield separator + rows.map((row) => encode(key, row)).join(',\n');
      separator = ',\n';
    }
    yield '\n],\n';
  }
  yield `"checksum": "${checksum.finish()}"\n}\n`;
}

async function readHeading(db: DbTransaction): Promise<object> {
  const [migration] = await db.selectFrom(appliedMigrations, sql`ORDER BY name DESC LIMIT 1`);
  const counters = await readCounters(db);
  const lastIds = BOOK_TABLES.map((table) => [keyOf(table), counters.get(table.name)] as const);
  return {
    application: APPLICATION,
    format: formatOf(migration?.name ?? ''),
    schema: migration?.name,
    lastIds: Object.fromEntries(lastIds),
    book: await readBookRow(db),
  };
}

function readRows(db: DbTransaction, table: Table): AsyncGenerator<object[]> {
  if (table === entries) return readAllEntries(db);
  return table === changeRecords ? readChangeRecords(db) : readById(db, table as Table<Identified>);
}

async function* readById(db: DbTransaction, table: Table<Identified>): AsyncGenerator<object[]> {
  const derived = derivedColumnsOf(table);
  for (let after = 0; ;) {
    const rows = await db.selectFrom(table, sql`WHERE id > ${after} ORDER BY id LIMIT ${ROWS_PER_QUERY}`);
    const last = rows.at(-1);
    if (!last) return;
    yield rows.map((row) =>
      Object.fromEntries(Object.entries(row).filter(([name]) => !derived.includes(name))),
    );
    after = last.id;
  }
}

// Two conditions in turn, since only SQLite can seek to a pair of values in an index.
async function* readChangeRecords(db: DbTransaction): AsyncGenerator<object[]> {
  const page = (where: Sql): Promise<ChangeRecordRow[]> =>
    db.selectFrom(changeRecords, sql`WHERE ${where} ORDER BY changeId, position LIMIT ${ROWS_PER_QUERY}`);
  let rows = await page(sql`changeId > 0`);
  for (let last = rows.at(-1); last; last = rows.at(-1)) {
    yield rows;
    rows = await page(sql`changeId = ${last.changeId} AND position > ${last.position}`);
    if (rows.length === 0) rows = await page(sql`changeId > ${last.changeId}`);
  }
}
