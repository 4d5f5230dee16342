import type { NewEntry, Part } from '../../contract/entries.js';
import { forItem } from '../../contract/refusal.js';
import type { NewTransaction } from '../../contract/transactions.js';
import type { Decision } from '../../ledger/decide.js';
import { kindOf, type StoredEntry, type StoredTransaction } from '../../ledger/entry.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';
import { revise } from '../../ledger/revise.js';
import { convertOn, withExchanges } from './conversion.js';

/** What an entry should become. All that records or edits money describes it this way. */
export interface EntryDraft extends NewEntry {
  readonly opening?: boolean;
  readonly needsReview?: boolean;
}

export type DecidedPart = Omit<StoredTransaction, 'id'>;

export function draftOfTransaction(request: NewTransaction): EntryDraft {
  const { date, description, payee, separate, inOpeningBalance, ...part } = request;
  return { date, description, payee, parts: [part] };
}

/** The draft that leaves an entry as it is, to change something in. */
export function draftOfEntry({ date, description, payee, transactions }: StoredEntry): EntryDraft {
  const parts = transactions.map(({ amount, sourceId, targetId, kind, note }): Part => {
    return { amount, sourceId, targetId, refund: kind === 'refund', description: note };
  });
  return { date, description, payee, parts };
}

/** Applies the ledger's rules to a draft, for a new entry or in place of a stored one. */
export function decideDraft(
  ledger: RatedLedger,
  draft: EntryDraft,
  before: StoredEntry | null,
): DecidedPart[] {
  const parts = withExchanges(ledger, draft.parts, draft.date, before?.transactions);
  const isSingle = parts.length === 1;
  const opening = draft.opening ?? (isSingle && before?.transactions[0]?.kind === 'opening');
  const flows = parts.map(({ amount, convertedAmount, sourceId = null, targetId = null, realAccountId }) => {
    return { amount, convertedAmount, sourceId, targetId, realAccountId };
  });
  return revise(ledger, before?.transactions ?? [], flows, convertOn(ledger, draft.date)).map(
    (decision, index) => {
      const { refund, description = '' } = parts[index] ?? {};
      if (isSingle) return toPart(decision, kindOf(decision, { refund, opening }), '');
      return toPart(
        decision,
        forItem('parts', index, () => kindOf(decision, { refund })),
        description,
      );
    },
  );
}

// Spelled out, since adding to a spread object is slow enough to show in a batch.
function toPart(decision: Decision, kind: DecidedPart['kind'], note: string): DecidedPart {
  const { amount, convertedAmount, sourceId, targetId, realAccountId, postings } = decision;
  const part = { kind, note, amount, sourceId, targetId, realAccountId, case: decision.case, postings };
  return convertedAmount === undefined ? part : { ...part, convertedAmount };
}
