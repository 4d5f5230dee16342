import type { SourceApp } from './moving-in.js';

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
