import { isDeepStrictEqual } from 'node:util';
import { Op, UniqueConstraintError, type WhereOptions } from 'sequelize';
import type { Change } from '../../contract/changes.js';
import { msg } from '../../contract/message.js';
import type { Message } from '../../contract/messages/formats.js';
import { Refusal } from '../../contract/refusal.js';
import { AccountModel } from '../../database/models/account.js';
import { ChangeModel, type ChangeRow } from '../../database/models/change.js';
import { ENTRY_RECORD } from '../../database/models/change-record.js';
import { readLedger } from '../../database/read-ledger.js';
import { sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { checkInvariant } from '../../ledger/invariant.js';
import { blockedBy, type RecordKey } from './blocked.js';
import { readRecordVersions, type RecordVersions } from './records.js';
import { refuseIfRescaled } from './rescaled.js';
import { restoreRecords } from './restore-records.js';

/** Takes back the author's latest edit that still stands. Each member of a household undoes their own. */
export async function undoLatest(write: UnitOfWork): Promise<Change> {
  const change = await latestOwn(write, { kind: ['edit', 'redo'], reverted: false });
  if (!change) throw new Refusal('nothing_to_undo', msg('undo.nothingToUndo'));
  return revert(write, change);
}

/** Takes back the author's latest undo, unless they have made an edit since. */
export async function redoLatest(write: UnitOfWork): Promise<Change> {
  const change = await latestOwn(write, { [Op.or]: [{ kind: 'edit' }, { kind: 'undo', reverted: false }] });
  if (change?.kind !== 'undo') throw new Refusal('nothing_to_undo', msg('undo.nothingToRedo'));
  return revert(write, change);
}

/** Puts every record of a change back exactly as it was, postings included, as a new change. */
export async function revert(write: UnitOfWork, change: Change): Promise<Change> {
  if (change.reverted) throw new Refusal('nothing_to_undo', msg('undo.takenBack'));
  const records = await readRecordVersions(write, sql`r.changeId = ${change.id} ORDER BY r.position DESC`);
  const overtaken = records.find(
    (record) => !isResquaring(record) && !isSameButForSquaring(record.after, record.current),
  );
  if (overtaken) throw await blockedBy(write, change.id, overtaken);
  await refuseIfRescaled(write, change, records);

  const { obstacle, reason } = await putAllBack(
    write,
    records.filter((record) => !isResquaring(record) || isSameState(record.after, record.current)),
  );
  if (obstacle ?? reason) throw await blockedBy(write, change.id, obstacle, reason);

  // The change's records include any opening balance that it moved, so that balance is restored already.
  write.openingChanges.forget();
  // If no later change stands, the book is exactly as it was before, so card payments are not squared anew.
  if (await isLatestStanding(write, change)) write.cardChanges.forget();

  await write.update(ChangeModel, change.id, { reverted: true });
  const reversal = write.reverts(change);
  return { ...change, ...reversal, id: write.changeId, at: write.now.toISOString(), author: write.author };
}

async function putAllBack(
  write: UnitOfWork,
  records: readonly RecordVersions[],
): Promise<{ obstacle?: RecordKey; reason?: Message }> {
  try {
    const accountIds = records
      .filter(({ type }) => type === AccountModel.recordType)
      .map(({ recordId }) => recordId);
    for (const record of records) {
      const restore = (): Promise<RecordKey | undefined> => restoreRecords(write, record);
      const obstacle = await (record.type === ENTRY_RECORD
        ? whileOpen(write, accountIds, restore)
        : restore());
      if (obstacle) return { obstacle };
    }
    checkInvariant(await readLedger(write));
    return {};
  } catch (error) {
    if (error instanceof UniqueConstraintError) return { reason: msg('undo.placeTaken') };
    if (!(error instanceof Refusal)) throw error;
    const { accountId } = error.facts;
    return {
      reason: error.reason,
      ...(accountId && { obstacle: { type: AccountModel.recordType, recordId: accountId } }),
    };
  }
}

/**
 * One change can add an account, fill it, empty it and archive it, as moving in does. Its entries are put back as
 * if such an account were open. The invariant then checks that it has ended empty.
 */
async function whileOpen<Result>(
  { ledger }: UnitOfWork,
  accountIds: readonly number[],
  work: () => Promise<Result>,
): Promise<Result> {
  const archived = accountIds
    .flatMap((id) => ledger.accounts.get(id) ?? [])
    .filter((account) => account.archived);
  for (const account of archived) ledger.accounts.set(account.id, { ...account, archived: false });
  try {
    return await work();
  } finally {
    for (const account of archived) ledger.accounts.set(account.id, account);
  }
}

// Ignores `version`: an edit and its undo raise the version and change nothing else.
function isSameState(a: object | null, b: object | null): boolean {
  return isDeepStrictEqual(a && { ...a, version: 0 }, b && { ...b, version: 0 });
}

// Which pots a card payment squares follows from other entries, so a difference there blocks no undo.
function isSameButForSquaring(a: object | null, b: object | null): boolean {
  const withoutSquaring = (state: Partial<StoredEntry> | null): object | null =>
    state?.bankTransfer ? { ...state, transactions: [] } : state;
  return isSameState(withoutSquaring(a), withoutSquaring(b));
}

function isResquaring({ before, after }: RecordVersions): boolean {
  return before !== null && 'bankTransfer' in before && isSameButForSquaring(before, after);
}

async function isLatestStanding(write: UnitOfWork, { id }: Change): Promise<boolean> {
  const where = { id: { [Op.gt]: id }, kind: { [Op.ne]: 'undo' }, reverted: false };
  return !(await write.findOne(ChangeModel, { where }));
}

function latestOwn(write: UnitOfWork, where: WhereOptions<ChangeRow>): Promise<Change | undefined> {
  return write.findOne(ChangeModel, {
    where: { [Op.and]: [where, { author: write.author }] },
    order: [['id', 'DESC']],
  });
}
