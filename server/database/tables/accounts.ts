import type { CardTerms } from '../../contract/accounts.js';
import type { Money } from '../../contract/money.js';
import type { Posting } from '../../contract/transactions.js';
import type { LedgerAccount, LedgerRealAccount } from '../../ledger/ledger.js';
import { column, nullable, primary, RecordTable, Table } from '../table.js';

export interface RealAccountRow extends LedgerRealAccount, Readonly<CardTerms> {
  readonly nameKey: string;
  readonly balance: Money;
}

export const realAccounts = new RecordTable<RealAccountRow>('real_accounts', 'realAccount', {
  id: column.id,
  name: column.string(100),
  nameKey: column.string(400),
  kind: column.string(20),
  balance: column.money,
  statementDay: nullable(column.integer),
  dueDay: nullable(column.integer),
  fixedPayment: nullable(column.money),
});

export interface AccountRow extends LedgerAccount {
  readonly nameKey: string;
  readonly potGroup: string | null;
  readonly position: number;
  readonly balance: Money;
}

export const accounts = new RecordTable<AccountRow>('accounts', 'account', {
  id: column.id,
  name: column.string(100),
  nameKey: column.string(400),
  realAccountId: nullable(column.reference('real_accounts')),
  archived: column.boolean,
  potGroup: nullable(column.string(100)),
  position: column.integer,
  balance: column.money,
});

export const holdings = new Table<Posting>('holdings', {
  accountId: primary(column.reference('accounts')),
  realAccountId: primary(column.reference('real_accounts')),
  amount: column.money,
});
