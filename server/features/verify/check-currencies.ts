import { accountCurrency, crossesCurrencies, realAccountCurrency } from '../../contract/currencies.js';
import { minorDigits, toDecimal } from '../../contract/money.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { readEntries } from '../../database/read-entries.js';
import type { LedgerRows } from '../../database/read-ledger.js';
import { chunksOf, sql } from '../../database/sql.js';
import { isMixed } from '../../ledger/currencies.js';
import { totalsOf } from '../../ledger/invariant.js';
import { MAX_FAULTS } from './check.js';
import { postingsFit } from './entry-fit.js';

const ENTRIES_AT_ONCE = 1000;

/** The invariant holds in each currency, and money changes its currency only where a transaction has two amounts. */
export async function checkCurrencies(db: DbTransaction, ledger: LedgerRows): Promise<string[]> {
  const faults = [
    ...(isMixed(ledger) ? await checkAccounts(db, ledger) : []),
    ...(await checkConversions(db, ledger)),
  ];
  return faults.slice(0, MAX_FAULTS);
}

async function checkAccounts(db: DbTransaction, ledger: LedgerRows): Promise<string[]> {
  const faults: string[] = [];
  for (const { currency, real, virtual } of totalsOf(ledger)) {
    const [realText, virtualText] = [real, virtual].map((total) => toDecimal(total, minorDigits(currency)));
    if (real !== virtual)
      faults.push(`In ${currency}, the real total is ${realText} and the virtual total ${virtualText}.`);
  }
  for (const { id, name, realAccountId } of ledger.accounts.values()) {
    const places = [realAccountId, ...ledger.holdings.of(id).map((share) => share.realAccountId)];
    if (
      places.some(
        (place) => place !== null && realAccountCurrency(ledger, place) !== accountCurrency(ledger, id),
      )
    )
      faults.push(`${name} is tied to a real account in another currency.`);
  }
  const unconverted = await db.select<{ id: number }>(sql`
    SELECT t.id FROM transactions t JOIN postings p ON p.transactionId = t.id
    JOIN accounts a ON a.id = p.accountId JOIN real_accounts r ON r.id = p.realAccountId
    WHERE t.convertedAmount IS NULL GROUP BY t.id
    HAVING MIN(COALESCE(a.currency, '')) <> MAX(COALESCE(r.currency, '')) OR MAX(COALESCE(a.currency, '')) <> MIN(COALESCE(r.currency, ''))
    ORDER BY t.id LIMIT ${MAX_FAULTS}`);
  return [...faults, ...unconverted.map(({ id }) => `Transaction ${id} has one amount for two currencies.`)];
}

async function checkConversions(db: DbTransaction, ledger: LedgerRows): Promise<string[]> {
  const rows = await db.select<{ entryId: number }>(
    sql`SELECT entryId FROM transactions WHERE convertedAmount IS NOT NULL`,
  );
  const faults: string[] = [];
  for (const ids of chunksOf([...new Set(rows.map(({ entryId }) => entryId))], ENTRIES_AT_ONCE)) {
    for (const transaction of (await readEntries(db, ids)).flatMap(({ transactions }) => transactions))
      if (
        transaction.convertedAmount !== undefined &&
        !(postingsFit(transaction) && crossesCurrencies(ledger, transaction))
      )
        faults.push(`The postings of transaction ${transaction.id} do not fit its two amounts.`);
  }
  return faults;
}
