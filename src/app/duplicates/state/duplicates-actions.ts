import type { DuplicateList } from '@contract/duplicates';
import type { Problem } from '@contract/problem';
import { createActionGroup, emptyProps, props } from '@ngrx/store';
import type { PairKey } from '../pairs';

export const DuplicateActions = createActionGroup({
  source: 'Duplicates',
  events: {
    Shown: emptyProps(),
    Hidden: emptyProps(),
    /** A pair in doubt, or any two entries that the user has picked. */
    'Merge Requested': props<PairKey>(),
    'Both Kept': props<PairKey>(),
  },
});

export const DuplicatesApiActions = createActionGroup({
  source: 'Duplicates API',
  events: { Loaded: props<{ list: DuplicateList }>(), 'Load Failed': props<{ problem: Problem }>() },
});
