import { moneyFormatter, sumAmounts } from '../../contract/money.js';
import { truncate } from '../../contract/text.js';
import type { UnitOfWork } from '../../database/write/unit-of-work.js';
import type { StoredEntry } from '../../ledger/entry.js';

const MAX_TITLE_LENGTH = 60;
const NOUNS = {
  income: 'an income',
  expense: 'an expense',
  refund: 'a refund',
  transfer: 'a transfer',
  opening: 'an opening balance',
  split: 'a split',
  bankTransfer: 'a bank transfer',
};

// Making a formatter would cost a write more than all its queries.
const formatters = new Map<string, (amount: number) => string>();

/**
 * Names the write after one entry: "Recorded an expense of €12.50: Bakery".
 * The app finds the amount by its English form, and rewrites it in the reader's locale.
 */
export function describeEntry(write: UnitOfWork, verb: string, entry: StoredEntry): void {
  const { currency } = write.book;
  const format = formatters.get(currency) ?? moneyFormatter(currency, 'en');
  formatters.set(currency, format);

  const noun = NOUNS[entry.kind === 'single' ? (entry.transactions[0]?.kind ?? 'transfer') : entry.kind];
  const amount = format(entry.bankTransfer?.amount ?? sumAmounts(entry.transactions));
  const title = truncate(
    entry.payee ?? (entry.description || accountsOf(write, entry)),
    MAX_TITLE_LENGTH,
  ).trim();
  write.describe(`${verb} ${noun} of ${amount}${title && `: ${title}`}`);
}

/** "Checking → Holiday", to tell apart entries that have no words. */
function accountsOf({ ledger }: UnitOfWork, { kind, transactions: [only] }: StoredEntry): string {
  if (kind !== 'single' || !only) return '';
  return [only.sourceId, only.targetId]
    .flatMap((id) => (id === null ? [] : (ledger.accounts.get(id)?.name ?? [])))
    .join(' → ');
}
