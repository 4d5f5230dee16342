import { accountCurrency } from '../contract/currencies.js';
import type { Money } from '../contract/money.js';
import { foreignCurrencies } from '../ledger/currencies.js';
import type { Ledger } from '../ledger/ledger.js';
import { type Quote, Rates } from '../ledger/rates/rates.js';
import type { DbTransaction } from './db-transaction.js';
import type { TransactionRow } from './models/transaction.js';
import { listOf, sql } from './sql.js';

/** The stored rates of some currencies, with those that the log's exchanges imply. */
export async function readRates(
  db: DbTransaction,
  ledger: Ledger,
  currencies = foreignCurrencies(ledger),
): Promise<Rates> {
  if (currencies.length === 0) return new Rates(ledger.currency);
  const stated = await db.select<Quote>(sql`
    SELECT currency, date, origin, rate, divisor FROM rates WHERE base = ${ledger.currency} AND currency IN ${listOf(currencies)}`);
  // Sorted here, since an ORDER BY would lead SQLite away from the index of these few rows.
  const transfers = await db.select<
    Pick<TransactionRow, 'id' | 'date' | 'amount' | 'sourceId' | 'targetId'> & { convertedAmount: Money }
  >(sql`
    SELECT id, date, amount, convertedAmount, sourceId, targetId FROM transactions
    WHERE convertedAmount > 0 AND ledgerCase IN ('C', 'D')`);
  const exchanges = transfers
    .sort((a, b) => a.id - b.id)
    .map(({ date, amount, convertedAmount, sourceId, targetId }) => ({
      date,
      sold: { amount, currency: accountCurrency(ledger, sourceId) },
      bought: { amount: convertedAmount, currency: accountCurrency(ledger, targetId) },
    }));
  return new Rates(ledger.currency, stated, exchanges);
}
