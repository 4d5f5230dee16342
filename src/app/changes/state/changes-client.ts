import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { ChangeDetails, ChangePage } from '@contract/changes';
import type { Observable } from 'rxjs';

const CHANGES_PER_PAGE = 50;
const RECORDS_PER_PAGE = 20;

@Injectable({ providedIn: 'root' })
export class ChangesClient {
  private readonly http = inject(HttpClient);

  page(cursor?: string): Observable<ChangePage> {
    return this.http.get<ChangePage>('/api/changes', {
      params: { limit: CHANGES_PER_PAGE, ...(cursor && { cursor }) },
    });
  }

  details(id: number, offset: number): Observable<ChangeDetails> {
    return this.http.get<ChangeDetails>(`/api/changes/${id}`, {
      params: { limit: RECORDS_PER_PAGE, offset },
    });
  }
}
