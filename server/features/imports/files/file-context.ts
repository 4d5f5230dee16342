import { realAccountCurrency } from '../../../contract/currencies.js';
import type { FileQuery } from '../../../contract/imports.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { readProfile } from '../../../database/import-profiles.js';
import { readLedger } from '../../../database/read-ledger.js';
import { foreignCurrencies } from '../../../ledger/currencies.js';
import { isCard } from '../../../ledger/ledger.js';
import { receivingAccount } from '../receiving-account.js';
import type { FileContext } from './read-remembering.js';

export async function readFileContext(
  db: DbTransaction,
  { realAccountId, mapping, afresh }: FileQuery,
): Promise<FileContext> {
  const ledger = await readLedger(db);
  if (realAccountId === undefined)
    return { currency: ledger.currency, otherCurrencies: foreignCurrencies(ledger), mapping };
  receivingAccount(ledger, realAccountId);
  const remembered = afresh ? null : (await readProfile(db, realAccountId))?.layout;
  return {
    currency: realAccountCurrency(ledger, realAccountId),
    mapping,
    card: isCard(ledger, realAccountId),
    remembered,
  };
}
