import type { MoveInChoices, MoveInProgress, MoveInSummary } from '@contract/moving-in';
import type { Problem } from '@contract/problem';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export type AccountCorrection = NonNullable<MoveInChoices['accounts']>[number];

export const MoveInPageActions = createActionGroup({
  source: 'Move In Page',
  events: {
    'File Chosen': props<{ fileName: string }>(),
    'Reading Corrected': props<{ choices: Pick<MoveInChoices, 'currency' | 'dateOrder'> }>(),
    'Account Corrected': props<{ correction: AccountCorrection }>(),
    Confirmed: emptyProps(),
    Dismissed: emptyProps(),
  },
});

export const MoveInApiActions = createActionGroup({
  source: 'Move In API',
  events: {
    Previewed: props<{ summary: MoveInSummary }>(),
    'Preview Failed': props<{ problem: Problem }>(),
    Progressed: props<{ progress: MoveInProgress }>(),
    Failed: props<{ problem: Problem }>(),
  },
});
