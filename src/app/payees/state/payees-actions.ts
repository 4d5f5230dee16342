import type { PayeePot, PayeeRenaming, PayeeTotalsPage, PayeeTotalsQuery } from '@contract/payees';
import type { Problem } from '@contract/problem';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export const PayeesPageActions = createActionGroup({
  source: 'Payees Page',
  events: {
    Opened: props<{ query: PayeeTotalsQuery }>(),
    Retried: emptyProps(),
    Closed: emptyProps(),
    Renamed: props<{ renaming: PayeeRenaming }>(),
    'Default Pot Chosen': props<{ choice: PayeePot }>(),
  },
});

export const PayeesApiActions = createActionGroup({
  source: 'Payees API',
  events: { Loaded: props<{ page: PayeeTotalsPage }>(), 'Load Failed': props<{ problem: Problem }>() },
});
