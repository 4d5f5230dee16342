import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Entry, NewSettlingTransfer } from '@contract/entries';
import type { Count } from '@contract/fields';
import type { CardBill } from '@contract/forecast';
import type {
  CardCover,
  SettlementDetails,
  TransfersDone,
  WaitingTransferPage,
  WaitingTransferQuery,
} from '@contract/settlements';
import type { Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';

@Injectable({ providedIn: 'root' })
export class SettlementsClient {
  private readonly http = inject(HttpClient);

  settlements(): Observable<SettlementDetails[]> {
    return this.http.get<SettlementDetails[]>('/api/settlements/details');
  }

  waitingTransfers(params: Required<WaitingTransferQuery>): Observable<WaitingTransferPage> {
    return this.http.get<WaitingTransferPage>('/api/waiting-transfers', { params });
  }

  cover(cardId: number): Observable<CardCover> {
    return this.http.get<CardCover>(`/api/real-accounts/${cardId}/cover`);
  }

  bill(cardId: number): Observable<CardBill> {
    return this.http.get<CardBill>(`/api/real-accounts/${cardId}/bill`);
  }

  record(transfer: NewSettlingTransfer): WriteRequest<Entry> {
    return this.http.post<Entry>('/api/bank-transfers', transfer, WITH_HEADERS);
  }

  clear(done: TransfersDone): WriteRequest<Count> {
    return this.http.post<Count>('/api/waiting-transfers/clear', done, WITH_HEADERS);
  }
}
