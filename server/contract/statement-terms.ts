// Free of zod, since every command lists these in its flags as it starts.

export const STATEMENT_FORMATS = [
  'csv',
  'xlsx',
  'xls',
  'ods',
  'html',
  'ofx',
  'qif',
  'camt',
  'mt940',
] as const;
export type StatementFormat = (typeof STATEMENT_FORMATS)[number];

export const COLUMN_ROLES = [
  'date',
  'amount',
  'debit',
  'credit',
  'direction',
  'fee',
  'balance',
  'currency',
  'payee',
  'description',
  'bankId',
  'status',
  'account',
  'purchaseDate',
  'targetAmount',
  'targetCurrency',
  'ignore',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['.', ','] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

export const CHARGE_SIGNS = ['negative', 'positive'] as const;
export type ChargeSign = (typeof CHARGE_SIGNS)[number];

export const TABLE_GROUPINGS = ['apart', 'joined'] as const;
