import type { BulkEdit, MovementState } from '@contract/entries';
import type { LogRow, LogSummary } from '@contract/log';
import type { Problem } from '@contract/refusal';
import { createActionGroup, emptyProps, props } from '@ngrx/store';
import type { EntryVersion } from '../../entries/entry-write';
import type { LogQuery } from '../../entries/log-filter';
import type { Pages } from './log-pages';

export type BulkChange = Omit<BulkEdit, 'entries' | 'confirm'>;

export const LogActions = createActionGroup({
  source: 'Log',
  events: {
    Filtered: props<{ filter: LogQuery }>(),
    Retried: emptyProps(),
    Closed: emptyProps(),
    Scrolled: props<{ wantedPages: readonly number[] }>(),
    'Cursor Moved': props<{ index: number }>(),
    'Fold Toggled': props<{ id: number }>(),
    'Selection Toggled': props<{ row: LogRow }>(),
    /** Rows `from` to `to` become the selection, loaded or not. */
    'Range Selected': props<{ from: number; to: number }>(),
    'Selection Cleared': emptyProps(),
  },
});

export const EntryActions = createActionGroup({
  source: 'Entry',
  events: {
    'Edit Requested': props<{ entries: readonly EntryVersion[]; change: BulkChange }>(),
    'Delete Requested': props<{ entries: readonly EntryVersion[] }>(),
    'Mark Requested': props<{ id: number; realAccountId: number; state: MovementState }>(),
  },
});

export const LogApiActions = createActionGroup({
  source: 'Log API',
  events: {
    Refreshed: props<{ summary: LogSummary; pages: Pages }>(),
    'Pages Loaded': props<{ pages: Pages }>(),
    'Load Failed': props<{ problem: Problem }>(),
    'Range Loaded': props<{ rows: readonly LogRow[] }>(),
    'Entries Edited': emptyProps(),
    'Entries Deleted': props<{ ids: readonly number[] }>(),
  },
});
