import { AccountModel, type AccountRow } from '../../database/models/account.js';
import { BookModel, type BookRow } from '../../database/models/book.js';
import { ENTRY_RECORD } from '../../database/models/change-record.js';
import { RECORD_MODELS, referencesTo } from '../../database/models/index.js';
import type { Identified, RecordModel } from '../../database/models/model-class.js';
import { RealAccountModel, type RealAccountRow } from '../../database/models/real-account.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { sampleTransactionsOf, saveAccount, saveRealAccount } from '../accounts/index.js';
import { updateBook } from '../book/index.js';
import type { RecordKey } from './blocked.js';
import { modelOf, type RecordVersions } from './records.js';

/**
 * Puts a record back as it was before a change. If another record prevents that, returns the other record.
 */
export async function restoreRecords(
  write: UnitOfWork,
  record: RecordVersions,
): Promise<RecordKey | undefined> {
  if (record.type === ENTRY_RECORD) {
    const [before, current] = [record.before, record.current] as (StoredEntry | null | undefined)[];
    const restored = before ? withNextVersion(before, current) : null;
    write.replaceEntry(current ?? null, restored, { confirm: true });
    return undefined;
  }

  const model = modelOf(record.type);
  const before = record.before as Identified | null;
  const obstacle = before
    ? await findMissingTarget(write, model, before)
    : await findDependent(write, model, record.recordId);
  if (obstacle) return obstacle;

  if (!before) await write.remove(model, record.recordId);
  else if (model === AccountModel) await saveAccount(write, before as AccountRow);
  else if (model === RealAccountModel) await saveRealAccount(write, before as RealAccountRow);
  else if (model === BookModel) await updateBook(write, before as BookRow);
  else await write.save(model, withNextVersion(before, record.current));
  return undefined;
}

/** Raises the version, so that a form opened before the undo counts as stale. */
function withNextVersion<State extends object>(before: State, current: object | null | undefined): State {
  const { version } = (current ?? before) as { version?: number };
  return version === undefined ? before : { ...before, version: version + 1 };
}

/** A record that the row refers to, and that has been deleted since. */
async function findMissingTarget(
  write: UnitOfWork,
  model: RecordModel,
  row: Identified,
): Promise<RecordKey | undefined> {
  for (const target of RECORD_MODELS) {
    for (const reference of referencesTo(target).filter((candidate) => candidate.model === model)) {
      const id = row[reference.foreignKey as 'id'] as number | null;
      if (id !== null && !(await write.findByPk(target, id)))
        return { type: target.recordType, recordId: id };
    }
  }
  return undefined;
}

/** A newer record that refers to this record, and would be lost if this record were deleted. */
async function findDependent(
  write: UnitOfWork,
  model: RecordModel,
  id: number,
): Promise<RecordKey | undefined> {
  const pair = {
    accountId: model === AccountModel ? id : null,
    realAccountId: model === RealAccountModel ? id : null,
  };
  const [entry] = await sampleTransactionsOf(write, pair);
  if (entry) return { type: ENTRY_RECORD, recordId: entry.id };
  for (const { model: dependent, foreignKey } of referencesTo(model)) {
    const row = await write.findOne(dependent, { where: { [foreignKey]: id } });
    if (row) return { type: dependent.recordType, recordId: row.id };
  }
  return undefined;
}
