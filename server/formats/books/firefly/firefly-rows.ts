import type { CsvRow, CsvTable } from '../csv-table.js';

const COMMON_COLUMNS = {
  date: ['date'],
  description: ['description'],
  amount: ['amount'],
  currency: ['currency_code'],
  foreignAmount: ['foreign_amount', ''],
  foreignCurrency: ['foreign_currency_code', ''],
  category: ['category', 'category_name', ''],
  budget: ['budget', 'budget_name', ''],
  tags: ['tags', ''],
  notes: ['notes', ''],
  reconciled: ['reconciled', ''],
  type: ['type', 'transaction_type'],
  groupId: ['group_id', 'journal_id'],
  groupTitle: ['group_title', ''],
};
const COLUMNS = {
  ...COMMON_COLUMNS,
  source: ['source_name'],
  sourceType: ['source_type'],
  destination: ['destination_name'],
  destinationType: ['destination_type'],
};

export const ASSET_ACCOUNT = 'Asset account';

/** Money goes from the source to the destination, whatever sign the amount has. */
export type FireflyRow = CsvRow<keyof typeof COLUMNS>;

/** The rows of an export of any version, in the shape of today's. */
export function fireflyRows(table: CsvTable): FireflyRow[] {
  if (!table.has('asset_account_name')) return table.rows(COLUMNS);
  const rows = table.rows({
    ...COMMON_COLUMNS,
    asset: ['asset_account_name'],
    opposing: ['opposing_account_name'],
  });
  const isLeaving = ({ amount }: { amount: string }): boolean => amount.startsWith('-');
  // Version 4 may list a transfer from both of its accounts.
  const listedLeaving = new Set(rows.filter(isLeaving).map(({ groupId }) => groupId));
  return rows
    .filter((row) => row.type !== 'Transfer' || isLeaving(row) || !listedLeaving.has(row.groupId))
    .map(({ asset, opposing, ...row }) => {
      const opposingType = row.type === 'Transfer' ? ASSET_ACCOUNT : '';
      return isLeaving(row)
        ? {
            ...row,
            source: asset,
            sourceType: ASSET_ACCOUNT,
            destination: opposing,
            destinationType: opposingType,
          }
        : {
            ...row,
            source: opposing,
            sourceType: opposingType,
            destination: asset,
            destinationType: ASSET_ACCOUNT,
          };
    });
}
