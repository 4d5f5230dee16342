import type {
  Change,
  ChangeDetails,
  ChangedRecord,
  ChangePage,
  ChangeQuery,
} from '../../contract/changes.js';
import { MAX_PAGE_SIZE } from '../../contract/limits.js';
import { Refusal } from '../../contract/refusal.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { listOf, sql } from '../../database/sql.js';
import { changes, ENTRY_RECORD } from '../../database/tables/changes.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { presentEntry } from '../transactions/index.js';
import { readRecordVersions, type RecordVersions } from './records.js';

export async function listChanges(
  db: DbTransaction,
  { limit, cursor = Number.MAX_SAFE_INTEGER }: ChangeQuery,
): Promise<ChangePage> {
  const rows = await db.selectFrom(changes, sql`WHERE id < ${cursor} ORDER BY id DESC LIMIT ${limit + 1}`);
  const items = rows.slice(0, limit);
  return { items, nextCursor: rows.length > limit ? String(items.at(-1)?.id) : null };
}

export async function readChange(db: DbTransaction, id: number): Promise<Change> {
  const change = await db.findOne(changes, { id });
  if (!change) throw Refusal.notFound('change', id);
  return change;
}

export async function readChangeDetails(
  db: DbTransaction,
  id: number,
  limit: number,
  offset: number,
): Promise<ChangeDetails> {
  const change = await readChange(db, id);
  const records = await readRecordVersions(
    db,
    sql`r.changeId = ${id} AND r.position >= ${offset} ORDER BY r.position LIMIT ${limit}`,
  );
  return { ...change, records: records.map(presentRecord) };
}

/** Also for an entry that has been deleted. */
export async function readEntryChanges(db: DbTransaction, entryId: number): Promise<ChangeDetails[]> {
  const records = await readRecordVersions(
    db,
    sql`r.type = ${ENTRY_RECORD} AND r.recordId = ${entryId} ORDER BY r.changeId DESC LIMIT ${MAX_PAGE_SIZE}`,
  );
  if (records.length === 0) throw Refusal.notFound('transaction', entryId);
  const headings = await db.selectFrom(
    changes,
    sql`WHERE id IN ${listOf(records.map(({ changeId }) => changeId))} ORDER BY id DESC`,
  );
  return headings.map((change) => ({
    ...change,
    records: records.filter(({ changeId }) => changeId === change.id).map(presentRecord),
  }));
}

function presentRecord({ type, recordId, before, after }: RecordVersions): ChangedRecord {
  const present = (state: object | null): ChangedRecord['before'] => {
    if (state === null) return null;
    const { nameKey, ...shown } = (
      type === ENTRY_RECORD ? presentEntry(state as StoredEntry) : state
    ) as Record<string, unknown>;
    return shown;
  };
  return { type, id: recordId, before: present(before), after: present(after) };
}
