import { isDeepStrictEqual } from 'node:util';
import { accountCurrency, realAccountCurrency } from '../../contract/currencies.js';
import { minorDigits, type Money, sumAmounts, toDecimal } from '../../contract/money.js';
import { nameKey } from '../../contract/text.js';
import type { Posting } from '../../contract/transactions.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import type { LedgerRows } from '../../database/read-ledger.js';
import { sql } from '../../database/sql.js';
import { Holdings } from '../../ledger/holdings.js';
import { nameOf } from './check.js';

export async function checkBalances(db: DbTransaction, ledger: LedgerRows): Promise<string[]> {
  const sums = await db.select<Posting>(
    sql`SELECT accountId, realAccountId, SUM(amount) AS amount FROM postings GROUP BY accountId, realAccountId`,
  );
  const posted = Holdings.from(sums);
  const faults: string[] = [];
  const compare = (name: string, stored: Money, sum: Money, currency: string): void => {
    if (stored === sum) return;
    const digits = minorDigits(currency);
    faults.push(
      `The balance of ${name} is stored as ${toDecimal(stored, digits)}, but its postings add up to ${toDecimal(sum, digits)}.`,
    );
  };

  for (const { id, name, balance, realAccountId } of ledger.accounts.values()) {
    compare(name, balance, posted.balanceOf(id), accountCurrency(ledger, id));
    if (!isDeepStrictEqual(ledger.holdings.of(id), posted.of(id)))
      faults.push(`The holdings of ${name} differ from its postings.`);
    if (realAccountId !== null && posted.of(id).some((share) => share.realAccountId !== realAccountId))
      faults.push(`${name} is a connected account, but holds money in another real account.`);
  }
  for (const { id, balance } of ledger.realAccounts.values()) {
    const sum = sumAmounts(sums.filter(({ realAccountId }) => realAccountId === id));
    compare(
      nameOf(ledger, { scope: 'realAccount', subjectId: id }),
      balance,
      sum,
      realAccountCurrency(ledger, id),
    );
  }
  for (const { accountId, realAccountId } of sums) {
    if (!ledger.accounts.has(accountId))
      faults.push(`There are postings on the missing account ${accountId}.`);
    if (!ledger.realAccounts.has(realAccountId))
      faults.push(`There are postings on the missing real account ${realAccountId}.`);
  }
  for (const account of [...ledger.accounts.values(), ...ledger.realAccounts.values()]) {
    if (account.nameKey !== nameKey(account.name))
      faults.push(`The key that keeps the name ${account.name} unique differs from that name.`);
  }
  return faults;
}
