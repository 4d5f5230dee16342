import { realAccountCurrency } from '../../../contract/currencies.js';
import { type IsoDate, latestOn } from '../../../contract/dates.js';
import { groupBy } from '../../../contract/lists.js';
import type { Money } from '../../../contract/money.js';
import { sumOf } from '../../../contract/statistics.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import type { TotalsRow } from '../../../database/models/totals.js';
import { listOf, sql } from '../../../database/sql.js';
import type { Converter } from '../../../ledger/rates/converter.js';

/** Returns a function that gives what the money in other currencies is worth at the end of a day. */
export async function readForeignBalances(
  db: DbTransaction,
  converter: Converter,
): Promise<(date: IsoDate) => Money> {
  const { ledger } = converter;
  const ids = [...ledger.realAccounts.values()].flatMap(({ id, currency }) => (currency === null ? [] : id));
  const days = await db.select<Pick<TotalsRow, 'subjectId' | 'period' | 'net'>>(sql`
    SELECT subjectId, period, net FROM daily_totals WHERE scope = 'realAccount' AND subjectId IN ${listOf(ids)} ORDER BY period`);
  const histories = [...groupBy(days, ({ subjectId }) => realAccountCurrency(ledger, subjectId))].map(
    ([currency, own]) => {
      let balance = 0;
      return {
        currency,
        points: own.map(({ period, net }) => ({ date: period, balance: (balance += net) })),
      };
    },
  );
  return (date) =>
    sumOf(
      histories.map(({ currency, points }) =>
        converter.convert(latestOn(points, date)?.balance ?? 0, currency, date),
      ),
    );
}
