import type { RecordTable, Table } from '../table.js';
import { accounts, holdings, realAccounts } from './accounts.js';
import { book, counters, idempotencyKeys } from './book.js';
import { changeRecords, changes } from './changes.js';
import { GOAL_TABLES } from './goals.js';
import { IMPORT_TABLES } from './imports.js';
import { bankMovements, entries, postings, transactions } from './log.js';
import { MATCHING_TABLES } from './matching.js';
import { SCHEDULE_TABLES } from './schedules.js';
import { dailyTotals, labels, monthlyTotals } from './summaries.js';
import { USER_TABLES } from './users.js';

// In each list, a table follows those that it refers to.

export const RECORD_TABLES: readonly RecordTable[] = [
  book,
  realAccounts,
  accounts,
  ...GOAL_TABLES,
  ...SCHEDULE_TABLES,
  ...IMPORT_TABLES,
  ...MATCHING_TABLES,
];

/** Everything that belongs to the book, which its users and their sign-ins do not. */
export const BOOK_TABLES: readonly Table[] = [
  ...RECORD_TABLES,
  counters,
  holdings,
  entries,
  transactions,
  postings,
  bankMovements,
  dailyTotals,
  monthlyTotals,
  labels,
  changes,
  changeRecords,
  idempotencyKeys,
];

export const ALL_TABLES: readonly Table[] = [...BOOK_TABLES, ...USER_TABLES];
