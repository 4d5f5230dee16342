import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { PayeePot, PayeeRenaming, PayeeTotalsPage, PayeeTotalsQuery } from '@contract/payees';
import type { Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';

@Injectable({ providedIn: 'root' })
export class PayeesClient {
  private readonly http = inject(HttpClient);

  totals(params: PayeeTotalsQuery): Observable<PayeeTotalsPage> {
    return this.http.get<PayeeTotalsPage>('/api/payees/totals', { params });
  }

  rename(renaming: PayeeRenaming): WriteRequest {
    return this.http.post('/api/payees/rename', renaming, WITH_HEADERS);
  }

  setDefaultPot(choice: PayeePot): WriteRequest {
    return this.http.put('/api/payees/default-pot', choice, WITH_HEADERS);
  }
}
