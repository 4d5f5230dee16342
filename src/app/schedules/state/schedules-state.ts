import type { Occurrence, ScheduleSuggestion } from '@contract/schedules';
import { createFeature, createReducer, on } from '@ngrx/store';
import { WriteActions } from '../../book/book-actions';
import { failed, type Loadable, loaded, notLoaded } from '../../book/loadable';
import { type Agenda, AgendaActions, SchedulesApiActions } from './schedules-actions';

export const ROW_WRITES = [AgendaActions.recorded, AgendaActions.skipped, AgendaActions.broughtBack] as const;

export function keyOf({ scheduleId, scheduledOn }: Pick<Occurrence, 'scheduleId' | 'scheduledOn'>): string {
  return `${scheduleId} ${scheduledOn}`;
}

interface SchedulesState {
  /** How many components show the agenda. With none, it is not kept up to date. */
  readonly viewerCount: number;
  readonly agenda: Loadable<Agenda>;
  readonly suggestions: readonly ScheduleSuggestion[];
  /** The occurrences whose rows are out of date, and take no second click. */
  readonly busyKeys: readonly string[];
}

const initialState: SchedulesState = {
  viewerCount: 0,
  agenda: notLoaded,
  suggestions: [],
  busyKeys: [],
};

export const schedulesFeature = createFeature({
  name: 'schedules',
  reducer: createReducer(
    initialState,
    on(AgendaActions.shown, (state): SchedulesState => ({ ...state, viewerCount: state.viewerCount + 1 })),
    on(AgendaActions.hidden, (state): SchedulesState =>
      state.viewerCount > 1 ? { ...state, viewerCount: state.viewerCount - 1 } : initialState,
    ),
    on(AgendaActions.retried, (state): SchedulesState => ({ ...state, agenda: notLoaded })),
    on(SchedulesApiActions.loaded, (state, { agenda }): SchedulesState => ({
      ...state,
      agenda: loaded(agenda),
      busyKeys: [],
    })),
    on(SchedulesApiActions.loadFailed, (state, { problem }): SchedulesState => ({
      ...state,
      agenda: failed(problem, state.agenda),
    })),
    on(SchedulesApiActions.suggestionsLoaded, (state, { suggestions }): SchedulesState => ({
      ...state,
      suggestions,
    })),
    on(...ROW_WRITES, (state, { occurrence }): SchedulesState => ({
      ...state,
      busyKeys: [...state.busyKeys, keyOf(occurrence)],
    })),
    on(WriteActions.failed, (state): SchedulesState => ({ ...state, busyKeys: [] })),
  ),
});
