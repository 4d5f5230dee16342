export { handOverSchedules, readSchedulesUsing } from './hand-over.js';
export { effectOfOccurrence } from './outcome.js';
export { presentOccurrence, presentSchedule } from './present.js';
export { readTimetable, readTimetables } from './read-timetables.js';
export { findRepeat, type Repeat } from './repeats.js';
export { markRecorded, readOccurrence, recordAutomatically, recordOccurrence } from './save-occurrence.js';
export { createSchedule, updateSchedule } from './save-schedule.js';
export { seriesKey } from './suggestions.js';
export { netOf } from './template.js';
export {
  earliestFirst,
  keyOfOccurrence,
  type OccurrenceKey,
  occurrenceOf,
  openOccurrences,
  type PendingOccurrence,
  type Timetable,
} from './timetable.js';
