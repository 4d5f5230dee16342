import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Budget, BudgetFill, BudgetMove, FillOutcome } from '@contract/budget';
import type { Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';
import type { Assignment } from './budget-actions';

@Injectable({ providedIn: 'root' })
export class BudgetClient {
  private readonly http = inject(HttpClient);

  budget(month: string): Observable<Budget> {
    return this.http.get<Budget>(`/api/budget/${month}`);
  }

  assign({ month, pot, assigned }: Assignment): WriteRequest<Budget> {
    return this.http.put<Budget>(`/api/budget/${month}/pots/${pot.id}`, { assigned }, WITH_HEADERS);
  }

  move(month: string, move: BudgetMove): WriteRequest {
    return this.http.post(`/api/budget/${month}/moves`, move, WITH_HEADERS);
  }

  fill(month: string, fill: BudgetFill): WriteRequest<FillOutcome> {
    return this.http.post<FillOutcome>(`/api/budget/${month}/fills`, fill, WITH_HEADERS);
  }
}
