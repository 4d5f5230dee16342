import type { BookPatch } from '@contract/book';
import type { Problem } from '@contract/refusal';
import { createActionGroup, createFeature, createReducer, emptyProps, on, props } from '@ngrx/store';

export const SettingsActions = createActionGroup({
  source: 'Settings',
  events: {
    Opened: emptyProps(),
    Submitted: props<{ patch: BookPatch }>(),
    'Book Begun': props<{ patch: BookPatch }>(),
  },
});

export const SettingsApiActions = createActionGroup({
  source: 'Settings API',
  events: { Accepted: emptyProps(), Refused: props<{ problem: Problem }>() },
});

interface SettingsState {
  readonly saving: boolean;
  readonly problem: Problem | null;
}

const idle: SettingsState = { saving: false, problem: null };

export const settingsFeature = createFeature({
  name: 'settings',
  reducer: createReducer(
    idle,
    on(SettingsActions.opened, SettingsApiActions.accepted, (): SettingsState => idle),
    on(SettingsActions.submitted, SettingsActions.bookBegun, (): SettingsState => ({
      saving: true,
      problem: null,
    })),
    on(SettingsApiActions.refused, (_state, { problem }): SettingsState => ({ saving: false, problem })),
  ),
});
