import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { IsoDate } from '@contract/dates';
import type { Entry } from '@contract/entries';
import { MAX_PAGE_SIZE } from '@contract/limits';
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
import { forkJoin, type Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';
import type { Agenda } from './schedules-actions';

function urlOf({ scheduleId, scheduledOn }: Occurrence): string {
  return `/api/schedules/${scheduleId}/occurrences/${scheduledOn}`;
}

@Injectable({ providedIn: 'root' })
export class SchedulesClient {
  private readonly http = inject(HttpClient);

  agenda(to: IsoDate): Observable<Agenda> {
    return forkJoin({
      schedules: this.http.get<Schedule[]>('/api/schedules'),
      occurrences: this.http.get<Occurrence[]>('/api/occurrences', { params: { to, limit: MAX_PAGE_SIZE } }),
    });
  }

  calendar(month: string): Observable<CalendarMonth> {
    return this.http.get<CalendarMonth>(`/api/calendar/${month}`);
  }

  suggestions(): Observable<ScheduleSuggestion[]> {
    return this.http.get<ScheduleSuggestion[]>('/api/schedules/suggestions');
  }

  entry(id: number): Observable<Entry> {
    return this.http.get<Entry>(`/api/entries/${id}`);
  }

  add(schedule: NewSchedule): WriteRequest {
    return this.http.post('/api/schedules', schedule, WITH_HEADERS);
  }

  edit(id: number, patch: SchedulePatch): WriteRequest {
    return this.http.patch(`/api/schedules/${id}`, patch, WITH_HEADERS);
  }

  delete(id: number): WriteRequest {
    return this.http.delete(`/api/schedules/${id}`, WITH_HEADERS);
  }

  change(occurrence: Occurrence, patch: OccurrencePatch): WriteRequest {
    return this.http.patch(urlOf(occurrence), patch, WITH_HEADERS);
  }

  record(occurrence: Occurrence, recording: Recording): WriteRequest {
    return this.http.post(`${urlOf(occurrence)}/record`, recording, WITH_HEADERS);
  }
}
