import { totalOfParts } from '../../contract/currencies.js';
import { type MessageKey, msg } from '../../contract/message.js';
import { truncate } from '../../contract/text.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';

const MAX_TITLE_LENGTH = 60;
/** What was done to an entry, as the keys `history.entry…` name it. */
export type EntryAction =
  Extract<MessageKey, `history.entry${string}`> extends `history.entry${infer Action}` ? Action : never;

/** Names the write after one entry: "Recorded an expense of €12.50: Bakery". */
export function describeEntry(write: UnitOfWork, action: EntryAction, entry: StoredEntry): void {
  const kind = entry.kind === 'single' ? (entry.transactions[0]?.kind ?? 'transfer') : entry.kind;
  const total = totalOfParts(write.ledger, entry.transactions);
  const amount = { ...total, amount: entry.bankTransfer?.amount ?? total.amount };
  const title = truncate(
    entry.payee ?? (entry.description || accountsOf(write, entry)),
    MAX_TITLE_LENGTH,
  ).trim();
  write.describe(msg(`history.entry${action}`, { kind, amount, title }));
}

/** "Checking → Holiday", to tell apart entries that have no words. */
function accountsOf({ ledger }: UnitOfWork, { kind, transactions: [only] }: StoredEntry): string {
  if (kind !== 'single' || !only) return '';
  return [only.sourceId, only.targetId]
    .flatMap((id) => (id === null ? [] : (ledger.accounts.get(id)?.name ?? [])))
    .join(' → ');
}
