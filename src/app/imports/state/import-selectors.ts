import type {
  FileQuery,
  ImportRequest,
  ImportRow,
  StatementImport,
  StatementPreview,
} from '@contract/imports';
import type { Statement, StatementRow } from '@contract/statements';
import { createSelector } from '@ngrx/store';
import { selectCurrency, selectOpenRealAccounts } from '../../book/book-state';
import type { WholeFile } from './import-client';
import { importFeature, type StatementChoices } from './import-state';

const { selectFile, selectStatements, selectPreview, selectImportState } = importFeature;

/** One statement of the file, with the user's choices and its preview. */
export interface StatementView extends StatementChoices {
  readonly index: number;
  readonly statement: Statement;
  /** No account is in its currency. */
  readonly isForeign: boolean;
  readonly preview: StatementPreview | null;
}

export const selectImportableAccounts = createSelector(selectOpenRealAccounts, (realAccounts) =>
  realAccounts.filter(({ accountId }) => accountId !== null),
);

export const selectFileQuery = createSelector(
  selectImportState,
  ({ realAccountId, corrections, afresh }): FileQuery => ({
    realAccountId: realAccountId ?? undefined,
    mapping: corrections,
    afresh,
  }),
);

export const selectStatementViews = createSelector(
  selectFile,
  selectStatements,
  selectPreview,
  selectImportableAccounts,
  selectCurrency,
  (file, decided, preview, accounts, bookCurrency): StatementView[] =>
    decided.flatMap((choices, index) => {
      const statement = file.value?.statements[index];
      if (!statement) return [];
      const fitting = accounts.filter(({ currency }) => currency === statement.currency);
      const isForeign = fitting.length === 0 && statement.currency !== bookCurrency;
      const realAccountId = fitting.find(({ id }) => id === choices.realAccountId)?.id ?? null;
      const own = preview.value?.statements.find((candidate) => candidate.realAccountId === realAccountId);
      return [{ ...choices, realAccountId, index, statement, isForeign, preview: own ?? null }];
    }),
);

function withoutLine({ line, ...row }: StatementRow): ImportRow {
  return row;
}

/** Null until a file has been read and one of its accounts is mapped. */
export const selectImportRequest = createSelector(
  selectFile,
  selectStatementViews,
  (file, views): ImportRequest | null => {
    const statements = views.flatMap(
      ({ realAccountId, statement, choices, setOpening }): StatementImport[] => {
        if (realAccountId === null) return [];
        const { account, closing, closingDate } = statement;
        const [rows, withdrawnRows] = [
          statement.rows.map(withoutLine),
          statement.withdrawnRows?.map(withoutLine),
        ];
        return [{ realAccountId, account, closing, closingDate, rows, withdrawnRows, choices, setOpening }];
      },
    );
    return file.status === 'loaded' && statements.length > 0
      ? { layout: file.value?.layout, statements, skipDeleted: true }
      : null;
  },
);

/** Null unless the browser has only the first rows of the file. */
export const selectWholeFileTerms = createSelector(
  selectImportState,
  selectStatementViews,
  ({ file, acceptsUnreadable, realAccountId, afresh }, views): Omit<WholeFile, 'file'> | null => {
    if (!views.some(({ statement }) => statement.extent)) return null;
    const statements = views.flatMap(({ index, realAccountId: id, choices, setOpening }) =>
      id === null ? [] : [{ index, realAccountId: id, choices, setOpening }],
    );
    return {
      query: { realAccountId: realAccountId ?? undefined, mapping: file.value?.layout.corrections, afresh },
      terms: { statements, skipDeleted: true, skipUnreadable: acceptsUnreadable },
    };
  },
);

export const selectRowCount = createSelector(selectPreview, ({ value }) =>
  (value?.statements ?? []).reduce(
    (sum, { counts }) => sum + counts.added + counts.matched + counts.removed,
    0,
  ),
);

/** Why the import cannot go ahead as it stands. */
export const selectObstacle = createSelector(
  selectImportState,
  selectStatementViews,
  selectRowCount,
  ({ file, acceptsUnreadable, preview }, views, rowCount): string | null => {
    if (file.status === 'failed') return 'The file cannot be read this way.';
    if (file.value?.questions.length) return 'Answer the question above first.';
    if (views.every(({ realAccountId }) => realAccountId === null))
      return 'Choose the account to import into.';
    if (file.value?.unreadable.length && !acceptsUnreadable)
      return 'Decide about the rows that cannot be read.';
    const hasChoices = views.some(({ choices }) => Object.keys(choices).length > 0);
    const isIdle =
      rowCount === 0 && !hasChoices && preview.value?.statements.every(({ opening }) => opening === null);
    return isIdle ? 'There is nothing new to import.' : null;
  },
);

export const selectCanCommit = createSelector(
  selectImportState,
  selectObstacle,
  ({ file, preview, isCommitting }, obstacle) =>
    obstacle === null && file.status === 'loaded' && preview.status === 'loaded' && !isCommitting,
);
