import type { BalanceHistory } from '@contract/book';
import type { Problem } from '@contract/refusal';
import { createActionGroup, emptyProps, props } from '@ngrx/store';
import type { DateRange } from '../../ui/chart/time-frame';
import type { BalanceOwner } from './history-client';

interface GraphSubject {
  readonly owner: BalanceOwner;
  readonly range: DateRange;
}

export const GraphActions = createActionGroup({
  source: 'Balance Graph',
  events: {
    Shown: props<GraphSubject>(),
    Retried: emptyProps(),
    Hidden: emptyProps(),
    Loaded: props<{ history: BalanceHistory }>(),
    'Load Failed': props<{ problem: Problem }>(),
  },
});
