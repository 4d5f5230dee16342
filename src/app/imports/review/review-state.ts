import type { ReviewItem, ReviewList } from '@contract/imports';
import { createFeature, createReducer, createSelector, on } from '@ngrx/store';
import { failed, type Loadable, loaded, notLoaded } from '../../book/loadable';
import { ReviewApiActions, type ReviewDecision, ReviewPageActions } from './review-actions';

export interface ReviewState {
  readonly list: Loadable<ReviewList>;
  readonly selectedId: number | null;
  /** Rows that are being saved. A row leaves the list at once, and comes back if its write fails. */
  readonly savingIds: readonly number[];
  /** Rows that are saved, but still in `list` until it is read again. */
  readonly savedIds: readonly number[];
}

const initialState: ReviewState = {
  list: notLoaded,
  selectedId: null,
  savingIds: [],
  savedIds: [],
};

function idsOf({ entries, reviewChoice }: ReviewDecision): number[] {
  const oppositeIds =
    reviewChoice.kind === 'transfer' && reviewChoice.oppositeId ? [reviewChoice.oppositeId] : [];
  return [...entries.map(({ id }) => id), ...oppositeIds];
}

function itemsOf({ list, savingIds, savedIds }: ReviewState): ReviewItem[] {
  const gone = new Set([...savingIds, ...savedIds]);
  return (list.value?.items ?? [])
    .filter(({ entry }) => !gone.has(entry.id))
    .map((item) => (item.opposite && gone.has(item.opposite.id) ? { ...item, opposite: null } : item));
}

function positionIn(items: readonly ReviewItem[], id: number | null): number {
  return Math.max(
    0,
    items.findIndex(({ entry }) => entry.id === id),
  );
}

function stepped(state: ReviewState, by: number): ReviewState {
  const items = itemsOf(state);
  const position = Math.min(items.length - 1, Math.max(0, positionIn(items, state.selectedId) + by));
  return { ...state, selectedId: items[position]?.entry.id ?? null };
}

function decided(state: ReviewState, decision: ReviewDecision): ReviewState {
  const items = itemsOf(state);
  const position = positionIn(items, state.selectedId);
  const ids = idsOf(decision);
  const next = [...items.slice(position), ...items.slice(0, position).reverse()].find(
    ({ entry }) => !ids.includes(entry.id),
  );
  return { ...state, savingIds: [...state.savingIds, ...ids], selectedId: next?.entry.id ?? null };
}

function settled(state: ReviewState, decision: ReviewDecision): ReviewState {
  const ids = idsOf(decision);
  return { ...state, savingIds: state.savingIds.filter((id) => !ids.includes(id)) };
}

export const reviewFeature = createFeature({
  name: 'review',
  reducer: createReducer(
    initialState,
    on(ReviewPageActions.closed, ({ savingIds }): ReviewState => ({ ...initialState, savingIds })),
    on(ReviewApiActions.loaded, (state, { list }): ReviewState => ({
      ...state,
      list: loaded(list),
      savedIds: [],
    })),
    on(ReviewApiActions.loadFailed, (state, { problem }): ReviewState => ({
      ...state,
      list: failed(problem, state.list),
    })),
    on(ReviewPageActions.rowSelected, (state, { id }): ReviewState => ({ ...state, selectedId: id })),
    on(ReviewPageActions.stepped, (state, { by }) => stepped(state, by)),
    on(ReviewPageActions.decided, decided),
    on(ReviewApiActions.decisionSaved, (state, decision): ReviewState => ({
      ...settled(state, decision),
      savedIds: [...state.savedIds, ...idsOf(decision)],
    })),
    on(ReviewApiActions.decisionFailed, settled),
  ),
  extraSelectors: ({ selectReviewState, selectList, selectSelectedId }) => {
    const selectItems = createSelector(selectReviewState, itemsOf);
    return {
      selectItems,
      selectCurrent: createSelector(
        selectItems,
        selectSelectedId,
        (items, id) => items[positionIn(items, id)] ?? null,
      ),
      selectLeftCount: createSelector(selectList, selectItems, ({ value }, items) =>
        value ? value.count - value.items.length + items.length : 0,
      ),
    };
  },
});
