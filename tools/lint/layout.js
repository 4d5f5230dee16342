// Which code may import which. The linter holds this, and docs/architecture.md draws it.

/** The server's folders, lowest first. Each may import from those before it. */
export const SERVER_LAYERS = [
  'contract',
  'formats',
  'network',
  'ledger',
  'database',
  'routing',
  'features',
  'http',
  'cli',
];

/**
 * Each feature of the server, and the features that it uses.
 * @type {Record<string, string[]>}
 */
export const SERVER_FEATURES = {
  accounts: ['book', 'schedules', 'transactions'],
  attachments: [],
  backups: ['exports', 'verify'],
  'bank-links': ['accounts', 'book', 'imports'],
  book: [],
  budget: ['accounts', 'book', 'forecast', 'funding', 'goals', 'transactions'],
  changes: ['accounts', 'book', 'transactions'],
  demo: [
    'accounts',
    'goals',
    'imports',
    'loans',
    'payees',
    'rates',
    'rules',
    'schedules',
    'settlements',
    'transactions',
  ],
  exports: ['reports', 'transactions', 'verify'],
  forecast: ['accounts', 'book', 'goals', 'matching', 'schedules', 'transactions'],
  funding: ['forecast', 'goals', 'recording', 'transactions'],
  goals: ['accounts', 'book'],
  imports: ['book', 'matching', 'recording', 'rules', 'schedules', 'transactions'],
  loans: ['accounts'],
  matching: ['rules', 'schedules', 'settlements', 'transactions'],
  'moving-in': ['accounts', 'book', 'goals', 'payees', 'rules', 'schedules', 'transactions'],
  payees: ['book', 'goals', 'rules', 'schedules', 'transactions'],
  rates: [],
  reconciliation: ['transactions'],
  recording: ['book', 'matching', 'schedules', 'settlements', 'transactions'],
  reports: ['book', 'goals'],
  rules: ['transactions'],
  schedules: ['book', 'settlements', 'transactions'],
  settlements: ['transactions'],
  transactions: ['book'],
  users: [],
  verify: [],
};

/** The browser's folders, lowest first. Each may import from those before it. */
export const BROWSER_LAYERS = [
  'ui',
  'book',
  'duplicates',
  'transactions',
  'changes',
  'settlements',
  'reconciliation',
  'goals',
  'schedules',
  'forecast',
  'reports',
  'rules',
  'imports',
  'bank-links',
  'loans',
  'accounts',
  'budget',
  'payees',
  'overview',
  'backups',
  'moving-in',
  'users',
  'rates',
  'settings',
  'shell',
];

/** Browser folders that any feature may reach into. The others are entered through their `index.ts`. */
export const OPEN_BROWSER_FOLDERS = ['ui', 'book'];
