import type { Closing } from '../../contract/accounts.js';
import type { LedgerRows } from '../../database/read-ledger.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { closingFlows } from '../../ledger/closing.js';
import type { Flow } from '../../ledger/decide.js';
import { namedAccount, refuseIfArchived } from '../../ledger/ledger.js';
import { handOverSchedules } from '../schedules/index.js';
import { recordEntry } from '../transactions/index.js';
import { findAccount } from './present.js';
import { saveAccount } from './save.js';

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
  write.describe(`Closed ${account.name}`);
}
