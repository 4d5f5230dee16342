import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { BalanceHistory } from '@contract/book';
import type { Outlook } from '@contract/forecast';
import type { Observable } from 'rxjs';

@Injectable({ providedIn: 'root' })
export class ForecastClient {
  private readonly http = inject(HttpClient);

  /** The year ahead of one account, or with null of the whole book. */
  forecast(accountId: number | null): Observable<BalanceHistory> {
    const subject = accountId === null ? 'book' : `accounts/${accountId}`;
    return this.http.get<BalanceHistory>(`/api/${subject}/forecast`);
  }

  outlook(): Observable<Outlook> {
    return this.http.get<Outlook>('/api/book/outlook');
  }
}
