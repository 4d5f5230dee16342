import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Forecast, ForecastBasis, Outlook } from '@contract/forecast';
import type { Observable } from 'rxjs';
import type { BalanceOwner } from '../../book/graph/history-client';

@Injectable({ providedIn: 'root' })
export class ForecastClient {
  private readonly http = inject(HttpClient);

  /** The year ahead. */
  forecast(owner: BalanceOwner, basis: ForecastBasis): Observable<Forecast> {
    return this.http.get<Forecast>(`/api/${owner}/forecast`, { params: { basis } });
  }

  outlook(): Observable<Outlook> {
    return this.http.get<Outlook>('/api/book/outlook');
  }
}
