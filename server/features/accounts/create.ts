import type { NewAccount, NewRealAccount } from '../../contract/accounts.js';
import { msg } from '../../contract/message.js';
import { AccountModel } from '../../database/models/account.js';
import { RealAccountModel } from '../../database/models/real-account.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { recordEntry } from '../transactions/index.js';
import { cardTermsOf } from './card-terms.js';
import { type AccountFields, saveAccount, saveRealAccount } from './save.js';

export async function createPot(
  write: UnitOfWork,
  { name, potGroup = null, currency = write.book.currency }: NewAccount,
): Promise<number> {
  write.describe(msg('history.potAdded', { name }));
  return createAccount(write, { name, currency, potGroup, realAccountId: null });
}

/** Adds a real account with its connected account, and returns the ids of both. */
export async function createRealAccount(
  write: UnitOfWork,
  {
    name,
    kind = 'bank',
    currency = write.book.currency,
    openingBalance = 0,
    openingDate = write.today,
    ...terms
  }: NewRealAccount,
): Promise<{ realAccountId: number; accountId: number }> {
  const realAccountId = write.nextId(RealAccountModel);
  await saveRealAccount(write, {
    id: realAccountId,
    name,
    kind,
    currency,
    loan: null,
    ...cardTermsOf(kind, terms),
  });
  const accountId = await createAccount(write, { name, currency, potGroup: null, realAccountId });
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
  fields: Pick<AccountFields, 'name' | 'currency' | 'potGroup' | 'realAccountId'>,
): Promise<number> {
  const id = write.nextId(AccountModel);
  // Reordering only trades positions, so the new id is higher than any of them.
  await saveAccount(write, { id, ...fields, archived: false, position: id });
  return id;
}
