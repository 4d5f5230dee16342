import type { HttpResponse } from '@angular/common/http';
import type { Account, RealAccount } from '@contract/accounts';
import type { Book } from '@contract/book';
import type { Change } from '@contract/changes';
import type { NewEntry } from '@contract/entries';
import type { Problem } from '@contract/refusal';
import { type Action, createActionGroup, emptyProps, props } from '@ngrx/store';

export interface BookContents {
  readonly book: Book;
  readonly accounts: readonly Account[];
  readonly realAccounts: readonly RealAccount[];
}

export const BookActions = createActionGroup({
  source: 'Book',
  events: {
    Opened: emptyProps(),
    /**
     * The book may have changed: by a write in any browser, by a new day, or while the
     * server was unreachable.
     */
    Changed: emptyProps(),
    Loaded: props<BookContents>(),
    'Load Failed': props<{ problem: Problem }>(),
    /** The server is away, and this is the book as it was last seen. */
    Recalled: props<BookContents>(),
  },
});

export const ConnectionActions = createActionGroup({
  source: 'Connection',
  events: { Retried: emptyProps(), Restored: emptyProps(), 'Sign In Required': emptyProps() },
});

export const WriteActions = createActionGroup({
  source: 'Write',
  events: {
    Saved: props<{ message: string; changeId: number | null }>(),
    Failed: props<{ problem: Problem }>(),
  },
});

/** The change that a request made to the book, if it made one. */
export function changeIdOf({ headers }: HttpResponse<unknown>): number | null {
  const changeId = headers.get('Cash-Change-Id');
  return changeId === null ? null : Number(changeId);
}

/** Announces a write that succeeded: the book is read again, and the message shows with Undo. */
export function saved(response: HttpResponse<unknown>, message: string): Action {
  return WriteActions.saved({ message, changeId: changeIdOf(response) });
}

export const UndoActions = createActionGroup({
  source: 'Undo',
  events: {
    'Undo Requested': emptyProps(),
    'Redo Requested': emptyProps(),
    'Revert Requested': props<{ changeId: number }>(),
    Reverted: props<{ change: Change }>(),
  },
});

export const NoticeActions = createActionGroup({
  source: 'Notice',
  events: {
    Shown: props<{ text: string }>(),
    Warned: props<{ text: string }>(),
    'Code Unavailable': emptyProps(),
    Dismissed: emptyProps(),
  },
});

export type EntryPrefill = Partial<NewEntry> & { kind?: 'expense' | 'income' | 'transfer' };

export const EntryEditorActions = createActionGroup({
  source: 'Entry Editor',
  events: { Opened: (request: { prefill?: EntryPrefill } = {}) => request },
});
