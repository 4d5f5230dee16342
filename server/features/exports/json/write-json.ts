import type { DbTransaction } from '../../../database/db-transaction.js';
import { Schema } from '../../../database/migrations/schema.js';
import { AttachmentChunkModel } from '../../../database/models/attachment-chunk.js';
import { BookModel } from '../../../database/models/book.js';
import { ChangeRecordModel, type ChangeRecordRow } from '../../../database/models/change-record.js';
import { EntryModel } from '../../../database/models/entry.js';
import { BOOK_MODELS } from '../../../database/models/index.js';
import { MigrationModel } from '../../../database/models/migration.js';
import type { Identified, ModelClass, RecordModel } from '../../../database/models/model-class.js';
import { readAllEntries } from '../../../database/read-entries.js';
import { readBookRow, readCounters } from '../../../database/read-ledger.js';
import { type Sql, sql } from '../../../database/sql.js';
import { APPLICATION, Checksum, derivedColumnsOf, EXPORTED_MODELS, formatOf, keyOf } from './format.js';

const ROWS_PER_QUERY = 1000;
const CHUNKS_PER_QUERY = 4;

/**
 * The whole book, a row to a line. The same book always gives the same text.
 * It runs before each migration too, so it takes the tables and columns as it finds them.
 */
export async function* writeJson(db: DbTransaction, { withReceipts = true } = {}): AsyncGenerator<string> {
  const checksum = new Checksum();
  const encode = (key: string, value: unknown): string => {
    const json = JSON.stringify(value);
    checksum.add(key, json);
    return json;
  };

  yield '{\n';
  for (const [key, value] of Object.entries(await readHeading(db)))
    yield `"${key}": ${encode(key, value)},\n`;
  for (const model of EXPORTED_MODELS) {
    if (model === BookModel || !(await new Schema(db).hasTable(model.tableName))) continue;
    const key = keyOf(model);
    yield `"${key}": [`;
    let separator = '\n';
    for await (const rows of model === AttachmentChunkModel
      ? readChunks(db, withReceipts)
      : readRows(db, model)) {
      yield separator + rows.map((row) => encode(key, row)).join(',\n');
      separator = ',\n';
    }
    yield '\n],\n';
  }
  yield `"checksum": "${checksum.finish()}"\n}\n`;
}

async function readHeading(db: DbTransaction): Promise<object> {
  const migration = await db.findOne(MigrationModel, { order: [['name', 'DESC']] });
  const counters = await readCounters(db);
  const lastIds = BOOK_MODELS.map((model) => [keyOf(model), counters.get(model.tableName)] as const);
  return {
    application: APPLICATION,
    format: formatOf(migration?.name ?? ''),
    schema: migration?.name,
    lastIds: Object.fromEntries(lastIds),
    book: await readBookRow(db),
  };
}

function readRows(db: DbTransaction, model: ModelClass): AsyncGenerator<object[]> {
  if (model === EntryModel) return readAllEntries(db);
  return model === ChangeRecordModel ? readChangeRecords(db) : readById(db, model as RecordModel);
}

async function* readById(db: DbTransaction, model: RecordModel): AsyncGenerator<object[]> {
  const derived = derivedColumnsOf(model);
  for (let after = 0; ;) {
    const rows = await db.selectRows(model, sql`WHERE id > ${after} ORDER BY id LIMIT ${ROWS_PER_QUERY}`);
    const last = rows.at(-1);
    if (!last) return;
    yield rows.map((row) =>
      Object.fromEntries(Object.entries(row).filter(([name]) => !derived.includes(name))),
    );
    after = last.id;
  }
}

async function* readChunks(db: DbTransaction, withData: boolean): AsyncGenerator<object[]> {
  const [data, limit] = withData ? [sql`data`, CHUNKS_PER_QUERY] : [sql`NULL`, ROWS_PER_QUERY];
  for (let after = 0; ;) {
    const rows = await db.select<Identified>(
      sql`SELECT id, hash, position, ${data} AS data FROM attachment_chunks WHERE id > ${after} ORDER BY id LIMIT ${limit}`,
    );
    const last = rows.at(-1);
    if (!last) return;
    yield rows;
    after = last.id;
  }
}

// Pages with two queries, since only SQLite can seek to a (changeId, position) pair in an index.
async function* readChangeRecords(db: DbTransaction): AsyncGenerator<object[]> {
  const page = (where: Sql): Promise<ChangeRecordRow[]> =>
    db.selectRows(ChangeRecordModel, sql`WHERE ${where} ORDER BY changeId, position LIMIT ${ROWS_PER_QUERY}`);
  let rows = await page(sql`changeId > 0`);
  for (let last = rows.at(-1); last; last = rows.at(-1)) {
    yield rows;
    rows = await page(sql`changeId = ${last.changeId} AND position > ${last.position}`);
    if (rows.length === 0) rows = await page(sql`changeId > ${last.changeId}`);
  }
}
