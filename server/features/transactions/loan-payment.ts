import { decide } from '../../ledger/decide.js';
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

/**
 * A payment into a loan from a pot that has too little leaves one bank in full, as an expense would.
 * Left to a transfer's rules, the pot would owe the rest at the loan, and the debt would not fall by it.
 */
export function withPayingBank<Draft extends EntryDraft>(ledger: Ledger, draft: Draft): Draft {
  const [part, another] = draft.parts;
  if (!part?.sourceId || !part.targetId || part.realAccountId || another) return draft;
  const loanId = ledger.accounts.get(part.targetId)?.realAccountId ?? 0;
  if (ledger.realAccounts.get(loanId)?.kind !== 'loan') return draft;
  const flow = { amount: part.amount, sourceId: part.sourceId, targetId: part.targetId };
  const isShort = decide(ledger, flow).postings.some(
    ({ accountId, realAccountId, amount }) =>
      realAccountId === loanId && amount < 0 && ledger.holdings.amount(accountId, loanId) + amount < 0,
  );
  if (!isShort) return draft;
  const { realAccountId } = decide(ledger, { ...flow, targetId: null });
  return { ...draft, parts: [{ ...part, realAccountId }] };
}
