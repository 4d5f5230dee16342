import type { Problem } from '@contract/refusal';
import { createActionGroup, props, type Action } from '@ngrx/store';

/** The server's answer to a form. `request` is the very action that the form sent. */
export const FormApiActions = createActionGroup({
  source: 'Form API',
  events: {
    Accepted: props<{ request: Action }>(),
    /** The user was asked to confirm the write, and declined. */
    Withdrawn: props<{ request: Action }>(),
    Refused: props<{ request: Action; problem: Problem }>(),
  },
});
