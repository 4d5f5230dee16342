import type { Action } from '@ngrx/store';
import { REAL_CHECKING, REAL_SAVINGS } from '../../book/testing/sample-book';
import { openRow, openRows } from '../testing/open-rows';
import { ReconciliationApiActions as Api, ReconciliationPageActions as Page } from './reconciliation-actions';
import { reconciliationFeature } from './reconciliation-state';
import { explainsDifference, toRequest } from './worksheet';

const opened = Page.opened({ realAccountId: REAL_CHECKING, today: '2026-03-15' });
const loaded = Api.loaded({ open: openRows() });
const tickSecond = Page.rowsTicked({ ids: [2], ticked: true });

function after(...actions: Action[]) {
  const state = [loaded, Page.balanceChanged({ balance: 480 }), ...actions].reduce(
    reconciliationFeature.reducer,
    reconciliationFeature.reducer(undefined, opened),
  );
  const sheet = reconciliationFeature.selectWorksheet({ reconciliation: state })!;
  return { ...state, sheet, request: sheet && toRequest(state.draft!, sheet) };
}

describe('a reconciliation', () => {
  it('starts with the cleared rows ticked, and counts down', () => {
    expect(after().sheet).toEqual(jasmine.objectContaining({ difference: -20, count: 8, tickedCount: 3 }));
    expect(after(tickSecond).request).toEqual({
      date: '2026-03-15',
      balance: 480,
      tickedIds: [1, 2],
      untickedIds: [3],
      others: 'cleared',
      adjustment: 0,
    });
  });

  it('has nothing to send without a balance', () => {
    expect(after(Page.balanceChanged({ balance: null })).request).toBeNull();
  });

  it('ticks all or none, beyond the list too', () => {
    expect(after(Page.allTicked({ ticked: true })).sheet.tickedAmount).toBe(-473);
    expect(after(tickSecond, Page.allTicked({ ticked: false })).sheet.tickedCount).toBe(0);
  });

  it('leaves the rows in view alone when the older ones are ticked', () => {
    expect(after(Page.olderTicked({ ticked: true })).request).toEqual(
      jasmine.objectContaining({ tickedIds: [1], others: 'all', adjustment: -70 }),
    );
  });

  it('follows a ticked row that is edited or deleted meanwhile', () => {
    const reloaded = (...items: ReturnType<typeof openRow>[]) =>
      after(tickSecond, Api.loaded({ open: openRows({ items }) }));
    expect(reloaded(openRow(2, -25)).sheet.tickedAmount).toBe(-425);
    expect(reloaded().request?.tickedIds).toEqual([]);
  });

  it('points to a row that would explain the difference', () => {
    const suspects = (balance: number) => {
      const { rows, difference } = after(Page.balanceChanged({ balance })).sheet;
      return rows.filter((row) => explainsDifference(row, difference)).map(({ entry }) => entry.id);
    };
    expect([480, 600, 500].map(suspects)).toEqual([[2], [1], []]);
  });

  it('keeps its ticks for a return to the same account, until it is finished', () => {
    expect(after(tickSecond, Page.closed(), opened).draft?.ticks).toEqual({ 2: true });
    expect(after(tickSecond, Page.opened({ ...opened, realAccountId: REAL_SAVINGS })).draft?.ticks).toEqual(
      {},
    );
    expect(after(tickSecond, Api.finished({ realAccountId: REAL_CHECKING }), opened).draft?.ticks).toEqual(
      {},
    );
  });
});
