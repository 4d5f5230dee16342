import { crossesCurrencies } from '../../contract/currencies.js';
import { addDays } from '../../contract/dates.js';
import type { DbTransaction } from '../../database/db-transaction.js';
import { sql } from '../../database/sql.js';
import { decide } from '../../ledger/decide.js';
import type { Ledger } from '../../ledger/ledger.js';
import { owedOn, splitLoanPayment } from '../../ledger/loans.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';
import { withConvertedAmount } from './conversion.js';
import type { EntryDraft } from './draft.js';

/** Two payments that are closer than this are in the same month of the loan. */
const DAYS_APART = 20;

/**
 * A draft as the payment into a loan that it may be: from one bank, and with the month's interest set apart unless
 * another payment has paid that. Any other draft stays as it is.
 */
export async function asLoanPayment<Draft extends EntryDraft>(
  db: DbTransaction,
  ledger: RatedLedger,
  draft: Draft,
): Promise<Draft> {
  const split = withLoanInterest(ledger, draft);
  // What goes beyond the debt can only be interest, however recent the payment before.
  const isInterestDue = split !== draft && (endsLoan(ledger, split) || !(await hasPaidInterest(db, draft)));
  return isInterestDue ? split : withPayingBank(ledger, draft);
}

/** The same for a scheduled payment, which is taken to be the month's only one. */
export function asMonthlyPayment<Draft extends EntryDraft>(ledger: RatedLedger, draft: Draft): Draft {
  return withPayingBank(ledger, withLoanInterest(ledger, draft));
}

function endsLoan(ledger: Ledger, { parts: [, principal] }: EntryDraft): boolean {
  const loanId = ledger.accounts.get(principal?.targetId ?? 0)?.realAccountId ?? 0;
  return (principal?.convertedAmount ?? principal?.amount ?? 0) >= owedOn(ledger, loanId);
}

async function hasPaidInterest(db: DbTransaction, { date, parts }: EntryDraft): Promise<boolean> {
  const payments = await db.select(sql`
    SELECT 1 FROM transactions principal JOIN transactions interest ON interest.entryId = principal.entryId
    WHERE principal.date > ${addDays(date, -DAYS_APART)} AND principal.date < ${addDays(date, DAYS_APART)}
      AND principal.targetId = ${parts[0]?.targetId ?? 0} AND interest.kind = 'expense' LIMIT 1`);
  return payments.length > 0;
}

function withLoanInterest<Draft extends EntryDraft>(ledger: RatedLedger, draft: Draft): Draft {
  const [part, another] = draft.parts;
  const flows =
    part &&
    !another &&
    splitLoanPayment(ledger, {
      ...withConvertedAmount(ledger, part, draft.date),
      sourceId: part.sourceId ?? null,
      targetId: part.targetId ?? null,
    });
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
  if (ledger.realAccounts.get(loanId)?.kind !== 'loan' || crossesCurrencies(ledger, part)) return draft;
  const flow = { amount: part.amount, sourceId: part.sourceId, targetId: part.targetId };
  const isShort = decide(ledger, flow).postings.some(
    ({ accountId, realAccountId, amount }) =>
      realAccountId === loanId && amount < 0 && ledger.holdings.amount(accountId, loanId) + amount < 0,
  );
  if (!isShort) return draft;
  const { realAccountId } = decide(ledger, { ...flow, targetId: null });
  return { ...draft, parts: [{ ...part, realAccountId }] };
}
