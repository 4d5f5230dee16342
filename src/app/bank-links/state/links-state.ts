import type { BankLink, ConsentStart } from '@contract/bank-links';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, type Loadable, loaded, loading, notLoaded } from '../../book/loadable';
import { LinksApiActions, LinksPageActions } from './links-actions';

interface LinksState {
  readonly links: Loadable<BankLink[]>;
  readonly fetchingIds: readonly number[];
  /** The banks' names, by country. */
  readonly banks: Readonly<Record<string, readonly string[]>>;
  /** A sign-in that ends at another address than this page's, which the user then pastes. */
  readonly consent: { readonly id: number; readonly start: ConsentStart } | null;
}

const initialState: LinksState = { links: notLoaded, fetchingIds: [], banks: {}, consent: null };

export const linksFeature = createFeature({
  name: 'bankLinks',
  reducer: createReducer(
    initialState,
    on(LinksPageActions.opened, LinksPageActions.retried, (state): LinksState => ({
      ...state,
      links: loading(state.links),
    })),
    on(LinksApiActions.loaded, (state, { links }): LinksState => ({ ...state, links: loaded(links) })),
    on(LinksApiActions.loadFailed, (state, { problem }): LinksState => ({
      ...state,
      links: failed(problem, state.links),
    })),
    on(LinksPageActions.fetchRequested, (state, { id }): LinksState => ({
      ...state,
      fetchingIds: [...state.fetchingIds, id],
    })),
    on(LinksApiActions.fetchEnded, (state, { id }): LinksState => ({
      ...state,
      fetchingIds: state.fetchingIds.filter((other) => other !== id),
    })),
    on(LinksApiActions.banksListed, (state, { country, names }): LinksState => ({
      ...state,
      banks: { ...state.banks, [country]: names },
    })),
    on(LinksApiActions.consentStarted, (state, { id, start }): LinksState => ({
      ...state,
      consent: { id, start },
    })),
    on(LinksApiActions.consentEnded, (state): LinksState => ({ ...state, consent: null })),
  ),
});
