import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { DuplicateList } from '@contract/duplicates';
import type { Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';
import type { PairKey } from '../pairs';

function occurrenceUrl({ scheduleId, scheduledOn }: Exclude<PairKey['other'], number>): string {
  return `/api/schedules/${scheduleId}/occurrences/${scheduledOn}`;
}

@Injectable({ providedIn: 'root' })
export class DuplicatesClient {
  private readonly http = inject(HttpClient);

  list(): Observable<DuplicateList> {
    return this.http.get<DuplicateList>('/api/duplicates');
  }

  merge({ entryId, other }: PairKey, confirm: boolean): WriteRequest {
    return typeof other === 'number'
      ? this.http.post(`/api/entries/${entryId}/merge`, { otherId: other, confirm }, WITH_HEADERS)
      : this.http.post(`${occurrenceUrl(other)}/merge`, { entryId }, WITH_HEADERS);
  }

  keepBoth({ entryId, other }: PairKey): WriteRequest {
    return typeof other === 'number'
      ? this.http.post(`/api/entries/${entryId}/keep-both`, { otherId: other }, WITH_HEADERS)
      : this.http.post(`${occurrenceUrl(other)}/keep-both`, { entryId }, WITH_HEADERS);
  }
}
