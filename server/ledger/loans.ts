import { crossesCurrencies } from '../contract/currencies.js';
import type { Loan } from '../contract/loans.js';
import { type Money, negate, parseDecimal } from '../contract/money.js';
import { sumOf } from '../contract/statistics.js';
import { decide } from './decide.js';
import type { Flow } from './flow.js';
import type { Ledger } from './ledger.js';
import { inProportion } from './rates/ratio.js';

const RATE_DIGITS = 6;
/** Twelve months, a hundred percent, and the rate's decimals. */
const RATE_DIVISOR = 12n * 100n * 10n ** BigInt(RATE_DIGITS);

/** A twelfth of the yearly rate, rounded to the minor unit. Half a unit rounds up. */
export function monthlyInterest(owed: Money, { annualRate }: Pick<Loan, 'annualRate'>): Money {
  const exact = BigInt(Math.max(0, owed)) * BigInt(parseDecimal(annualRate, RATE_DIGITS) ?? 0);
  return Number((exact + RATE_DIVISOR / 2n) / RATE_DIVISOR);
}

export function owedOn(ledger: Ledger, loanId: number): Money {
  return negate(sumOf([...ledger.accounts.keys()].map((id) => ledger.holdings.amount(id, loanId))));
}

/**
 * A month's payment of a loan as two flows: the interest, which is spent, and the rest, which lowers the debt.
 * Null for any other flow. An amount from the agreed payment up counts as a month's payment,
 * and so does the smaller one that ends the loan.
 */
export function splitLoanPayment(ledger: Ledger, flow: Flow): [interest: Flow, principal: Flow] | null {
  const { amount, sourceId, targetId } = flow;
  const loanId = ledger.accounts.get(targetId ?? 0)?.realAccountId ?? 0;
  const loan = ledger.realAccounts.get(loanId)?.loan;
  const { convertedAmount = null } = flow;
  if (
    sourceId === null ||
    !loan?.splitsPayments ||
    crossesCurrencies(ledger, flow) === (convertedAmount === null)
  )
    return null;
  const paid = convertedAmount ?? amount;
  const owed = owedOn(ledger, loanId);
  const interest = monthlyInterest(owed, loan);
  if (interest === 0 || interest >= paid || paid < Math.min(loan.payment, owed + interest)) return null;
  // The bank shows one payment, so both parts leave the same real account.
  const { realAccountId } = decide(ledger, {
    amount,
    sourceId,
    targetId: null,
    realAccountId: flow.realAccountId,
  });
  const spent = inProportion(amount, interest, paid);
  return [
    { amount: spent, sourceId, targetId: null, realAccountId },
    {
      amount: amount - spent,
      sourceId,
      targetId,
      realAccountId,
      ...(convertedAmount !== null && { convertedAmount: paid - interest }),
    },
  ];
}
