import type { IsoDate } from '../../contract/dates.js';
import type { Money } from '../../contract/money.js';
import type { Period } from '../../contract/reports.js';
import { sumOf } from '../../contract/statistics.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import type { Subject } from '../../database/models/totals.js';
import { sql } from '../../database/sql.js';
import { effectOn } from '../../ledger/entry.js';
import type { Flow } from '../../ledger/flow.js';
import type { Converter } from '../../ledger/rates/converter.js';

/**
 * Returns a function that gives what the opening balances of a period add to a subject.
 * They are no gain or loss.
 * With a converter, each is valued on its own day.
 */
export async function readOpeningSums(
  db: DbTransaction,
  { from, to }: Period,
  converter?: Converter,
): Promise<(subject: Subject) => Money> {
  const rows = await db.select<Flow & { realAccountId: number; date: IsoDate }>(sql`
    SELECT amount, convertedAmount, sourceId, targetId, realAccountId, date FROM transactions
    WHERE kind = 'opening' AND realAccountId IN (SELECT id FROM real_accounts)`);
  const openings = rows.filter(({ date }) => date >= from && date <= to);
  return ({ scope, subjectId }) =>
    sumOf(
      openings
        .filter(({ realAccountId }) => scope !== 'realAccount' || realAccountId === subjectId)
        .map((opening) => {
          const amount = effectOn(scope === 'account' ? subjectId : null, opening);
          return converter?.ofRealAccount(opening.realAccountId, amount, opening.date) ?? amount;
        }),
    );
}
