import type { RealAccount } from '@contract/accounts';
import type { Loan, Payoff } from '@contract/loans';
import type { Money } from '@contract/money';
import type { Problem } from '@contract/problem';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export const LoanActions = createActionGroup({
  source: 'Loan Panel',
  events: {
    Opened: props<{ id: number; extra: Money }>(),
    Closed: emptyProps(),
    /** Null removes them. */
    'Terms Submitted': props<{ account: RealAccount; loan: Loan | null }>(),
  },
});

export const LoansApiActions = createActionGroup({
  source: 'Loans API',
  events: { Loaded: props<{ payoff: Payoff }>(), 'Load Failed': props<{ problem: Problem }>() },
});
