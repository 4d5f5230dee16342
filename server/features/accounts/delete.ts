import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { AccountModel } from '../../database/models/account.js';
import { RealAccountModel } from '../../database/models/real-account.js';
import { readEntries } from '../../database/read-entries.js';
import { sql } from '../../database/sql.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { connectedAccount } from '../../ledger/ledger.js';
import { findAccount, findRealAccount } from './present.js';

/** A connected account and its real account go together. */
export interface AccountPair {
  readonly accountId: number | null;
  readonly realAccountId: number | null;
}

export function deleteAccount(write: UnitOfWork, id: number): Promise<void> {
  const { name, realAccountId } = findAccount(write.ledger, id);
  return deletePair(write, name, { accountId: id, realAccountId });
}

export function deleteRealAccount(write: UnitOfWork, id: number): Promise<void> {
  const { name } = findRealAccount(write.ledger, id);
  return deletePair(write, name, {
    accountId: connectedAccount(write.ledger, id)?.id ?? null,
    realAccountId: id,
  });
}

/** Some of the entries that name the account or the real account: enough to tell whether there is more than one. */
export async function sampleTransactionsOf(
  db: DbTransaction,
  { accountId, realAccountId }: AccountPair,
): Promise<StoredEntry[]> {
  const conditions = [
    ...(accountId === null ? [] : [sql`sourceId = ${accountId}`, sql`targetId = ${accountId}`]),
    ...(realAccountId === null
      ? []
      : [
          sql`entryId IN (SELECT entryId FROM bank_movements WHERE realAccountId = ${realAccountId})`,
          sql`realAccountId = ${realAccountId}`,
          sql`id IN (SELECT transactionId FROM postings WHERE realAccountId = ${realAccountId})`,
        ]),
  ];
  const ids = new Set<number>();
  // The conditions with an index come first, so that an account in use is refused without a scan.
  for (const condition of conditions) {
    if (ids.size > 1) break;
    const rows = await db.select<{ entryId: number }>(
      sql`SELECT DISTINCT entryId FROM transactions WHERE ${condition} LIMIT 2`,
    );
    for (const { entryId } of rows) ids.add(entryId);
  }
  return readEntries(db, [...ids]);
}

async function deletePair(write: UnitOfWork, name: string, pair: AccountPair): Promise<void> {
  const [only, another] = await sampleTransactionsOf(write, pair);
  if (only && (another || !isOpeningOf(only, pair))) {
    throw new Refusal('account_in_use', msg('account.inUse', { name }));
  }
  if (only) write.replaceEntry(only, null, { confirm: true });
  if (pair.accountId !== null) await write.remove(AccountModel, pair.accountId);
  if (pair.realAccountId !== null) await write.remove(RealAccountModel, pair.realAccountId);
  write.describe(msg('history.accountDeleted', { name }));
}

function isOpeningOf({ transactions }: StoredEntry, { accountId }: AccountPair): boolean {
  return transactions.every(
    ({ kind, sourceId, targetId }) =>
      kind === 'opening' && (accountId === null || accountId === (sourceId ?? targetId)),
  );
}
