import type { FileHandle } from 'node:fs/promises';
import type { z } from 'zod';
import { msg } from '../../../contract/message.js';
import { CounterModel, type CounterRow } from '../../../database/models/counter.js';
import { BOOK_MODELS } from '../../../database/models/index.js';
import type { ModelClass } from '../../../database/models/model-class.js';
import { Consistency } from './consistency.js';
import { EXPORTED_MODELS, type Item, keyOf, UnreadableExport } from './format.js';
import { readItems } from './read-items.js';
import { lastIdsSchema, rowSchemaOf } from './row-schemas.js';

export interface Batch {
  readonly model: ModelClass;
  readonly rows: object[];
}

const ROWS_PER_BATCH = 1000;
const CHUNKS_PER_BATCH = 16;

const SECTIONS = new Map(
  EXPORTED_MODELS.map((model) => [keyOf(model), { model, schema: rowSchemaOf(model) }]),
);

/**
 * The checked rows of an export in batches, starting with `lastIds`. The file may still be refused
 * after the last batch.
 */
export async function* readJson(file: FileHandle): AsyncGenerator<Batch> {
  const consistency = new Consistency();
  let batch: Batch = { model: CounterModel, rows: [] };
  let chunks = 0;
  for await (const items of readItems(file)) {
    chunks += 1;
    for (const item of items) {
      if (item.key === 'lastIds' && batch.model === CounterModel) {
        for (const row of countersOf(parse(lastIdsSchema, item))) batch.rows.push(row);
        continue;
      }
      const section = SECTIONS.get(item.key);
      if (!section) throw new UnreadableExport(msg('restore.unknownMember', { name: item.key.slice(0, 40) }));
      const row = parse(section.schema, item);
      consistency.add(section.model, row);
      if (
        section.model !== batch.model ||
        batch.rows.length === ROWS_PER_BATCH ||
        chunks > CHUNKS_PER_BATCH
      ) {
        yield batch;
        [batch, chunks] = [{ model: section.model, rows: [] }, 0];
      }
      batch.rows.push(row);
    }
  }
  yield batch;
  consistency.finish();
}

/** Refuses a file that a restore would refuse, and touches nothing. */
export function checkRestorable(file: FileHandle, signal?: AbortSignal): Promise<void> {
  return drain(readJson(file), signal);
}

/** Refuses a file that has changed since it was written. The book inside is not checked. */
export function checkIntact(file: FileHandle): Promise<void> {
  return drain(readItems(file));
}

async function drain(batches: AsyncIterator<unknown>, signal?: AbortSignal): Promise<void> {
  while (!(await batches.next()).done) signal?.throwIfAborted();
}

function parse<Row>(schema: z.ZodType<Row>, { key, value }: Item): Row {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const { id } = (value ?? {}) as { id?: unknown };
  const place = msg('restore.place', { member: key, id: typeof id === 'number' ? id : null });
  const field = result.error.issues[0]?.path.join('.').slice(0, 100);
  throw new UnreadableExport(
    field ? msg('restore.invalidField', { place, field }) : msg('restore.wrongFields', { place }),
  );
}

function countersOf(lastIds: Record<string, number>): CounterRow[] {
  return BOOK_MODELS.flatMap((model) => {
    const value = lastIds[keyOf(model)];
    return value === undefined ? [] : [{ name: model.tableName, value }];
  });
}
