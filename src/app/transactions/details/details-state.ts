import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, loaded, loading, notLoaded, type Loadable } from '../../book/loadable';
import { DetailsActions, DetailsApiActions, type InspectedEntry } from './details-actions';

interface DetailsState {
  readonly id: number | null;
  readonly inspected: Loadable<InspectedEntry>;
}

const initialState: DetailsState = { id: null, inspected: notLoaded };

export const detailsFeature = createFeature({
  name: 'entryDetails',
  reducer: createReducer(
    initialState,
    on(DetailsActions.opened, (state, { id }): DetailsState => ({ id, inspected: loading(state.inspected) })),
    on(DetailsActions.closed, (): DetailsState => initialState),
    on(DetailsApiActions.loaded, (state, { inspected }): DetailsState => ({
      ...state,
      inspected: loaded(inspected),
    })),
    on(DetailsApiActions.loadFailed, (state, { problem }): DetailsState => ({
      ...state,
      inspected: failed(problem),
    })),
  ),
});
