import type { DbTransaction } from '../../database/db-transaction.js';
import { SCHEMA_VERSION } from '../../database/migrations/index.js';
import { BankMovementModel } from '../../database/models/bank-movement.js';
import { type ChangeRecordRow, ENTRY_RECORD } from '../../database/models/change-record.js';
import { EntryModel } from '../../database/models/entry.js';
import { RECORD_MODELS } from '../../database/models/index.js';
import { defaultsOf, type RecordModel } from '../../database/models/model-class.js';
import { readEntries } from '../../database/read-entries.js';
import { chunksOf, identifier, type Sql, sql } from '../../database/sql.js';
import { recordStateOf } from '../../database/write/change-recorder.js';
import type { StoredEntry } from '../../ledger/entry.js';

const IDS_PER_QUERY = 1000;

/** One record of one change: how it stood before, what it became, and how it stands now. */
export interface RecordVersions extends Omit<ChangeRecordRow, 'schemaVersion'> {
  readonly after: object | null;
  readonly current: object | null;
}

/** A change record with its states as JSON. `next` is the `before` of the record's next change, if it has one. */
interface StoredRecord extends Omit<ChangeRecordRow, 'before'> {
  readonly before: string | null;
  readonly next: string | null;
  readonly nextVersion: number | null;
}

export function modelOf(type: string): RecordModel {
  const model = RECORD_MODELS.find(({ recordType }) => recordType === type);
  if (!model) throw new Error(`The history holds a record of the unknown type ${type}.`);
  return model;
}

/** `rest` is what follows the WHERE of a query on the change records `r`. */
export async function readRecordVersions(db: DbTransaction, rest: Sql): Promise<RecordVersions[]> {
  const ofNextChange = sql`
    FROM change_records n WHERE n.type = r.type AND n.recordId = r.recordId AND n.changeId > r.changeId
    ORDER BY n.changeId LIMIT 1`;
  const rows = await db.select<StoredRecord>(sql`
    SELECT r.*, (SELECT n.${identifier('before')} ${ofNextChange}) AS next,
      (SELECT n.schemaVersion ${ofNextChange}) AS nextVersion
    FROM change_records r WHERE ${rest}`);
  const states = await readCurrentStates(db, rows);
  return rows.map(({ before, schemaVersion, next, nextVersion, ...record }) => {
    const current = states.get(`${record.type} ${record.recordId}`) ?? null;
    const after = nextVersion === null ? current : parseState(record.type, next, nextVersion);
    return { ...record, before: parseState(record.type, before, schemaVersion), after, current };
  });
}

/**
 * The history keeps a state as it was written. One from an older schema gets the defaults of the columns that were
 * added since. A migration that changes stored values in another way must convert older states here too.
 */
function parseState(type: string, json: string | null, schemaVersion: number): object | null {
  const state = JSON.parse(json ?? 'null') as object | null;
  if (state === null || schemaVersion === SCHEMA_VERSION) return state;
  if (type !== ENTRY_RECORD) return { ...defaultsOf(modelOf(type)), ...state };
  const entry = state as StoredEntry;
  const bankMovements = entry.bankMovements.map((movement) => ({
    ...defaultsOf(BankMovementModel),
    ...movement,
  }));
  return { ...defaultsOf(EntryModel), ...entry, bankMovements };
}

async function readCurrentStates(
  db: DbTransaction,
  records: readonly StoredRecord[],
): Promise<Map<string, object>> {
  const states = new Map<string, object>();
  for (const type of new Set(records.map((record) => record.type))) {
    const ids = records.filter((record) => record.type === type).map(({ recordId }) => recordId);
    for (const chunk of chunksOf(ids, IDS_PER_QUERY)) {
      const rows =
        type === ENTRY_RECORD
          ? await readEntries(db, chunk)
          : await db.findAll(modelOf(type), { where: { id: chunk } });
      for (const row of rows) states.set(`${type} ${row.id}`, recordStateOf(row));
    }
  }
  return states;
}
