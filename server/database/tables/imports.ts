import type { IsoDate } from '../../contract/dates.js';
import type { FileLayout } from '../../contract/imports.js';
import type { Money } from '../../contract/money.js';
import type { Rule } from '../../contract/rules.js';
import { column, nullable, RecordTable, unique } from '../table.js';

export const rules = new RecordTable<Rule>('rules', 'rule', {
  id: column.id,
  text: nullable(column.string(200)),
  direction: nullable(column.string(3)),
  minAmount: nullable(column.money),
  maxAmount: nullable(column.money),
  payee: nullable(column.string(200)),
  accountId: nullable(column.reference('accounts')),
  refund: column.boolean,
  tags: column.json,
});

/** An opening balance as an import left it, and the later date for which the user gave it. */
export interface MovedOpening {
  readonly statedOn: IsoDate;
  readonly date: IsoDate;
  readonly amount: Money;
}

/** What the imports into one real account remember. */
export interface ImportProfileRow {
  readonly id: number;
  readonly realAccountId: number;
  /** The number or name that the bank's files give the account. */
  readonly fileAccount: string | null;
  readonly layout: FileLayout | null;
  readonly movedOpening: MovedOpening | null;
}

export const importProfiles = new RecordTable<ImportProfileRow>('import_profiles', 'importProfile', {
  id: column.id,
  realAccountId: unique(column.reference('real_accounts')),
  fileAccount: nullable(column.string(100)),
  layout: nullable(column.json),
  movedOpening: nullable(column.json),
});

export const IMPORT_TABLES: readonly RecordTable[] = [rules, importProfiles];
