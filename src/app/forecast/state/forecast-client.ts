import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { BalanceHistory } from '@contract/book';
import type { Outlook } from '@contract/forecast';
import type { Observable } from 'rxjs';
import type { BalanceOwner } from '../../book/graph/history-client';

@Injectable({ providedIn: 'root' })
export class ForecastClient {
  private readonly http = inject(HttpClient);

  /** The year ahead. */
  forecast(owner: BalanceOwner): Observable<BalanceHistory> {
    return this.http.get<BalanceHistory>(`/api/${owner}/forecast`);
  }

  outlook(): Observable<Outlook> {
    return this.http.get<Outlook>('/api/book/outlook');
  }
}
