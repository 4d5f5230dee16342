import type { Forecast, ForecastBasis, Outlook } from '@contract/forecast';
import type { Problem } from '@contract/refusal';
import { createActionGroup, emptyProps, props } from '@ngrx/store';
import type { BalanceOwner } from '../../book/graph/history-client';

export const ForecastActions = createActionGroup({
  source: 'Forecast',
  events: {
    Shown: props<{ owner: BalanceOwner; basis: ForecastBasis }>(),
    Hidden: emptyProps(),
    Loaded: props<{ forecast: Forecast }>(),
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
