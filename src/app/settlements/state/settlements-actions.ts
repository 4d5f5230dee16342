import type { CardBill } from '@contract/forecast';
import type { Money } from '@contract/money';
import type { Problem } from '@contract/refusal';
import type {
  CardCover,
  Settlement,
  SettlementDetails,
  TransfersDone,
  WaitingTransferPage,
} from '@contract/settlements';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export interface BankTasks {
  readonly settlements: readonly SettlementDetails[];
  /** The transfers that the user has yet to make. */
  readonly toDo: WaitingTransferPage;
  /** Those that are made, and that a bank has yet to show. */
  readonly waiting: WaitingTransferPage;
}

/** From the page "At the bank", or from its summary on the overview. */
export const BankTasksActions = createActionGroup({
  source: 'Bank Tasks',
  events: {
    Shown: emptyProps(),
    Retried: emptyProps(),
    Paged: props<{ offset: number }>(),
    'Transfers Done': props<{ done: TransfersDone }>(),
    Hidden: emptyProps(),
  },
});

export const CardPanelActions = createActionGroup({
  source: 'Card Panel',
  events: { Shown: props<{ cardId: number }>(), Retried: emptyProps(), Hidden: emptyProps() },
});

export const SettlementActions = createActionGroup({
  source: 'Settlement',
  events: {
    /** With the amount 0, the pots are squared and the money stays where it is. `settlementAmount` is what was shown. */
    Accepted: props<{ settlement: Settlement; settlementAmount: Money }>(),
  },
});

export const SettlementsApiActions = createActionGroup({
  source: 'Settlements API',
  events: {
    'Tasks Loaded': props<{ tasks: BankTasks }>(),
    'Tasks Failed': props<{ problem: Problem }>(),
    'Cover Loaded': props<{ cover: CardCover; bill: CardBill }>(),
    'Cover Failed': props<{ problem: Problem }>(),
    Recorded: emptyProps(),
    'Record Failed': emptyProps(),
  },
});
