import { type MessageKey, msg } from '../../contract/message.js';
import type { Amount } from '../../contract/messages/formats.js';
import { sumAmounts } from '../../contract/money.js';
import { truncate } from '../../contract/text.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import { amountCurrency } from '../../ledger/currencies.js';
import type { StoredEntry } from '../../ledger/entry.js';
import type { Ledger } from '../../ledger/ledger.js';

const MAX_TITLE_LENGTH = 60;
/** What was done to an entry, as the keys `history.entry…` name it. */
export type EntryAction =
  Extract<MessageKey, `history.entry${string}`> extends `history.entry${infer Action}` ? Action : never;

/** Names the write after one entry: "Recorded an expense of €12.50: Bakery". */
export function describeEntry(write: UnitOfWork, action: EntryAction, entry: StoredEntry): void {
  const kind = entry.kind === 'single' ? (entry.transactions[0]?.kind ?? 'transfer') : entry.kind;
  const amount = amountOf(write.ledger, entry);
  const title = truncate(
    entry.payee ?? (entry.description || accountsOf(write, entry)),
    MAX_TITLE_LENGTH,
  ).trim();
  write.describe(msg(`history.entry${action}`, { kind, amount, title }));
}

/** Of a split in several currencies, the parts in that of the first. */
function amountOf(ledger: Ledger, { bankTransfer, transactions }: StoredEntry): Amount {
  const currency = amountCurrency(ledger, transactions[0] ?? {});
  const alike = transactions.filter((part) => amountCurrency(ledger, part) === currency);
  return { amount: bankTransfer?.amount ?? sumAmounts(alike), currency };
}

/** "Checking → Holiday", to tell apart entries that have no words. */
function accountsOf({ ledger }: UnitOfWork, { kind, transactions: [only] }: StoredEntry): string {
  if (kind !== 'single' || !only) return '';
  return [only.sourceId, only.targetId]
    .flatMap((id) => (id === null ? [] : (ledger.accounts.get(id)?.name ?? [])))
    .join(' → ');
}
