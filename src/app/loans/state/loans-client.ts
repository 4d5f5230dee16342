import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Loan, Payoff } from '@contract/loans';
import type { Money } from '@contract/money';
import type { Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';

@Injectable({ providedIn: 'root' })
export class LoansClient {
  private readonly http = inject(HttpClient);

  payoff(id: number, extra: Money): Observable<Payoff> {
    return this.http.get<Payoff>(`/api/real-accounts/${id}/payoff`, { params: { extra } });
  }

  /** Null removes the terms. */
  setTerms(id: number, loan: Loan | null): WriteRequest {
    return this.http.request(loan ? 'PUT' : 'DELETE', `/api/real-accounts/${id}/loan`, {
      body: loan,
      ...WITH_HEADERS,
    });
  }
}
