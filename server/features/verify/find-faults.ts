import { availableParallelism } from 'node:os';
import pLimit from 'p-limit';
import type { Database } from '../../database/database.js';
import { readLedger } from '../../database/read-ledger.js';
import type { Check } from './check.js';
import { checkBalances } from './check-balances.js';
import { checkCurrencies } from './check-currencies.js';
import { checkCounters, checkLinks, checkMovements, checkPostings } from './check-log.js';
import { checkLabels, checkTexts } from './check-texts.js';
import { checkDailyTotals, checkMonthlyTotals } from './check-totals.js';

const CHECKS: readonly Check[] = [
  checkBalances,
  checkTexts,
  checkDailyTotals,
  checkPostings,
  checkCurrencies,
  checkMovements,
  checkMonthlyTotals,
  checkLinks,
  checkLabels,
  checkCounters,
];

/**
 * Recomputes all derived data from the postings and compares it with what is stored. Each check reads from a
 * single snapshot, so the checks can run side by side while a server goes on writing.
 */
export async function findFaults(database: Database): Promise<string[]> {
  const inTurn = pLimit(availableParallelism());
  const faults = await Promise.all(
    CHECKS.map((check) =>
      inTurn(() => database.readInBackground(async (db) => check(db, await readLedger(db)))),
    ),
  );
  // A real account and its register share a name, so one fault can come twice.
  return [...new Set(faults.flat())];
}
