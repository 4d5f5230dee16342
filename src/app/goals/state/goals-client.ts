import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { FundingPreview, FundingPreviewRequest, Goal, GoalTerms, NewFunding } from '@contract/goals';
import type { Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';

@Injectable({ providedIn: 'root' })
export class GoalsClient {
  private readonly http = inject(HttpClient);

  list(): Observable<Goal[]> {
    return this.http.get<Goal[]>('/api/goals');
  }

  set(accountId: number, terms: GoalTerms): WriteRequest {
    return this.http.put(`/api/accounts/${accountId}/goal`, terms, WITH_HEADERS);
  }

  remove(accountId: number): WriteRequest {
    return this.http.delete(`/api/accounts/${accountId}/goal`, WITH_HEADERS);
  }

  previewFunding(request: FundingPreviewRequest): Observable<FundingPreview> {
    return this.http.post<FundingPreview>('/api/fundings/preview', request);
  }

  fund(funding: NewFunding): WriteRequest {
    return this.http.post('/api/fundings', funding, WITH_HEADERS);
  }
}
