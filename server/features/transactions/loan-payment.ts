import type { Ledger } from '../../ledger/ledger.js';
import { splitLoanPayment } from '../../ledger/loans.js';
import type { EntryDraft } from './draft.js';

/** A draft that pays a loan for a month, split into interest and principal. Any other draft stays as it is. */
export function withLoanInterest<Draft extends EntryDraft>(ledger: Ledger, draft: Draft): Draft {
  const [part, another] = draft.parts;
  const flows =
    part &&
    !another &&
    splitLoanPayment(ledger, { ...part, sourceId: part.sourceId ?? null, targetId: part.targetId ?? null });
  if (!flows) return draft;
  const [interest, principal] = flows;
  return {
    ...draft,
    parts: [
      { ...interest, description: 'Interest' },
      { ...principal, description: 'Principal' },
    ],
  };
}
