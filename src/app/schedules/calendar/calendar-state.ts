import type { CalendarMonth } from '@contract/schedules';
import { createFeature, createReducer, on } from '@ngrx/store';
import { failed, type Loadable, loaded, notLoaded } from '../../book/loadable';
import { CalendarActions, SchedulesApiActions } from '../state/schedules-actions';

interface CalendarState {
  readonly calendar: Loadable<CalendarMonth>;
}

const initialState: CalendarState = { calendar: notLoaded };

export const calendarFeature = createFeature({
  name: 'billCalendar',
  reducer: createReducer(
    initialState,
    on(
      CalendarActions.opened,
      CalendarActions.retried,
      CalendarActions.closed,
      (): CalendarState => initialState,
    ),
    on(SchedulesApiActions.calendarLoaded, (_state, { calendar }): CalendarState => ({
      calendar: loaded(calendar),
    })),
    on(SchedulesApiActions.calendarFailed, (_state, { problem }): CalendarState => ({
      calendar: failed(problem),
    })),
  ),
});
