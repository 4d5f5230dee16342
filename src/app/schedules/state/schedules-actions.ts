import type { Entry } from '@contract/entries';
import type { Problem } from '@contract/refusal';
import type {
  CalendarMonth,
  NewSchedule,
  Occurrence,
  OccurrencePatch,
  Recording,
  Schedule,
  SchedulePatch,
  ScheduleSuggestion,
} from '@contract/schedules';
import { createActionGroup, emptyProps, props } from '@ngrx/store';

export interface Agenda {
  readonly schedules: readonly Schedule[];
  readonly occurrences: readonly Occurrence[];
}

/** From whatever shows schedules, here or on the overview. */
export const AgendaActions = createActionGroup({
  source: 'Agenda',
  events: {
    Shown: emptyProps(),
    Hidden: emptyProps(),
    Retried: emptyProps(),
    Recorded: props<{ occurrence: Occurrence }>(),
    Skipped: props<{ occurrence: Occurrence }>(),
    'Brought Back': props<{ occurrence: Occurrence }>(),
  },
});

export const SchedulesPageActions = createActionGroup({
  source: 'Schedules Page',
  events: { Opened: emptyProps(), Closed: emptyProps(), 'Entry Requested': props<{ id: number }>() },
});

export const CalendarActions = createActionGroup({
  source: 'Calendar',
  events: { Opened: props<{ month: string }>(), Retried: emptyProps(), Closed: emptyProps() },
});

export const ScheduleFormActions = createActionGroup({
  source: 'Schedule Form',
  events: {
    Added: props<{ schedule: NewSchedule }>(),
    Edited: props<{ id: number; patch: SchedulePatch }>(),
    Deleted: props<{ id: number }>(),
    'Occurrence Changed': props<{ occurrence: Occurrence; patch: OccurrencePatch }>(),
    'Occurrence Recorded': props<{ occurrence: Occurrence; recording: Recording }>(),
  },
});

export const SchedulesApiActions = createActionGroup({
  source: 'Schedules API',
  events: {
    Loaded: props<{ agenda: Agenda }>(),
    'Load Failed': props<{ problem: Problem }>(),
    'Calendar Loaded': props<{ calendar: CalendarMonth }>(),
    'Calendar Failed': props<{ problem: Problem }>(),
    'Suggestions Loaded': props<{ suggestions: readonly ScheduleSuggestion[] }>(),
    'Entry Loaded': props<{ entry: Entry }>(),
  },
});
