import type {
  Account,
  AccountOrder,
  Closing,
  ClosingPlan,
  NewAccount,
  NewRealAccount,
  RealAccount,
  RealAccountPatch,
} from '@contract/accounts';
import type { EntryPreview } from '@contract/entries';
import type { Money } from '@contract/money';
import type { Problem } from '@contract/refusal';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export const AccountFormActions = createActionGroup({
  source: 'Account Form',
  events: {
    'Real Account Added': props<{ realAccount: NewRealAccount }>(),
    'Real Account Edited': props<{ id: number; patch: RealAccountPatch & Pick<RealAccount, 'name'> }>(),
    'Pot Added': props<{ pot: NewAccount }>(),
    'Pot Edited': props<{ id: number; pot: NewAccount }>(),
    'Group Renamed': props<{ order: AccountOrder }>(),
    Connected: props<{ pot: Account; realAccountId: number }>(),
    Revalued: props<{ asset: RealAccount; value: Money }>(),
    'Closing Opened': props<{ account: Account }>(),
    'Closing Considered': props<{ id: number; closing: Closing }>(),
    Closed: props<{ account: Account; closing: Closing }>(),
  },
});

export const AccountListActions = createActionGroup({
  source: 'Account List',
  events: {
    Arranged: props<{ order: AccountOrder; message: string }>(),
    Disconnected: props<{ account: Account }>(),
    Reopened: props<{ account: Account }>(),
    Deleted: props<{ account: Account }>(),
    'Real Account Deleted': props<{ real: RealAccount }>(),
  },
});

export const AccountsApiActions = createActionGroup({
  source: 'Accounts API',
  events: {
    'Closing Planned': props<{ plan: ClosingPlan }>(),
    'Closing Plan Failed': props<{ problem: Problem }>(),
    'Closing Previewed': props<{ preview: EntryPreview }>(),
    'Closing Preview Refused': props<{ problem: Problem }>(),
    'Order Saved': emptyProps(),
    'Order Refused': emptyProps(),
  },
});
