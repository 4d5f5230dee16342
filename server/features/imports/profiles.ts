import { realAccountCurrency } from '../../contract/currencies.js';
import type { Statement } from '../../contract/statements.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { ImportProfileModel } from '../../database/models/import-profile.js';
import { readBalances } from '../../database/read-ledger.js';
import { openRealAccounts } from '../../ledger/ledger.js';

/**
 * For each statement, the real account that its account was imported into before, or else the only one in a
 * foreign currency that it states. Null if there is no such real account, or more than one.
 */
export async function readLikelyAccounts(
  db: DbTransaction,
  statements: readonly Pick<Statement, 'account' | 'currency'>[],
): Promise<(number | null)[]> {
  const [ledger, profiles] = [await readBalances(db), await db.findAll(ImportProfileModel)];
  return statements.map(({ account, currency }) => {
    const remembered = profiles
      .filter(
        ({ fileAccount, realAccountId }) =>
          account !== null &&
          fileAccount === account &&
          realAccountCurrency(ledger, realAccountId) === currency,
      )
      .map(({ realAccountId }) => realAccountId);
    const foreign = openRealAccounts(ledger).filter(
      (open) => open.currency !== null && open.currency === currency,
    );
    const [only, another] = remembered.length > 0 ? remembered : foreign.map(({ id }) => id);
    return another === undefined ? (only ?? null) : null;
  });
}
