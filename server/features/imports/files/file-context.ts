import type { FileQuery } from '../../../contract/imports.js';
import { readProfile } from '../../../database/import-profiles.js';
import { readBookRow, readLedger } from '../../../database/read-ledger.js';
import type { DbTransaction } from '../../../database/db-transaction.js';
import { isCard } from '../../../ledger/ledger.js';
import { receivingAccount } from '../receiving-account.js';
import type { FileContext } from './read-remembering.js';

export async function readFileContext(
  db: DbTransaction,
  { realAccountId, mapping, afresh }: FileQuery,
): Promise<FileContext> {
  const { currency } = await readBookRow(db);
  if (realAccountId === undefined) return { currency, mapping };
  const ledger = await readLedger(db);
  receivingAccount(ledger, realAccountId);
  const remembered = afresh ? null : (await readProfile(db, realAccountId))?.layout;
  return { currency, mapping, card: isCard(ledger, realAccountId), remembered };
}
