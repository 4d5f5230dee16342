import type { Entry } from '@contract/entries';
import type { ReviewList } from '@contract/imports';
import type { Problem } from '@contract/refusal';
import { createActionGroup, emptyProps, props } from '@ngrx/store';
import type { ReviewChoice } from './review-choices';

export interface ReviewDecision {
  /** More than one entry only if the choice is `keep`. */
  readonly entries: readonly [Entry, ...Entry[]];
  readonly reviewChoice: ReviewChoice;
}

export const ReviewPageActions = createActionGroup({
  source: 'Review Page',
  events: {
    Opened: emptyProps(),
    Closed: emptyProps(),
    'Row Selected': props<{ id: number }>(),
    Stepped: props<{ by: number }>(),
    Decided: props<ReviewDecision>(),
  },
});

export const ReviewApiActions = createActionGroup({
  source: 'Review API',
  events: {
    Loaded: props<{ list: ReviewList }>(),
    'Load Failed': props<{ problem: Problem }>(),
    'Decision Saved': props<ReviewDecision>(),
    'Decision Failed': props<ReviewDecision>(),
  },
});
