import { addMonths, type IsoDate, onDayOfMonth } from '../../contract/dates.js';
import { MAX_DATE } from '../../contract/limits.js';
import type { Loan, Payoff } from '../../contract/loans.js';
import { msg } from '../../contract/message.js';
import type { Money } from '../../contract/money.js';
import { Refusal } from '../../contract/refusal.js';
import { monthlyInterest } from '../../ledger/loans.js';

export interface Debt {
  readonly owed: Money;
  readonly today: IsoDate;
  readonly currency: string;
  /** The payment that falls due next has been made already. */
  readonly isPaidAhead: boolean;
}

type Plan = Omit<Payoff, 'saved'>;

/** Refuses a payment with which the loan would never end, or not within the calendar. */
export function payoffOf(debt: Debt, loan: Loan, extra: Money): Payoff {
  const plan = planOf(debt, loan, loan.payment + extra);
  if (!plan) {
    const { owed, currency } = debt;
    const interest = { amount: monthlyInterest(owed, loan), currency };
    const payment = { amount: loan.payment + extra, currency };
    const key = payment.amount > interest.amount ? 'loan.tooSlow' : 'loan.belowInterest';
    throw Refusal.ofField('invalid_field', 'payment', msg(key, { payment, interest }));
  }
  const usual = extra === 0 ? plan : planOf(debt, loan, loan.payment);
  return {
    ...plan,
    saved: usual && { payments: usual.payments - plan.payments, interest: usual.interest - plan.interest },
  };
}

function planOf({ owed, today, isPaidAhead }: Debt, loan: Loan, payment: Money): Plan | null {
  const plan: Plan = {
    payments: 0,
    lastDate: null,
    interest: 0,
    next: null,
    points: [{ date: today, balance: owed }],
  };
  for (let balance = owed; balance > 0; plan.payments += 1) {
    const date = dateOfPayment(today, loan.dueDay, plan.payments + Number(isPaidAhead));
    const interest = monthlyInterest(balance, loan);
    const principal = Math.min(balance, payment - interest);
    if (principal <= 0 || date > MAX_DATE) return null;
    balance -= principal;
    plan.interest += interest;
    plan.lastDate = date;
    plan.next ??= { date, interest, principal };
    plan.points.push({ date, balance });
  }
  return Number.isSafeInteger(plan.interest) ? plan : null;
}

/** The first payment, whose index is 0, comes after today. */
export function dateOfPayment(today: IsoDate, dueDay: number | null, index: number): IsoDate {
  if (dueDay === null) return addMonths(today, index + 1);
  return onDayOfMonth(addMonths(today, index + (onDayOfMonth(today, dueDay) > today ? 0 : 1)), dueDay);
}
