import type { Closing, ClosingPlan } from '../../contract/accounts.js';
import { msg } from '../../contract/message.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { type LedgerRows, readLedger } from '../../database/read-ledger.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { canInherit, closingFlows, isEmpty } from '../../ledger/closing.js';
import type { Flow } from '../../ledger/flow.js';
import { namedAccount, refuseIfArchived } from '../../ledger/ledger.js';
import { handOverSchedules, readSchedulesUsing } from '../schedules/index.js';
import { recordEntry } from '../transactions/index.js';
import { findAccount, presentAccounts } from './present.js';
import { saveAccount } from './save.js';

export async function readClosingPlan(db: DbTransaction, id: number): Promise<ClosingPlan> {
  const ledger = await readLedger(db);
  const account = findAccount(ledger, id);
  return {
    isEmpty: isEmpty(ledger, account),
    targetIds: presentAccounts(ledger)
      .filter((heir) => canInherit(account, findAccount(ledger, heir.id)))
      .map((heir) => heir.id),
    schedules: await readSchedulesUsing(db, account),
  };
}

export function planClosing(ledger: LedgerRows, id: number, { targetId }: Closing): Flow[] {
  const account = findAccount(ledger, id);
  refuseIfArchived(account);
  return closingFlows(
    ledger,
    account,
    targetId === undefined ? null : namedAccount(ledger, targetId, 'targetId'),
  );
}

/** Moves what is left and its schedules, and archives the account, as one change. */
export async function closeAccount(write: UnitOfWork, id: number, closing: Closing): Promise<void> {
  const account = findAccount(write.ledger, id);
  const parts = planClosing(write.ledger, id, closing);
  if (parts.length > 0)
    recordEntry(write, { date: closing.date ?? write.today, description: `Closing ${account.name}`, parts });
  if (closing.targetId !== undefined)
    await handOverSchedules(write, account, findAccount(write.ledger, closing.targetId));
  await saveAccount(write, { ...account, archived: true });
  write.describe(msg('history.accountClosed', { name: account.name }));
}
