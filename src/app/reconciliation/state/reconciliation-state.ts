import type { OpenRows } from '@contract/reconciliation';
import { createFeature, createReducer, createSelector, on } from '@ngrx/store';
import { failed, type Loadable, loaded, loading, notLoaded } from '../../book/loadable';
import { ReconciliationApiActions as Api, ReconciliationPageActions as Page } from './reconciliation-actions';
import { toWorksheet, type WorksheetDraft } from './worksheet';

const FIRST_LIMIT = 250;
const MAX_LIMIT = 2000;

export interface ReconciliationState {
  readonly isOpen: boolean;
  /** Outlives the page, so that the user can go and mend a row, and come back to their ticks. */
  readonly draft: WorksheetDraft | null;
  readonly limit: number;
  readonly open: Loadable<OpenRows>;
}

type State = ReconciliationState;

const initialState: State = {
  isOpen: false,
  draft: null,
  limit: FIRST_LIMIT,
  open: notLoaded,
};

function revised(state: State, change: Partial<WorksheetDraft>): State {
  return state.draft ? { ...state, draft: { ...state.draft, ...change } } : state;
}

/** The ticks of the rows in view, made explicit so that they stay when the `others` rule changes. */
function ticksInView({ draft, open }: State): WorksheetDraft['ticks'] {
  const rows = draft && open.value ? toWorksheet(draft, open.value).rows : [];
  return Object.fromEntries(rows.map(({ entry, isTicked }) => [entry.id, isTicked]));
}

export const reconciliationFeature = createFeature({
  name: 'reconciliation',
  reducer: createReducer(
    initialState,
    on(Page.opened, ({ draft, limit }, { realAccountId, today }): State => {
      if (draft?.realAccountId === realAccountId) return { ...initialState, isOpen: true, draft, limit };
      const fresh: WorksheetDraft = {
        realAccountId,
        date: today,
        balance: null,
        ticks: {},
        others: 'cleared',
      };
      return { ...initialState, isOpen: true, draft: fresh };
    }),
    on(Page.dateChanged, (state, { date }) => revised({ ...state, open: loading(state.open) }, { date })),
    on(Page.balanceChanged, (state, { balance }) => revised(state, { balance })),
    on(Page.rowsTicked, (state, { ids, ticked }) =>
      revised(state, {
        ticks: { ...state.draft?.ticks, ...Object.fromEntries(ids.map((id) => [id, ticked])) },
      }),
    ),
    on(Page.allTicked, (state, { ticked }) => revised(state, { ticks: {}, others: ticked ? 'all' : 'none' })),
    on(Page.olderTicked, (state, { ticked }) =>
      revised(state, { ticks: ticksInView(state), others: ticked ? 'all' : 'none' }),
    ),
    on(Page.moreRequested, (state): State => ({ ...state, limit: Math.min(2 * state.limit, MAX_LIMIT) })),
    on(Page.retried, (state): State => ({ ...state, open: notLoaded })),
    on(Page.closed, (state): State => ({ ...state, isOpen: false, open: notLoaded })),
    on(Api.loaded, (state, { open }): State => ({ ...state, open: loaded(open) })),
    on(Api.loadFailed, (state, { problem }): State => ({ ...state, open: failed(problem) })),
    on(Api.finished, (state, { realAccountId }): State =>
      state.draft?.realAccountId === realAccountId ? { ...initialState, isOpen: state.isOpen } : state,
    ),
  ),
  extraSelectors: ({ selectDraft, selectOpen, selectLimit }) => ({
    selectWorksheet: createSelector(
      selectDraft,
      selectOpen,
      (draft, { value }) => draft && value && toWorksheet(draft, value),
    ),
    selectCanShowMore: createSelector(selectLimit, (limit) => limit < MAX_LIMIT),
  }),
});
