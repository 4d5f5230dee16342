import type { MovementState } from '@contract/entries';
import type { OpenRows } from '@contract/reconciliation';
import { GROCERIES, REAL_CHECKING } from '../../book/testing/sample-book';
import { entryOf } from '../../transactions/testing/sample-book';

export function openRow(id: number, amount: number, state: MovementState = 'uncleared') {
  const movement = {
    realAccountId: REAL_CHECKING,
    amount,
    state,
    bookedOn: null,
    bankId: null,
    bankText: null,
  };
  return entryOf([{ amount: Math.abs(amount), sourceId: GROCERIES }], { id, bankMovements: [movement] });
}

/** 1000 is reconciled. Row 1 is cleared, and so are two of the five rows beyond the list. */
export function openRows(rest: Partial<OpenRows> = {}): OpenRows {
  return {
    reconciledBalance: 1000,
    reconciledThrough: null,
    items: [openRow(1, -100, 'cleared'), openRow(2, -20), openRow(3, -3)],
    older: { cleared: { count: 2, amount: -400 }, uncleared: { count: 3, amount: 50 } },
    ...rest,
  };
}
