import type { BookPatch } from '@contract/book';
import { createActionGroup, props } from '@ngrx/store';

export const SettingsActions = createActionGroup({
  source: 'Settings',
  events: { Submitted: props<{ patch: BookPatch }>(), 'Book Begun': props<{ patch: BookPatch }>() },
});
