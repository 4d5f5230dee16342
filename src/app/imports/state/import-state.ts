import type { ImportFile, ImportPreview, ImportResult, RowAction } from '@contract/imports';
import type { Problem } from '@contract/refusal';
import type { StatementMapping } from '@contract/statements';
import { createFeature, createReducer, on } from '@ngrx/store';
import { BookActions, UndoActions } from '../../book/book-actions';
import { failed, type Loadable, loaded, loading, notLoaded } from '../../book/loadable';
import { ImportApiActions, ImportPageActions } from './import-actions';

/** What the user has decided for one of the file's accounts. */
export interface StatementChoices {
  readonly realAccountId: number | null;
  readonly choices: Readonly<Record<number, RowAction>>;
  readonly setOpening: boolean;
}

export interface ImportState {
  /** The account for which the file is read. */
  readonly realAccountId: number | null;
  readonly fileName: string | null;
  readonly corrections: StatementMapping;
  readonly afresh: boolean;
  /** From 0 to 1. */
  readonly uploaded: number;
  readonly file: Loadable<ImportFile>;
  readonly acceptsUnreadable: boolean;
  readonly statements: readonly StatementChoices[];
  readonly preview: Loadable<ImportPreview>;
  readonly isCommitting: boolean;
  readonly commitProblem: Problem | null;
  readonly outcome: { readonly result: ImportResult; readonly changeId: number | null } | null;
}

const initialState: ImportState = {
  realAccountId: null,
  fileName: null,
  corrections: {},
  afresh: false,
  uploaded: 0,
  file: notLoaded,
  acceptsUnreadable: false,
  statements: [],
  preview: notLoaded,
  isCommitting: false,
  commitProblem: null,
  outcome: null,
};

function rereading(state: ImportState, change: Partial<ImportState>): ImportState {
  return { ...state, ...change, uploaded: 0, file: loading(state.file), commitProblem: null };
}

function corrected(state: ImportState, change: StatementMapping): ImportState {
  // The server's answer includes the remembered corrections. While a read is under way, only the local state
  // has the latest corrections.
  const { status, value } = state.file;
  const before = status === 'loading' ? state.corrections : (value?.layout.corrections ?? {});
  if (!(change.separator ?? change.sheet ?? change.encoding)) {
    return rereading(state, { corrections: { ...before, ...change } });
  }
  // A new separator, sheet or encoding gives other columns, so the chosen and remembered roles are dropped.
  const { columns, headings, ...kept } = before;
  return rereading(state, { corrections: { ...kept, ...change }, afresh: true });
}

function withFile(state: ImportState, file: ImportFile): ImportState {
  const isSameAccounts = state.statements.length === file.statements.length;
  const statements = file.realAccountIds.map((remembered, index) => {
    const mapped = isSameAccounts ? (state.statements[index]?.realAccountId ?? null) : remembered;
    return undecided(file.statements.length === 1 ? state.realAccountId : mapped);
  });
  return { ...state, file: loaded(file), statements, acceptsUnreadable: false, preview: notLoaded };
}

function undecided(realAccountId: number | null): StatementChoices {
  return { realAccountId, choices: {}, setOpening: false };
}

function withStatement(state: ImportState, index: number, change: Partial<StatementChoices>): ImportState {
  const statements = state.statements.map((old, at) => (at === index ? { ...old, ...change } : old));
  return { ...state, statements, preview: loading(state.preview), commitProblem: null };
}

export const importFeature = createFeature({
  name: 'import',
  reducer: createReducer(
    initialState,
    on(ImportPageActions.closed, (): ImportState => initialState),
    on(ImportPageActions.fileDismissed, ({ realAccountId }): ImportState => ({
      ...initialState,
      realAccountId,
    })),
    on(ImportPageActions.fileChosen, ({ realAccountId }, { name }): ImportState => ({
      ...initialState,
      realAccountId,
      fileName: name,
    })),
    on(ImportPageActions.accountChosen, ImportApiActions.accountRecognised, (state, { realAccountId }) =>
      rereading(state, { realAccountId }),
    ),
    on(ImportPageActions.mappingCorrected, (state, { change }) => corrected(state, change)),
    on(ImportPageActions.mappingReset, (state) => rereading(state, { corrections: {}, afresh: true })),
    on(ImportApiActions.uploadProgressed, (state, { share }): ImportState => ({ ...state, uploaded: share })),
    on(ImportApiActions.fileRead, (state, { file }) => withFile(state, file)),
    on(ImportApiActions.readFailed, (state, { problem }): ImportState => ({
      ...state,
      file: failed(problem, state.file),
    })),
    on(ImportPageActions.unreadableRowsAccepted, (state, { isAccepted }): ImportState => ({
      ...state,
      acceptsUnreadable: isAccepted,
    })),
    on(ImportPageActions.statementMapped, (state, { index, realAccountId }): ImportState => ({
      ...withStatement(state, index, undecided(realAccountId)),
      preview: notLoaded,
    })),
    on(ImportPageActions.rowActionChosen, (state, { index, row, action }) => {
      const { [row]: _earlier, ...others } = state.statements[index]?.choices ?? {};
      return withStatement(state, index, { choices: action ? { ...others, [row]: action } : others });
    }),
    on(ImportPageActions.openingToggled, (state, { index, setOpening }) =>
      withStatement(state, index, { setOpening }),
    ),
    on(ImportPageActions.previewRetried, BookActions.changed, (state): ImportState => ({
      ...state,
      preview: loading(state.preview),
    })),
    on(ImportApiActions.previewed, (state, { preview }): ImportState => ({
      ...state,
      preview: loaded(preview),
    })),
    on(ImportApiActions.previewFailed, (state, { problem }): ImportState => ({
      ...state,
      preview: failed(problem),
    })),
    on(ImportPageActions.confirmed, (state): ImportState => ({
      ...state,
      isCommitting: true,
      commitProblem: null,
    })),
    on(ImportApiActions.committed, (state, { result, changeId }): ImportState =>
      state.isCommitting ? { ...state, isCommitting: false, outcome: { result, changeId } } : state,
    ),
    on(ImportApiActions.commitFailed, (state, { problem }): ImportState => ({
      ...state,
      isCommitting: false,
      commitProblem: problem,
      preview: loading(state.preview),
    })),
    on(UndoActions.reverted, (state, { change }): ImportState =>
      change.revertsId === state.outcome?.changeId ? { ...state, outcome: null } : state,
    ),
  ),
});
