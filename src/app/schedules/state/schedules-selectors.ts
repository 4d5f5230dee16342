import { MAX_DATE } from '@contract/limits';
import type { Occurrence, Schedule } from '@contract/schedules';
import { createSelector } from '@ngrx/store';
import { selectToday } from '../../book/book-state';
import { schedulesFeature } from './schedules-state';

const selectOccurrences = createSelector(
  schedulesFeature.selectAgenda,
  ({ value }): readonly Occurrence[] => value?.occurrences ?? [],
);

/** By their next date. What has happened once and for all is in the log, and left out here. */
export const selectSchedules = createSelector(schedulesFeature.selectAgenda, ({ value }): Schedule[] =>
  (value?.schedules ?? [])
    .filter(({ every, next }) => every !== null || next !== null)
    .sort((a, b) => (a.next?.date ?? MAX_DATE).localeCompare(b.next?.date ?? MAX_DATE)),
);

export const selectDue = createSelector(selectOccurrences, selectToday, (occurrences, today) =>
  occurrences.filter(({ date, skipped }) => date <= today && !skipped),
);

export const selectComing = createSelector(selectOccurrences, selectToday, (occurrences, today) =>
  occurrences.filter(({ date, skipped }) => date > today || skipped),
);

/** One for each schedule that waits for a click, or that could not be recorded. */
export const selectNeedingUser = createSelector(selectSchedules, selectToday, (schedules, today) =>
  schedules
    .flatMap(({ next }) => next ?? [])
    .filter(({ obstacle, automatic, date }) => obstacle !== null || (!automatic && date <= today)),
);
