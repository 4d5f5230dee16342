import { readEntries } from '../../database/read-entries.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { chunksOf, identifier, listOf, type Sql, sql } from '../../database/sql.js';
import type { RecordTable } from '../../database/table.js';
import { type ChangeRecordRow, changeRecords, ENTRY_RECORD } from '../../database/tables/changes.js';
import { RECORD_TABLES } from '../../database/tables/index.js';
import { bankMovements } from '../../database/tables/log.js';
import { recordStateOf } from '../../database/write/change-recorder.js';
import type { StoredEntry } from '../../ledger/entry.js';

const IDS_PER_QUERY = 1000;

/** One record of one change: how it stood before, what it became, and how it stands now. */
export interface RecordVersions extends ChangeRecordRow {
  readonly after: object | null;
  readonly current: object | null;
}

export function tableOf(type: string): RecordTable {
  const table = RECORD_TABLES.find(({ recordType }) => recordType === type);
  if (!table) throw new Error(`The history holds a record of the unknown type ${type}.`);
  return table;
}

/** `rest` is what follows the WHERE of a query on the change records `r`. */
export async function readRecordVersions(db: DbTransaction, rest: Sql): Promise<RecordVersions[]> {
  const ofSameRecordLater = sql`
    FROM change_records n WHERE n.type = r.type AND n.recordId = r.recordId AND n.changeId > r.changeId`;
  const rows = await db.select<Record<string, unknown> & { changedLater: number; next: string | null }>(sql`
    SELECT r.*, EXISTS (SELECT 1 ${ofSameRecordLater}) AS changedLater,
           (SELECT n.${identifier('before')} ${ofSameRecordLater} ORDER BY n.changeId LIMIT 1) AS next
    FROM change_records r WHERE ${rest}`);

  const records = rows.map(({ changedLater, next, ...row }) => ({
    ...changeRecords.decode(row),
    changedLater,
    next,
  }));
  const states = await readCurrentStates(db, records);
  return records.map(({ changedLater, next, ...record }) => {
    const current = states.get(`${record.type} ${record.recordId}`) ?? null;
    const after = changedLater ? upgraded(record.type, JSON.parse(next ?? 'null') as object | null) : current;
    return { ...record, before: upgraded(record.type, record.before), after, current };
  });
}

/** The history keeps a state as it was written, perhaps before a migration added fields to its record. */
function upgraded(type: string, state: object | null): object | null {
  if (state === null) return null;
  if (type !== ENTRY_RECORD) return tableOf(type).withDefaults(state);
  const entry = state as StoredEntry;
  return {
    ...entry,
    bankMovements: entry.bankMovements.map((movement) => bankMovements.withDefaults(movement)),
  };
}

async function readCurrentStates(
  db: DbTransaction,
  records: readonly ChangeRecordRow[],
): Promise<Map<string, object>> {
  const states = new Map<string, object>();
  for (const type of new Set(records.map((record) => record.type))) {
    const ids = records.filter((record) => record.type === type).map(({ recordId }) => recordId);
    for (const chunk of chunksOf(ids, IDS_PER_QUERY)) {
      const rows =
        type === ENTRY_RECORD
          ? await readEntries(db, chunk)
          : await db.selectFrom(tableOf(type), sql`WHERE id IN ${listOf(chunk)}`);
      for (const row of rows) states.set(`${type} ${row.id}`, recordStateOf(row));
    }
  }
  return states;
}
