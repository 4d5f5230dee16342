import { HttpClient, type HttpResponse } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Entry, NewBankTransfer } from '@contract/entries';
import type { Count } from '@contract/fields';
import type { CardCover, SettlementDetails, TransfersDone, WaitingTransferPage } from '@contract/settlements';
import type { Observable } from 'rxjs';

@Injectable({ providedIn: 'root' })
export class SettlementsClient {
  private readonly http = inject(HttpClient);

  settlements(): Observable<SettlementDetails[]> {
    return this.http.get<SettlementDetails[]>('/api/settlements/details');
  }

  waitingTransfers(offset: number, limit: number): Observable<WaitingTransferPage> {
    return this.http.get<WaitingTransferPage>('/api/waiting-transfers', { params: { offset, limit } });
  }

  cover(cardId: number): Observable<CardCover> {
    return this.http.get<CardCover>(`/api/real-accounts/${cardId}/cover`);
  }

  record(transfer: NewBankTransfer): Observable<HttpResponse<Entry>> {
    return this.http.post<Entry>('/api/bank-transfers', transfer, { observe: 'response' });
  }

  clear(done: TransfersDone): Observable<HttpResponse<Count>> {
    return this.http.post<Count>('/api/waiting-transfers/clear', done, { observe: 'response' });
  }
}
