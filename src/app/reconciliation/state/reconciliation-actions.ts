import type { IsoDate } from '@contract/dates';
import type { Money } from '@contract/money';
import type { NewReconciliation, OpenRows } from '@contract/reconciliation';
import type { Problem } from '@contract/refusal';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export const ReconciliationPageActions = createActionGroup({
  source: 'Reconciliation Page',
  events: {
    Opened: props<{ realAccountId: number; today: IsoDate }>(),
    'Date Changed': props<{ date: IsoDate }>(),
    'Balance Changed': props<{ balance: Money | null }>(),
    'Rows Ticked': props<{ ids: readonly number[]; ticked: boolean }>(),
    'All Ticked': props<{ ticked: boolean }>(),
    'Older Ticked': props<{ ticked: boolean }>(),
    'More Requested': emptyProps(),
    Retried: emptyProps(),
    Submitted: props<{ realAccountId: number; request: NewReconciliation }>(),
    Closed: emptyProps(),
  },
});

export const ReconciliationApiActions = createActionGroup({
  source: 'Reconciliation API',
  events: {
    Loaded: props<{ open: OpenRows }>(),
    'Load Failed': props<{ problem: Problem }>(),
    Finished: props<{ realAccountId: number }>(),
  },
});
