import type {
  AccountChoices,
  BankLink,
  ConsentRequest,
  ConsentStart,
  LinkAccess,
} from '@contract/bank-links';
import type { Problem } from '@contract/problem';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export const LinksPageActions = createActionGroup({
  source: 'Bank Links Page',
  events: {
    Opened: emptyProps(),
    Retried: emptyProps(),
    Closed: emptyProps(),
    /** With an id, an existing link gets the new access. */
    Linked: props<{ access: LinkAccess; id: number | undefined }>(),
    Unlinked: props<{ id: number }>(),
    'Accounts Chosen': props<{ id: number; choices: AccountChoices }>(),
    'Fetch Requested': props<{ id: number }>(),
    'Country Chosen': props<{ id: number; country: string }>(),
    'Consent Begun': props<{ id: number; bank: ConsentRequest['bank'] }>(),
    'Consent Given': props<{ address: string }>(),
  },
});

export const LinksApiActions = createActionGroup({
  source: 'Bank Links API',
  events: {
    Loaded: props<{ links: BankLink[] }>(),
    'Load Failed': props<{ problem: Problem }>(),
    'Fetch Ended': props<{ id: number }>(),
    'Banks Listed': props<{ country: string; names: string[] }>(),
    'Consent Started': props<{ id: number; start: ConsentStart }>(),
    'Consent Ended': emptyProps(),
  },
});
