import { appliedMigrations } from '../../../database/migrate.js';
import { Schema } from '../../../database/migrations/schema.js';
import { readAllEntries } from '../../../database/read-entries.js';
import { readBookRow, readCounters } from '../../../database/read-ledger.js';
import type { Session } from '../../../database/session.js';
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
export async function* writeJson(session: Session): AsyncGenerator<string> {
  const checksum = new Checksum();
  const encode = (key: string, value: unknown): string => {
    const json = JSON.stringify(value);
    checksum.add(key, json);
    return json;
  };

  yield '{\n';
  for (const [key, value] of Object.entries(await readHeading(session)))
    yield `"${key}": ${encode(key, value)},\n`;
  for (const table of EXPORTED_TABLES) {
    if (table === book || !(await new Schema(session).hasTable(table.name))) continue;
    const key = keyOf(table);
    yield `"${key}": [`;
    let separator = '\n';
    for await (const rows of readRows(session, table)) {
      yield separator + rows.map((row) => encode(key, row)).join(',\n');
      separator = ',\n';
    }
    yield '\n],\n';
  }
  yield `"checksum": "${checksum.finish()}"\n}\n`;
}

async function readHeading(session: Session): Promise<object> {
  const [migration] = await session.selectFrom(appliedMigrations, sql`ORDER BY name DESC LIMIT 1`);
  const counters = await readCounters(session);
  const lastIds = BOOK_TABLES.map((table) => [keyOf(table), counters.get(table.name)] as const);
  return {
    application: APPLICATION,
    format: formatOf(migration?.name ?? ''),
    schema: migration?.name,
    lastIds: Object.fromEntries(lastIds),
    book: await readBookRow(session),
  };
}

function readRows(session: Session, table: Table): AsyncGenerator<object[]> {
  if (table === entries) return readAllEntries(session);
  return table === changeRecords ? readChangeRecords(session) : readById(session, table as Table<Identified>);
}

async function* readById(session: Session, table: Table<Identified>): AsyncGenerator<object[]> {
  const derived = derivedColumnsOf(table);
  for (let after = 0; ;) {
    const rows = await session.selectFrom(
      table,
      sql`WHERE id > ${after} ORDER BY id LIMIT ${ROWS_PER_QUERY}`,
    );
    const last = rows.at(-1);
    if (!last) return;
    yield rows.map((row) =>
      Object.fromEntries(Object.entries(row).filter(([name]) => !derived.includes(name))),
    );
    after = last.id;
  }
}

// Two conditions in turn, since only SQLite can seek to a pair of values in an index.
async function* readChangeRecords(session: Session): AsyncGenerator<object[]> {
  const page = (where: Sql): Promise<ChangeRecordRow[]> =>
    session.selectFrom(
      changeRecords,
      sql`WHERE ${where} ORDER BY changeId, position LIMIT ${ROWS_PER_QUERY}`,
    );
  let rows = await page(sql`changeId > 0`);
  for (let last = rows.at(-1); last; last = rows.at(-1)) {
    yield rows;
    rows = await page(sql`changeId = ${last.changeId} AND position > ${last.position}`);
    if (rows.length === 0) rows = await page(sql`changeId > ${last.changeId}`);
  }
}
