import type { EntryPreview } from '../../contract/entries.js';
import type { NewTransaction, TransactionPreview } from '../../contract/transactions.js';
import type { Decision } from '../../ledger/decide.js';
import { type Decided, postingsOf } from '../../ledger/entry.js';
import { allowedChange } from '../../ledger/guards.js';
import type { Ledger } from '../../ledger/ledger.js';
import { bankMovementsOf } from '../../ledger/postings.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';
import { decideDraft, draftOfTransaction } from './draft.js';
import { presentDecision } from './present.js';

/** What would happen if these transactions were saved, in place of an entry if one is given. */
export function previewEntry(
  ledger: Ledger,
  transactions: readonly Decision[],
  replaced: Decided | null,
): EntryPreview {
  const change = allowedChange(ledger, replaced, { transactions });
  const holdings = ledger.holdings.fork();
  holdings.add(change);
  const balances = [...new Set(change.map(({ accountId }) => accountId))]
    .map((accountId) => ({
      accountId,
      before: ledger.holdings.balanceOf(accountId),
      after: holdings.balanceOf(accountId),
    }))
    .filter(({ before, after }) => before !== after);
  const bankMovements = bankMovementsOf(postingsOf({ transactions }));
  return {
    transactions: transactions.map(presentDecision),
    bankMovements,
    balances,
    matches: [],
    newerOpenings: [],
  };
}

export function previewNewTransaction(ledger: RatedLedger, request: NewTransaction): TransactionPreview {
  const [preview] = previewEntry(
    ledger,
    decideDraft(ledger, draftOfTransaction(request), null),
    null,
  ).transactions;
  if (!preview) throw new Error('A draft of one part gives one transaction.');
  return preview;
}
