import type { Problem } from '@contract/problem';
import type { Rate, RateOverview, RatePage, RateSource } from '@contract/rates';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export interface RateView {
  readonly currency: string;
  readonly offset: number;
}

export const RatesPageActions = createActionGroup({
  source: 'Rates Page',
  events: {
    Opened: props<{ view: RateView }>(),
    Retried: emptyProps(),
    Closed: emptyProps(),
    'Rate Set': props<{ rate: Omit<Rate, 'origin'> }>(),
    'Rate Removed': props<{ rate: Rate }>(),
    'Source Chosen': props<{ source: RateSource | null }>(),
    'Fetch Requested': emptyProps(),
    'File Chosen': emptyProps(),
  },
});

export const RatesApiActions = createActionGroup({
  source: 'Rates API',
  events: { Loaded: props<{ rates: LoadedRates }>(), 'Load Failed': props<{ problem: Problem }>() },
});

export interface LoadedRates {
  readonly overview: RateOverview;
  readonly page: RatePage;
}
