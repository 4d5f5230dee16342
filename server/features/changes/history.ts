import { Op } from 'sequelize';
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
import { ChangeModel } from '../../database/models/change.js';
import { ENTRY_RECORD } from '../../database/models/change-record.js';
import { sql } from '../../database/sql.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { presentEntry } from '../transactions/index.js';
import { readRecordVersions, type RecordVersions } from './records.js';

export async function listChanges(
  db: DbTransaction,
  { limit, cursor = Number.MAX_SAFE_INTEGER }: ChangeQuery,
): Promise<ChangePage> {
  const rows = await db.findAll(ChangeModel, {
    where: { id: { [Op.lt]: cursor } },
    order: [['id', 'DESC']],
    limit: limit + 1,
  });
  const items = rows.slice(0, limit);
  return { items, nextCursor: rows.length > limit ? String(items.at(-1)?.id) : null };
}

export async function readChange(db: DbTransaction, id: number): Promise<Change> {
  const change = await db.findByPk(ChangeModel, id);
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

/** The changes to one entry, even a deleted entry. */
export async function readEntryChanges(db: DbTransaction, entryId: number): Promise<ChangeDetails[]> {
  const records = await readRecordVersions(
    db,
    sql`r.type = ${ENTRY_RECORD} AND r.recordId = ${entryId} ORDER BY r.changeId DESC LIMIT ${MAX_PAGE_SIZE}`,
  );
  if (records.length === 0) throw Refusal.notFound('transaction', entryId);
  const headings = await db.findAll(ChangeModel, {
    where: { id: records.map(({ changeId }) => changeId) },
    order: [['id', 'DESC']],
  });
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
