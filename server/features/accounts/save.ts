// Every account is stored through these two, which refuse what the database's unique keys would.
import { MAX_ACCOUNTS } from '../../contract/limits.js';
import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import { nameKey } from '../../contract/text.js';
import { AccountModel, type AccountRow } from '../../database/models/account.js';
import { RealAccountModel, type RealAccountRow } from '../../database/models/real-account.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { connectedAccount, namedRealAccount } from '../../ledger/ledger.js';
import { checkedCurrency } from './currency.js';

export type AccountFields = Omit<AccountRow, 'nameKey' | 'balance'>;
export type RealAccountFields = Omit<RealAccountRow, 'nameKey' | 'balance'>;

export async function saveAccount(write: UnitOfWork, account: AccountFields): Promise<void> {
  const { ledger } = write;
  refuseIfFull(ledger.accounts, account.id);
  const namesake = findNamesake(ledger.accounts, account);
  if (namesake) throw nameTaken(namesake.name, namesake.id);

  if (account.realAccountId !== null) {
    const realAccount = namedRealAccount(ledger, account.realAccountId, 'realAccountId');
    const owner = connectedAccount(ledger, realAccount.id);
    if (owner && owner.id !== account.id) {
      const message = msg('account.connectedAlready', { name: realAccount.name, owner: owner.name });
      throw Refusal.ofField('real_account_taken', 'realAccountId', message, { accountId: owner.id });
    }
  }
  await write.save(AccountModel, {
    ...account,
    currency: await checkedCurrency(write, ledger.accounts.get(account.id), account),
    nameKey: nameKey(account.name),
  });
}

export async function saveRealAccount(write: UnitOfWork, realAccount: RealAccountFields): Promise<void> {
  const { ledger } = write;
  refuseIfFull(ledger.realAccounts, realAccount.id);
  const namesake = findNamesake(ledger.realAccounts, realAccount);
  if (namesake) throw nameTaken(namesake.name, connectedAccount(ledger, namesake.id)?.id);
  await write.save(RealAccountModel, {
    ...realAccount,
    currency: await checkedCurrency(write, ledger.realAccounts.get(realAccount.id), realAccount),
    nameKey: nameKey(realAccount.name),
  });
}

function findNamesake<Row extends AccountRow | RealAccountRow>(
  rows: ReadonlyMap<number, Row>,
  { id, name }: { id: number; name: string },
): Row | undefined {
  const key = nameKey(name);
  return [...rows.values()].find((row) => row.id !== id && row.nameKey === key);
}

function nameTaken(name: string, accountId: number | undefined): Refusal {
  return Refusal.ofField('name_taken', 'name', msg('account.nameTaken', { name }), { accountId });
}

function refuseIfFull(rows: ReadonlyMap<number, unknown>, id: number): void {
  if (rows.has(id) || rows.size < MAX_ACCOUNTS) return;
  throw Refusal.ofField('invalid_field', 'name', msg('account.tooMany', { max: MAX_ACCOUNTS }));
}
