import type { NewAccount, NewRealAccount } from '../../contract/accounts.js';
import { msg } from '../../contract/message.js';
import { AccountModel } from '../../database/models/account.js';
import { RealAccountModel } from '../../database/models/real-account.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { recordEntry } from '../transactions/index.js';
import { cardTermsOf } from './card-terms.js';
import { saveAccount, saveRealAccount } from './save.js';

export async function createPot(write: UnitOfWork, { name, potGroup = null }: NewAccount): Promise<number> {
  write.describe(msg('history.potAdded', { name }));
  return createAccount(write, name, potGroup, null);
}

/** Adds a real account with its connected account, and returns the ids of both. */
export async function createRealAccount(
  write: UnitOfWork,
  { name, kind = 'bank', openingBalance = 0, openingDate = write.today, ...terms }: NewRealAccount,
): Promise<{ realAccountId: number; accountId: number }> {
  const realAccountId = write.nextId(RealAccountModel);
  await saveRealAccount(write, { id: realAccountId, name, kind, loan: null, ...cardTermsOf(kind, terms) });
  const accountId = await createAccount(write, name, null, realAccountId);
  if (openingBalance !== 0) {
    const side = openingBalance > 0 ? { targetId: accountId } : { sourceId: accountId };
    const parts = [{ amount: Math.abs(openingBalance), ...side }];
    recordEntry(write, { date: openingDate, description: 'Opening balance', parts, opening: true });
  }
  write.describe(msg('history.accountAdded', { name }));
  return { realAccountId, accountId };
}

async function createAccount(
  write: UnitOfWork,
  name: string,
  potGroup: string | null,
  realAccountId: number | null,
): Promise<number> {
  const id = write.nextId(AccountModel);
  // Reordering only trades positions, so the new id is higher than any of them.
  await saveAccount(write, { id, name, realAccountId, archived: false, potGroup, position: id });
  return id;
}
