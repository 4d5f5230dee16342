import { msg } from '../../contract/message.js';
import type { Money } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { sideOf } from '../../ledger/ledger.js';
import { describeEntry, recordEntry } from '../transactions/index.js';
import { findRealAccount } from './present.js';

/** Records what an asset has gained or lost, so that its balance becomes `value`. */
export function revalue(write: UnitOfWork, id: number, value: Money): StoredEntry {
  const { kind, balance } = findRealAccount(write.ledger, id);
  if (kind !== 'asset') throw Refusal.notFound('asset', id);
  if (value === balance) throw Refusal.ofField('invalid_field', 'value', msg('account.sameValue'));
  const { accountId } = sideOf(write.ledger, id, 'value');
  const side = value > balance ? { targetId: accountId } : { sourceId: accountId };
  const parts = [{ amount: Math.abs(value - balance), ...side }];
  const entry = recordEntry(write, { date: write.today, description: 'New value', parts });
  describeEntry(write, 'Recorded', entry);
  return entry;
}
