import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type {
  AccountOrder,
  AccountPatch,
  Closing,
  ClosingPlan,
  NewAccount,
  NewRealAccount,
  RealAccountPatch,
} from '@contract/accounts';
import type { EntryPreview } from '@contract/entries';
import type { Money } from '@contract/money';
import type { Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';

@Injectable({ providedIn: 'root' })
export class AccountsClient {
  private readonly http = inject(HttpClient);

  addRealAccount(realAccount: NewRealAccount): WriteRequest {
    return this.write('POST', '/api/real-accounts', realAccount);
  }

  editRealAccount(id: number, patch: RealAccountPatch): WriteRequest {
    return this.write('PATCH', `/api/real-accounts/${id}`, patch);
  }

  revalue(id: number, value: Money): WriteRequest {
    return this.write('POST', `/api/real-accounts/${id}/valuations`, { value });
  }

  closingPlan(id: number): Observable<ClosingPlan> {
    return this.http.get<ClosingPlan>(`/api/accounts/${id}/close`);
  }

  deleteRealAccount(id: number): WriteRequest {
    return this.write('DELETE', `/api/real-accounts/${id}`);
  }

  addPot(pot: NewAccount): WriteRequest {
    return this.write('POST', '/api/accounts', pot);
  }

  edit(id: number, patch: AccountPatch): WriteRequest {
    return this.write('PATCH', `/api/accounts/${id}`, patch);
  }

  delete(id: number): WriteRequest {
    return this.write('DELETE', `/api/accounts/${id}`);
  }

  arrange(order: AccountOrder): WriteRequest {
    return this.write('PUT', '/api/account-order', order);
  }

  close(id: number, closing: Closing): WriteRequest {
    return this.write('POST', `/api/accounts/${id}/close`, closing);
  }

  previewClosing(id: number, closing: Closing): Observable<EntryPreview> {
    return this.http.post<EntryPreview>(`/api/accounts/${id}/close/preview`, closing);
  }

  private write(method: string, url: string, body?: object): WriteRequest {
    return this.http.request(method, url, { body, ...WITH_HEADERS });
  }
}
