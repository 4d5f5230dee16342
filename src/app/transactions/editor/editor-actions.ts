import type { EntryPreview } from '@contract/entries';
import type { Problem } from '@contract/refusal';
import { createActionGroup, emptyProps, props } from '@ngrx/store';
import type { EntryWrite } from '../entries/entry-write';

export const EditorActions = createActionGroup({
  source: 'Editor',
  events: {
    Opened: emptyProps(),
    Closed: emptyProps(),
    /** Null while the form is incomplete. */
    Edited: props<{ write: EntryWrite | null }>(),
    Submitted: props<{ write: EntryWrite; message: string }>(),
  },
});

export const EditorApiActions = createActionGroup({
  source: 'Editor API',
  events: {
    Previewed: props<{ preview: EntryPreview }>(),
    'Preview Failed': props<{ problem: Problem }>(),
    /** A schedule is no entry yet. */
    Saved: props<{ entryId: number | null }>(),
  },
});
