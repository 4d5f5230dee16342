import { HttpClient } from '@angular/common/http';
import { inject, Injectable, InjectionToken, signal } from '@angular/core';
import type { Rate, RateOverview, RatePage, RateSource, RateUpdate } from '@contract/rates';
import { forkJoin, type Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';
import type { LoadedRates, RateView } from './rates-actions';

export const RATES_PER_PAGE = 20;

/** The file that the user has chosen. It is no plain data, so it stays out of the store. */
export const RATE_FILE = new InjectionToken('RATE_FILE', { factory: () => signal<File | null>(null) });

@Injectable({ providedIn: 'root' })
export class RatesClient {
  private readonly http = inject(HttpClient);

  load({ currency, offset }: RateView): Observable<LoadedRates> {
    return forkJoin({
      overview: this.http.get<RateOverview>('/api/rates'),
      page: this.http.get<RatePage>(`/api/rates/${currency}`, { params: { offset, limit: RATES_PER_PAGE } }),
    });
  }

  set({ currency, date, rate }: Omit<Rate, 'origin'>): WriteRequest {
    return this.http.put(`/api/rates/${currency}/${date}`, { rate }, WITH_HEADERS);
  }

  remove({ currency, date }: Rate): WriteRequest {
    return this.http.delete(`/api/rates/${currency}/${date}`, WITH_HEADERS);
  }

  setSource(source: RateSource | null): WriteRequest {
    return source
      ? this.http.put('/api/rate-source', source, WITH_HEADERS)
      : this.http.delete('/api/rate-source', WITH_HEADERS);
  }

  fetch(): WriteRequest<RateUpdate> {
    return this.http.post<RateUpdate>('/api/rates/fetch', {}, WITH_HEADERS);
  }

  upload(file: File | null): WriteRequest<RateUpdate> {
    return this.http.post<RateUpdate>('/api/rates/file', file, {
      ...WITH_HEADERS,
      headers: { 'Content-Type': 'application/octet-stream' },
    });
  }
}
