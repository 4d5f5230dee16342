import type { Backup, Restoration } from '@contract/backups';
import type { Problem } from '@contract/refusal';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export const BackupsPageActions = createActionGroup({
  source: 'Backups Page',
  events: {
    Opened: emptyProps(),
    Closed: emptyProps(),
    'Backup Requested': emptyProps(),
    'Restore Confirmed': props<{ name: string }>(),
    'Upload Confirmed': props<{ file: Blob }>(),
  },
});

export const BackupsApiActions = createActionGroup({
  source: 'Backups API',
  events: {
    Loaded: props<{ backups: readonly Backup[] }>(),
    'Load Failed': props<{ problem: Problem }>(),
    'Backed Up': emptyProps(),
    'Upload Progressed': props<{ fraction: number }>(),
    Restored: props<{ restoration: Restoration }>(),
    'Task Failed': props<{ problem: Problem }>(),
  },
});
