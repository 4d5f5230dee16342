import type { EntryPreview } from '@contract/entries';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, loaded, loading, notLoaded, type Loadable } from '../../book/loadable';
import { EditorActions, EditorApiActions } from './editor-actions';

export interface EditorState {
  readonly isOpen: boolean;
  readonly preview: Loadable<EntryPreview>;
}

const initialState: EditorState = { isOpen: false, preview: notLoaded };

export const editorFeature = createFeature({
  name: 'entryEditor',
  reducer: createReducer(
    initialState,
    on(EditorActions.opened, (state): EditorState => ({ ...state, isOpen: true })),
    on(EditorActions.closed, (state): EditorState => ({ ...state, isOpen: false, preview: notLoaded })),
    on(EditorActions.edited, (state, { write }): EditorState => ({
      ...state,
      preview: write ? loading(state.preview) : notLoaded,
    })),
    on(EditorApiActions.previewed, (state, { preview }): EditorState => ({
      ...state,
      preview: loaded(preview),
    })),
    on(EditorApiActions.previewFailed, (state, { problem }): EditorState => ({
      ...state,
      preview: failed(problem),
    })),
  ),
});
