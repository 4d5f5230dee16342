import type { Posting } from '../contract/transactions.js';
import type { Database } from '../database/database.js';
import { readLedger } from '../database/read-ledger.js';
import { sql } from '../database/sql.js';
import { Holdings } from '../ledger/holdings.js';

/** Works out the balances again from the postings. Each fault is a sentence that names its account. */
export function findFaults(database: Database): Promise<string[]> {
  return database.scan(async (session) => {
    const ledger = await readLedger(session);
    const sums = await session.select<Posting>(
      sql`SELECT accountId, realAccountId, SUM(amount) AS amount FROM postings GROUP BY accountId, realAccountId`,
    );
    const posted = Holdings.from(sums);
    const faults: string[] = [];
    for (const { id, name, balance } of ledger.accounts.values()) {
      if (balance !== posted.balanceOf(id)) faults.push(`The balance of ${name} differs from its postings.`);
      if (JSON.stringify(ledger.holdings.of(id)) !== JSON.stringify(posted.of(id))) {
        faults.push(`The holdings of ${name} differ from its postings.`);
      }
    }
    for (const { id, name, balance } of ledger.realAccounts.values()) {
      const sum = sums.reduce(
        (total, { realAccountId, amount }) => total + (realAccountId === id ? amount : 0),
        0,
      );
      if (balance !== sum) faults.push(`The balance of the real account ${name} differs from its postings.`);
    }
    return faults;
  });
}
