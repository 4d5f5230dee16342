import { UndoActions } from '../book/book-actions';
import { ShellActions } from './state/shell-actions';
import { shortcutFor } from './shortcuts';

function pressOn(tag: string, init: KeyboardEventInit) {
  const event = new KeyboardEvent('keydown', init);
  spyOnProperty(event, 'target').and.returnValue(document.createElement(tag));
  return shortcutFor(event);
}

describe('shortcutFor', () => {
  it('knows the keys of every page', () => {
    expect(pressOn('main', { key: 'n' })).toEqual(ShellActions.newEntryRequested());
    expect(pressOn('a', { key: '?', shiftKey: true })).toEqual(ShellActions.keyListOpened());
    expect(pressOn('main', { key: 'z', metaKey: true })).toEqual(UndoActions.undoRequested());
    expect(pressOn('main', { key: 'Z', ctrlKey: true, shiftKey: true })).toEqual(UndoActions.redoRequested());
    expect(pressOn('main', { key: 'y', ctrlKey: true })).toEqual(UndoActions.redoRequested());
  });

  it('leaves a field its letters and its own undo, but opens the palette from there', () => {
    expect(pressOn('input', { key: 'n' })).toBeNull();
    expect(pressOn('textarea', { key: 'z', ctrlKey: true })).toBeNull();
    expect(pressOn('input', { key: 'k', ctrlKey: true })).toEqual(ShellActions.paletteOpened());
  });

  it('leaves the browser its keys', () => {
    expect(pressOn('main', { key: 'n', ctrlKey: true })).toBeNull();
    expect(pressOn('main', { key: 'n', altKey: true })).toBeNull();
  });

  it('does not unwind the book while a key is held down', () => {
    expect(pressOn('main', { key: 'z', ctrlKey: true, repeat: true })).toBeNull();
  });
});
