import type { FileQuery } from '../../../contract/imports.js';
import { readProfile } from '../../../database/import-profiles.js';
import { readBookRow, readLedger } from '../../../database/read-ledger.js';
import type { Session } from '../../../database/session.js';
import { isCard } from '../../../ledger/ledger.js';
import { receivingAccount } from '../receiving-account.js';
import type { FileContext } from './read-remembering.js';

export async function readFileContext(
  session: Session,
  { realAccountId, mapping, afresh }: FileQuery,
): Promise<FileContext> {
  const { currency } = await readBookRow(session);
  if (realAccountId === undefined) return { currency, mapping };
  const ledger = await readLedger(session);
  receivingAccount(ledger, realAccountId);
  const remembered = afresh ? null : (await readProfile(session, realAccountId))?.layout;
  return { currency, mapping, card: isCard(ledger, realAccountId), remembered };
}
