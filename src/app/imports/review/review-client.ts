import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Account } from '@contract/accounts';
import type { BulkEdit } from '@contract/entries';
import type { ReviewList, TransferConversion } from '@contract/imports';
import type { LogSummary } from '@contract/log';
import { map, type Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';

const LISTED_ROWS = 100;

@Injectable({ providedIn: 'root' })
export class ReviewClient {
  private readonly http = inject(HttpClient);

  list(): Observable<ReviewList> {
    return this.http.get<ReviewList>('/api/imports/review', { params: { limit: LISTED_ROWS } });
  }

  count(): Observable<number> {
    return this.http
      .get<LogSummary>('/api/entries/summary', { params: { needsReview: true } })
      .pipe(map(({ count }) => count));
  }

  edit(edit: BulkEdit): WriteRequest {
    return this.http.post('/api/entries/bulk-edit', edit, WITH_HEADERS);
  }

  turnIntoTransfer(id: number, conversion: TransferConversion): WriteRequest {
    return this.http.post(`/api/entries/${id}/turn-into-transfer`, conversion, WITH_HEADERS);
  }

  addPot(name: string): Observable<Account> {
    return this.http.post<Account>('/api/accounts', { name });
  }
}
