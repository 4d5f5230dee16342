import type { ColumnRole, StatementMapping } from '@contract/statements';

export const ROLE_LABELS: Readonly<Record<ColumnRole, string>> = {
  ignore: 'Leave out',
  date: 'Date',
  amount: 'Amount',
  debit: 'Money out',
  credit: 'Money in',
  direction: 'In or out',
  fee: 'Fee',
  balance: 'Balance',
  currency: 'Currency',
  payee: 'Payee',
  description: 'Description',
  bankId: 'Bank’s id',
  status: 'Status',
  account: 'Account',
  purchaseDate: 'Day of purchase',
  targetAmount: 'Amount that arrives',
  targetCurrency: 'Currency that arrives',
};

export interface MappingSetting {
  readonly name: keyof Pick<
    StatementMapping,
    'dateOrder' | 'decimalMark' | 'charges' | 'separator' | 'encoding' | 'tables'
  >;
  readonly label: string;
  readonly isForText?: boolean;
  /** Labels by value. */
  readonly options: Readonly<Record<string, string>>;
}

export const MAPPING_SETTINGS: readonly MappingSetting[] = [
  { name: 'dateOrder', label: 'Dates', options: { dmy: 'Day first', mdy: 'Month first', ymd: 'Year first' } },
  { name: 'decimalMark', label: 'Numbers', options: { '.': '1,234.56', ',': '1.234,56' } },
  { name: 'charges', label: 'Money going out is', options: { negative: 'Negative', positive: 'Positive' } },
  { name: 'tables', label: 'The tables are', options: { apart: 'Several accounts', joined: 'One account' } },
  {
    name: 'separator',
    label: 'Separator',
    isForText: true,
    options: { ',': 'Comma', ';': 'Semicolon', '\t': 'Tab', '|': 'Bar' },
  },
  {
    name: 'encoding',
    label: 'Letters',
    isForText: true,
    options: {
      'windows-1252': 'Western European',
      'windows-1250': 'Central European',
      'windows-1251': 'Cyrillic',
      'windows-1253': 'Greek',
      'windows-1254': 'Turkish',
      'windows-1257': 'Baltic',
      shift_jis: 'Japanese',
      gb18030: 'Chinese, simplified',
      big5: 'Chinese, traditional',
      'euc-kr': 'Korean',
    },
  },
];

const REPEATABLE_ROLES: readonly ColumnRole[] = ['ignore', 'description'];

/** Gives a column a role. If only one column may have that role, the column that had it is ignored. */
export function withRole(columns: readonly ColumnRole[], index: number, role: ColumnRole): ColumnRole[] {
  return columns.map((old, at) => {
    if (at === index) return role;
    return old === role && !REPEATABLE_ROLES.includes(role) ? 'ignore' : old;
  });
}
