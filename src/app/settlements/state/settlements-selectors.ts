import { createSelector } from '@ngrx/store';
import { selectAccountsById, selectRealAccountsById } from '../../book/book-state';
import { type Known, nameIn, toSettlementLine } from './settlement-lines';
import { settlementsFeature } from './settlements-state';
import { toTransferLine } from './transfer-lines';

const selectKnown = createSelector(
  selectAccountsById,
  selectRealAccountsById,
  (accounts, realAccounts): Known => ({ accounts, realAccounts }),
);

export const selectSettlementLines = createSelector(
  settlementsFeature.selectTasks,
  selectKnown,
  ({ value }, known) => value?.settlements.map((details) => toSettlementLine(details, known)) ?? [],
);

/** The settlements that ask for money to move. */
export const selectPaymentLines = createSelector(selectSettlementLines, (lines) =>
  lines.filter(({ settlement }) => settlement.amount > 0),
);

export const selectWaiting = createSelector(
  settlementsFeature.selectTasks,
  settlementsFeature.selectOffset,
  selectKnown,
  ({ value }, offset, known) => ({
    lines: value?.waiting.items.map((entry) => toTransferLine(entry, known)) ?? [],
    offset: offset ?? 0,
    count: value?.waiting.count ?? 0,
  }),
);

export const selectToDo = createSelector(settlementsFeature.selectTasks, selectKnown, ({ value }, known) => ({
  lines: value?.toDo.items.map((entry) => toTransferLine(entry, known)) ?? [],
  offset: 0,
  count: value?.toDo.count ?? 0,
}));

export const selectCardSummary = createSelector(
  settlementsFeature.selectCover,
  selectKnown,
  ({ value: cover }, known) =>
    cover && {
      ...cover,
      lines: cover.settlements.map((details) => toSettlementLine(details, known)),
      shortPots: cover.shortPots.map((pot) => ({ ...pot, name: nameIn(known.accounts, pot.accountId) })),
    },
);
