import type { Change } from '@contract/changes';
import { createFeature, createReducer, on } from '@ngrx/store';
import { ConnectionActions, NoticeActions, UndoActions, WriteActions } from './book-actions';

/** The message after an action. */
export interface Notice {
  readonly text: string;
  /** The change that was undone or redone, whose summary follows the text. */
  readonly change?: Pick<Change, 'summary' | 'message'>;
  readonly isError?: boolean;
  /** The notice says that the server can't be reached, and is replaced as soon as the server answers. */
  readonly isOutage?: boolean;
  /** The change that the message's button takes back. */
  readonly revert?: { readonly label: 'Undo' | 'Redo'; readonly changeId: number };
}

interface NoticeState {
  readonly notice: Notice | null;
}

export const noticeFeature = createFeature({
  name: 'notices',
  reducer: createReducer<NoticeState>(
    { notice: null },
    on(WriteActions.saved, (_state, { message, changeId }) => ({
      notice: changeId === null ? { text: message } : { text: message, revert: { label: 'Undo', changeId } },
    })),
    on(WriteActions.failed, (_state, { problem }) => ({
      notice: { text: problem.detail, isError: true, ...(problem.status === 0 && { isOutage: true }) },
    })),
    on(ConnectionActions.restored, () => ({
      notice: { text: 'The server is back. Check that your last change was saved.' },
    })),
    on(UndoActions.reverted, (_state, { change }) => ({
      notice:
        change.kind === 'undo'
          ? { text: 'Undone:', change, revert: { label: 'Redo', changeId: change.id } }
          : { text: 'Redone:', change, revert: { label: 'Undo', changeId: change.id } },
    })),
    on(NoticeActions.shown, (_state, { text }) => ({ notice: { text } })),
    on(NoticeActions.warned, (_state, { text }) => ({ notice: { text, isError: true } })),
    on(NoticeActions.codeUnavailable, () => ({
      notice: { text: 'This could not be opened. Check the connection, and reload the page.', isError: true },
    })),
    on(NoticeActions.dismissed, UndoActions.revertRequested, () => ({ notice: null })),
  ),
});

export const { selectNotice } = noticeFeature;
