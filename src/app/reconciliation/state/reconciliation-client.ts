import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { IsoDate } from '@contract/dates';
import type { NewReconciliation, OpenRows, Reconciliation } from '@contract/reconciliation';
import type { Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';

function urlOf(realAccountId: number): string {
  return `/api/real-accounts/${realAccountId}/reconciliation`;
}

@Injectable({ providedIn: 'root' })
export class ReconciliationClient {
  private readonly http = inject(HttpClient);

  openRows(realAccountId: number, date: IsoDate, limit: number): Observable<OpenRows> {
    return this.http.get<OpenRows>(urlOf(realAccountId), { params: { date, limit } });
  }

  finish(realAccountId: number, request: NewReconciliation): WriteRequest<Reconciliation> {
    return this.http.post<Reconciliation>(urlOf(realAccountId), request, WITH_HEADERS);
  }
}
