export const SOURCE_APPS = [
  'ynab',
  'ynab4',
  'actual',
  'firefly',
  'gnucash',
  'qif',
  'mint',
  'monarch',
] as const;
export type SourceApp = (typeof SOURCE_APPS)[number];

export const APP_NAMES: Readonly<Record<SourceApp, string>> = {
  ynab: 'YNAB',
  ynab4: 'YNAB 4',
  actual: 'Actual Budget',
  firefly: 'Firefly III',
  gnucash: 'GnuCash',
  qif: 'QIF',
  mint: 'Mint',
  monarch: 'Monarch',
};
