import type { Occurrence, Schedule } from '../../contract/schedules.js';
import type { RatedLedger } from '../../ledger/rates/rates.js';
import { effectOfOccurrence } from './outcome.js';
import { openOccurrences, type PendingOccurrence, type Timetable } from './timetable.js';

export function presentSchedule(ledger: RatedLedger, timetable: Timetable): Schedule {
  const [next] = openOccurrences([timetable], { limit: 1 });
  return { ...timetable.schedule, next: next ? presentOccurrence(ledger, next) : null };
}

// The obstacle is worked out and not stored, so it is gone as soon as its cause is.
export function presentOccurrence(ledger: RatedLedger, occurrence: PendingOccurrence): Occurrence {
  return { ...occurrence, obstacle: effectOfOccurrence(ledger, occurrence).obstacle };
}
