import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { MoveInChoices, MoveInProgress, MoveInSummary } from '@contract/moving-in';
import type { Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';
import { guessCurrency } from '../../ui/fields/currencies';
import { browserTimeZone, LOCALE } from '../../ui/format/locale';

@Injectable({ providedIn: 'root' })
export class MoveInClient {
  private readonly http = inject(HttpClient);
  private readonly defaults = { defaultCurrency: guessCurrency(inject(LOCALE)), timeZone: browserTimeZone() };

  preview(file: Blob, choices: MoveInChoices): Observable<MoveInSummary> {
    return this.http.post<MoveInSummary>('/api/move-in/preview', file, this.optionsFor(choices));
  }

  moveIn(file: Blob, choices: MoveInChoices): WriteRequest<MoveInSummary> {
    return this.http.post<MoveInSummary>('/api/move-in', file, {
      ...this.optionsFor(choices),
      ...WITH_HEADERS,
    });
  }

  progress(): Observable<MoveInProgress> {
    return this.http.get<MoveInProgress>('/api/move-in/progress');
  }

  private optionsFor(choices: MoveInChoices): Record<'params' | 'headers', Record<string, string>> {
    return {
      params: { choices: JSON.stringify({ ...this.defaults, ...choices }) },
      headers: { 'Content-Type': 'application/octet-stream' },
    };
  }
}
