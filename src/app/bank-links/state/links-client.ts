import { HttpClient } from '@angular/common/http';
import { DOCUMENT, inject, Injectable } from '@angular/core';
import type {
  AccountChoices,
  BankLink,
  BankList,
  ConsentRequest,
  ConsentStart,
  FetchResult,
  LinkAccess,
} from '@contract/bank-links';
import type { Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';

const PATH = '/api/bank-links';

@Injectable({ providedIn: 'root' })
export class LinksClient {
  private readonly http = inject(HttpClient);

  /** Where a bank should send the user back to. */
  readonly returnUrl = new URL('/settings/banks', inject(DOCUMENT).location.origin).href;

  list(): Observable<BankLink[]> {
    return this.http.get<BankLink[]>(PATH);
  }

  link(access: LinkAccess, id: number | undefined): WriteRequest {
    return id === undefined
      ? this.http.post(PATH, access, WITH_HEADERS)
      : this.http.put(`${PATH}/${id}/access`, access, WITH_HEADERS);
  }

  unlink(id: number): WriteRequest {
    return this.http.delete(`${PATH}/${id}`, WITH_HEADERS);
  }

  attach(id: number, choices: AccountChoices): Observable<BankLink> {
    return this.http.patch<BankLink>(`${PATH}/${id}`, choices);
  }

  fetch(id: number): WriteRequest<FetchResult> {
    return this.http.post<FetchResult>(`${PATH}/${id}/fetch`, {}, WITH_HEADERS);
  }

  banks(id: number, country: string): Observable<BankList> {
    return this.http.post<BankList>(`${PATH}/${id}/banks`, { country });
  }

  beginConsent(id: number, bank: ConsentRequest['bank']): Observable<ConsentStart> {
    return this.http.post<ConsentStart>(`${PATH}/${id}/consent`, { bank, returnUrl: this.returnUrl });
  }

  endConsent(address: string): WriteRequest<BankLink> {
    return this.http.post<BankLink>(`${PATH}/consent`, { address }, WITH_HEADERS);
  }
}
