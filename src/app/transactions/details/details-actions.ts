import type { Attachment } from '@contract/attachments';
import type { ChangeDetails } from '@contract/changes';
import type { Entry } from '@contract/entries';
import type { Problem } from '@contract/refusal';
import { createActionGroup, emptyProps, props } from '@ngrx/store';
import type { Receipt } from '../../book/offline/waiting-entry';

export interface InspectedEntry {
  /** Null once it has been deleted. Its history remains. */
  readonly entry: Entry | null;
  readonly history: readonly ChangeDetails[];
}

export const DetailsActions = createActionGroup({
  source: 'Entry Details',
  events: {
    'Receipt Attached': props<{ entryId: number; receipt: Receipt }>(),
    'Receipt Removed': props<{ receipt: Attachment }>(),
    Opened: props<{ id: number }>(),
    Closed: emptyProps(),
  },
});

export const DetailsApiActions = createActionGroup({
  source: 'Entry Details API',
  events: { Loaded: props<{ inspected: InspectedEntry }>(), 'Load Failed': props<{ problem: Problem }>() },
});
