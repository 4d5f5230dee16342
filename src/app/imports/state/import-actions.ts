import type { ImportFile, ImportPreview, ImportResult, RowAction } from '@contract/imports';
import type { Problem } from '@contract/refusal';
import type { StatementMapping } from '@contract/statements';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export const ImportPageActions = createActionGroup({
  source: 'Import Page',
  events: {
    Closed: emptyProps(),
    'Account Chosen': props<{ realAccountId: number | null }>(),
    'File Chosen': props<{ name: string }>(),
    'File Dismissed': emptyProps(),
    'Mapping Corrected': props<{ change: StatementMapping }>(),
    'Mapping Reset': emptyProps(),
    'Unreadable Rows Accepted': props<{ isAccepted: boolean }>(),
    'Statement Mapped': props<{ index: number; realAccountId: number | null }>(),
    /** Null takes a choice back. */
    'Row Action Chosen': props<{ index: number; row: number; action: RowAction | null }>(),
    'Opening Toggled': props<{ index: number; setOpening: boolean }>(),
    'Preview Retried': emptyProps(),
    Confirmed: emptyProps(),
  },
});

export const ImportApiActions = createActionGroup({
  source: 'Import API',
  events: {
    'Upload Progressed': props<{ share: number }>(),
    /** The file names an account that was imported before. */
    'Account Recognised': props<{ realAccountId: number }>(),
    'File Read': props<{ file: ImportFile }>(),
    'Read Failed': props<{ problem: Problem }>(),
    Previewed: props<{ preview: ImportPreview }>(),
    'Preview Failed': props<{ problem: Problem }>(),
    Committed: props<{ result: ImportResult; changeId: number | null }>(),
    'Commit Failed': props<{ problem: Problem }>(),
  },
});
