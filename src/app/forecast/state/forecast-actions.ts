import type { BalancePoint } from '@contract/book';
import type { Outlook } from '@contract/forecast';
import type { Problem } from '@contract/refusal';
import { createActionGroup, emptyProps, props } from '@ngrx/store';
import type { BalanceOwner } from '../../book/graph/history-client';

export const ForecastActions = createActionGroup({
  source: 'Forecast',
  events: {
    Shown: props<{ owner: BalanceOwner }>(),
    Hidden: emptyProps(),
    Loaded: props<{ points: readonly BalancePoint[] }>(),
    'Load Failed': props<{ problem: Problem }>(),
  },
});

export const OutlookActions = createActionGroup({
  source: 'Outlook',
  events: {
    Shown: emptyProps(),
    Hidden: emptyProps(),
    Loaded: props<{ outlook: Outlook }>(),
    'Load Failed': props<{ problem: Problem }>(),
  },
});
