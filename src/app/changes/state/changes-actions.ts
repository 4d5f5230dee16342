import type { ChangedRecord, ChangePage } from '@contract/changes';
import type { Problem } from '@contract/refusal';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export const ChangesPageActions = createActionGroup({
  source: 'Changes Page',
  events: {
    Opened: emptyProps(),
    Closed: emptyProps(),
    'Older Requested': props<{ cursor: string }>(),
    'Records Requested': props<{ id: number; offset: number }>(),
    'Revert Requested': props<{ id: number }>(),
  },
});

export const ChangesApiActions = createActionGroup({
  source: 'Changes API',
  events: {
    'Latest Loaded': props<{ page: ChangePage }>(),
    'Older Loaded': props<{ page: ChangePage }>(),
    'Load Failed': props<{ problem: Problem }>(),
    'Records Loaded': props<{ id: number; offset: number; records: readonly ChangedRecord[] }>(),
    /** Reading or undoing one change has failed. */
    'Change Failed': props<{ id: number; problem: Problem }>(),
  },
});
