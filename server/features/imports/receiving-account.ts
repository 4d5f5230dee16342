import { msg } from '../../contract/message.js';
import { Refusal } from '../../contract/refusal.js';
import {
  connectedAccount,
  type Ledger,
  type LedgerAccount,
  namedRealAccount,
  refuseIfArchived,
} from '../../ledger/ledger.js';

/** The connected account in which a real account's new rows land. */
export function receivingAccount(ledger: Ledger, realAccountId: number): LedgerAccount {
  const { name } = namedRealAccount(ledger, realAccountId, 'realAccountId');
  const account = connectedAccount(ledger, realAccountId);
  if (!account) {
    throw Refusal.ofField('invalid_field', 'realAccountId', msg('import.disconnected', { name }));
  }
  refuseIfArchived(account, 'realAccountId');
  return account;
}
