import type { Account } from '@contract/accounts';
import type { FundingPreview, FundingPreviewRequest, Goal, GoalTerms, NewFunding } from '@contract/goals';
import type { Money } from '@contract/money';
import type { Problem } from '@contract/refusal';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

/** A pot, with its goal if it has one yet. */
export interface GoalRequest {
  readonly pot: Account;
  readonly goal?: Pick<Goal, 'kind' | 'amount' | 'date'>;
}

export const GoalViewActions = createActionGroup({
  source: 'Goal View',
  events: {
    Opened: emptyProps(),
    Retried: emptyProps(),
    Closed: emptyProps(),
    'Edit Requested': props<GoalRequest>(),
    'Funding Requested': emptyProps(),
  },
});

export const GoalFormActions = createActionGroup({
  source: 'Goal Form',
  events: {
    'Goal Set': props<{ pot: Account; terms: GoalTerms }>(),
    'Goal Removed': props<{ pot: Account }>(),
    'Proposal Requested': props<{ request: FundingPreviewRequest }>(),
    'Amounts Edited': props<{ request: FundingPreviewRequest }>(),
    Funded: props<{ funding: NewFunding }>(),
  },
});

export const GoalsApiActions = createActionGroup({
  source: 'Goals API',
  events: {
    Loaded: props<{ goals: readonly Goal[] }>(),
    'Load Failed': props<{ problem: Problem }>(),
    Previewed: props<{ preview: FundingPreview }>(),
    'Amounts Checked': props<{ unsafe: Money }>(),
    'Preview Failed': props<{ problem: Problem }>(),
  },
});
