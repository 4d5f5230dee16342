import type { DuplicateList } from '@contract/duplicates';
import { createFeature, createReducer, createSelector, on } from '@ngrx/store';
import { failed, type Loadable, loaded, notLoaded } from '../../book/loadable';
import { pairsOf } from '../pairs';
import { DuplicateActions, DuplicatesApiActions } from './duplicates-actions';

interface DuplicatesState {
  /** How many components show the pairs. With none, they are not kept up to date. */
  readonly viewerCount: number;
  readonly list: Loadable<DuplicateList>;
}

const initialState: DuplicatesState = { viewerCount: 0, list: notLoaded };

export const duplicatesFeature = createFeature({
  name: 'duplicates',
  reducer: createReducer(
    initialState,
    on(DuplicateActions.shown, ({ viewerCount, list }): DuplicatesState => ({
      viewerCount: viewerCount + 1,
      list: viewerCount > 0 ? list : notLoaded,
    })),
    on(DuplicateActions.hidden, (state): DuplicatesState => ({
      ...state,
      viewerCount: state.viewerCount - 1,
    })),
    on(DuplicatesApiActions.loaded, (state, { list }): DuplicatesState => ({ ...state, list: loaded(list) })),
    on(DuplicatesApiActions.loadFailed, (state, { problem }): DuplicatesState => ({
      ...state,
      list: failed(problem, state.list),
    })),
  ),
  extraSelectors: ({ selectList }) => {
    const selectPairs = createSelector(selectList, ({ value }) => (value ? pairsOf(value) : []));
    return {
      selectPairs,
      selectCount: createSelector(selectList, ({ value }) => value?.count ?? 0),
      selectEntryIds: createSelector(
        selectPairs,
        (pairs): ReadonlySet<number> =>
          new Set(pairs.flatMap(({ sides }) => sides.flatMap(({ entryId }) => entryId ?? []))),
      ),
    };
  },
});
