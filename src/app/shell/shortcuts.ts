import type { Action } from '@ngrx/store';
import { UndoActions } from '../book/book-actions';
import { isTyping } from '../ui/keyboard';
import { ShellActions } from './state/shell-actions';

/** What a key asks for on any page, if anything. A field keeps its letters and its own undo. */
export function shortcutFor(event: KeyboardEvent): Action | null {
  // The browser's autofill sends keydown events that have no key.
  if (!event.key || event.defaultPrevented || event.repeat || event.altKey) return null;
  const key = event.key.toLowerCase();
  const withCommand = event.ctrlKey || event.metaKey;
  if (withCommand && key === 'k') return ShellActions.paletteOpened();
  if (isTyping(event)) return null;
  if (withCommand) {
    if (key === 'z') return event.shiftKey ? UndoActions.redoRequested() : UndoActions.undoRequested();
    return key === 'y' && event.ctrlKey ? UndoActions.redoRequested() : null;
  }
  if (key === 'h') return ShellActions.privacyToggled();
  if (key === 'n') return ShellActions.newEntryRequested();
  return key === '?' ? ShellActions.keyListOpened() : null;
}
