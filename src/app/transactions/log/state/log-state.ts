import type { LogRow, LogSummary } from '@contract/log';
import { type Money, sumAmounts } from '@contract/money';
import type { Problem } from '@contract/refusal';
import { createFeature, createReducer, createSelector, on } from '@ngrx/store';
import { EditorApiActions } from '../../editor/editor-actions';
import type { EntryVersion } from '../../entries/entry-write';
import type { LogQuery } from '../../entries/log-filter';
import { LogActions, LogApiActions } from './log-actions';
import { keepNearest, PAGE_SIZE, type Pages, rowsByIndex } from './log-pages';

/** As much of a selected row as outlasts its page. */
export interface SelectedRow extends EntryVersion {
  readonly amount: Money;
}

export interface LogState {
  /** Null while no log is on screen. */
  readonly filter: LogQuery | null;
  readonly summary: LogSummary | null;
  readonly pages: Pages;
  readonly wantedPages: readonly number[];
  readonly problem: Problem | null;
  readonly cursor: number;
  /** The entry that was just saved. The cursor goes to it once it shows. */
  readonly savedId: number | null;
  readonly selection: readonly SelectedRow[];
  readonly unfoldedIds: readonly number[];
}

const initialState: LogState = {
  filter: null,
  summary: null,
  pages: {},
  wantedPages: [0],
  problem: null,
  cursor: 0,
  savedId: null,
  selection: [],
  unfoldedIds: [],
};

function toSelected({ id, version, matchedAmount }: LogRow): SelectedRow {
  return { id, version, amount: matchedAmount };
}

/** The cursor and the selection stay with their entries, wherever those have moved. */
function refresh(state: LogState, summary: LogSummary, pages: Pages): LogState {
  const before = rowsByIndex(state.pages);
  const after = new Map([...rowsByIndex(pages)].map(([index, row]) => [row.id, { index, row }]));
  const readAgain = new Set(
    [...before].filter(([index]) => Math.floor(index / PAGE_SIZE) in pages).map(([, { id }]) => id),
  );
  const followed = after.get(state.savedId ?? 0) ?? after.get(before.get(state.cursor)?.id ?? 0);
  return {
    ...state,
    summary,
    pages,
    problem: null,
    savedId: null,
    cursor: followed?.index ?? Math.max(0, Math.min(state.cursor, summary.count - 1)),
    selection: state.selection.flatMap((selected) => {
      const row = after.get(selected.id)?.row;
      if (row) return toSelected(row);
      return readAgain.has(selected.id) ? [] : selected;
    }),
  };
}

export const logFeature = createFeature({
  name: 'entryLog',
  reducer: createReducer(
    initialState,
    // The old rows stay until the new ones come, so that typing a search does not flicker.
    on(LogActions.filtered, ({ summary, pages }, { filter }): LogState => ({
      ...initialState,
      filter,
      summary,
      pages,
      cursor: -1,
    })),
    on(LogActions.closed, (): LogState => initialState),
    on(LogActions.scrolled, (state, { wantedPages }): LogState => ({ ...state, wantedPages })),
    on(LogApiActions.refreshed, (state, { summary, pages }) => refresh(state, summary, pages)),
    on(LogApiActions.pagesLoaded, (state, { pages }): LogState => ({
      ...state,
      pages: keepNearest({ ...state.pages, ...pages }, state.wantedPages),
    })),
    on(LogApiActions.loadFailed, (state, { problem }): LogState => ({ ...state, problem })),
    on(LogActions.cursorMoved, (state, { index }): LogState => ({ ...state, cursor: index })),
    on(EditorApiActions.saved, (state, { entryId }): LogState => ({ ...state, savedId: entryId })),
    on(LogActions.foldToggled, (state, { id }): LogState => {
      const others = state.unfoldedIds.filter((other) => other !== id);
      return { ...state, unfoldedIds: others.length < state.unfoldedIds.length ? others : [...others, id] };
    }),
    on(LogActions.selectionToggled, (state, { row }): LogState => {
      const others = state.selection.filter(({ id }) => id !== row.id);
      return {
        ...state,
        selection: others.length < state.selection.length ? others : [...others, toSelected(row)],
      };
    }),
    on(LogApiActions.rangeLoaded, (state, { rows }): LogState => ({
      ...state,
      selection: rows.map(toSelected),
    })),
    on(
      LogActions.selectionCleared,
      LogApiActions.entriesEdited,
      LogApiActions.entriesDeleted,
      (state): LogState => ({ ...state, selection: [] }),
    ),
  ),
  extraSelectors: ({ selectPages, selectWantedPages, selectSummary, selectSelection }) => {
    const selectCount = createSelector(selectSummary, (summary) => summary?.count ?? 0);
    return {
      selectCount,
      selectRows: createSelector(selectPages, rowsByIndex),
      selectMissingPages: createSelector(
        selectPages,
        selectWantedPages,
        selectCount,
        (pages, wanted, count) => wanted.filter((page) => !(page in pages) && page * PAGE_SIZE < count),
      ),
      selectSelectedIds: createSelector(
        selectSelection,
        (selection): ReadonlySet<number> => new Set(selection.map(({ id }) => id)),
      ),
      selectSelectedSum: createSelector(selectSelection, (selection) => sumAmounts(selection)),
    };
  },
});
