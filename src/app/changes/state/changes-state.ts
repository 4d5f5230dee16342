import type { ChangedRecord, ChangePage } from '@contract/changes';
import type { Problem } from '@contract/refusal';
import { createFeature, createReducer, on } from '@ngrx/store';
import { UndoActions } from '../../book/book-actions';
import { failed, loaded, notLoaded, type Loadable } from '../../book/loadable';
import { ChangesApiActions, ChangesPageActions } from './changes-actions';

export interface ChangesState {
  readonly history: Loadable<ChangePage>;
  /** By the id of their change. */
  readonly records: Readonly<Record<number, readonly ChangedRecord[]>>;
  readonly failure: { readonly id: number; readonly problem: Problem } | null;
}

const initialState: ChangesState = { history: notLoaded, records: {}, failure: null };

/** Puts the newest page above the older changes that are on screen, unless a gap would lie between them. */
function withLatest(shown: ChangePage | null, latest: ChangePage): ChangePage {
  const seam = shown?.items.findIndex(({ id }) => id === latest.items.at(-1)?.id) ?? -1;
  if (!shown || seam < 0) return latest;
  const revertedIds = new Set(latest.items.map(({ revertsId }) => revertsId));
  const older = shown.items
    .slice(seam + 1)
    .map((change) => (revertedIds.has(change.id) ? { ...change, reverted: true } : change));
  return { items: [...latest.items, ...older], nextCursor: shown.nextCursor };
}

export const changesFeature = createFeature({
  name: 'changes',
  reducer: createReducer(
    initialState,
    on(ChangesPageActions.closed, (): ChangesState => initialState),
    on(ChangesApiActions.latestLoaded, (state, { page }): ChangesState => ({
      ...state,
      history: loaded(withLatest(state.history.value, page)),
    })),
    on(ChangesApiActions.olderLoaded, (state, { page }): ChangesState => ({
      ...state,
      history: loaded({ ...page, items: [...(state.history.value?.items ?? []), ...page.items] }),
    })),
    on(ChangesApiActions.loadFailed, (state, { problem }): ChangesState => ({
      ...state,
      history: failed(problem, state.history),
    })),
    on(ChangesApiActions.recordsLoaded, (state, { id, offset, records }): ChangesState => ({
      ...state,
      records: { ...state.records, [id]: [...(state.records[id] ?? []).slice(0, offset), ...records] },
    })),
    on(ChangesApiActions.changeFailed, (state, { id, problem }): ChangesState => ({
      ...state,
      failure: { id, problem },
    })),
    on(ChangesPageActions.opened, UndoActions.reverted, (state): ChangesState => ({
      ...state,
      failure: null,
    })),
  ),
});
