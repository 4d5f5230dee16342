import type { Change } from '@contract/changes';
import { ChangesApiActions } from './changes-actions';
import { changesFeature } from './changes-state';

const change = (id: number, revertsId: number | null = null) =>
  ({ id, revertsId, reverted: false }) as Change;

function historyAfter(latest: Change[]) {
  return [
    ChangesApiActions.latestLoaded({ page: { items: [change(5), change(4)], nextCursor: '4' } }),
    ChangesApiActions.olderLoaded({ page: { items: [change(3), change(2)], nextCursor: '2' } }),
    ChangesApiActions.latestLoaded({ page: { items: latest, nextCursor: String(latest.at(-1).id) } }),
  ].reduce(changesFeature.reducer, undefined).history.value;
}

describe('The history on screen', () => {
  it('keeps the older changes when a new one comes, and marks the one that was taken back', () => {
    const { items, nextCursor } = historyAfter([change(6, 2), change(5)]);
    expect(items.map(({ id }) => id)).toEqual([6, 5, 4, 3, 2]);
    expect(items.filter(({ reverted }) => reverted).map(({ id }) => id)).toEqual([2]);
    expect(nextCursor).toBe('2');
  });

  it('starts afresh rather than leave a gap', () => {
    expect(historyAfter([change(9), change(8)])).toEqual({ items: [change(9), change(8)], nextCursor: '8' });
  });
});
