import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { BalanceHistory, BalancePoint, HistoryQuery } from '@contract/book';
import { daysBetween, type IsoDate } from '@contract/dates';
import { map, of, switchMap, type Observable } from 'rxjs';
import type { DateRange } from '../../ui/chart/time-frame';

/** Whose balance it is, by its path in the API. */
export type BalanceOwner = 'book' | `accounts/${number}` | `real-accounts/${number}`;

/** The finest interval that keeps a graph to about 400 points. */
function intervalFor(from: IsoDate, to: IsoDate): HistoryQuery['interval'] {
  const days = daysBetween(from, to);
  if (days <= 400) return 'day';
  return days <= 400 * 7 ? 'week' : 'month';
}

@Injectable({ providedIn: 'root' })
export class HistoryClient {
  private readonly http = inject(HttpClient);

  points(owner: BalanceOwner, { from, to }: DateRange): Observable<BalancePoint[]> {
    const url = `/api/${owner}/history`;
    const read = (params: Record<string, string>): Observable<BalancePoint[]> =>
      this.http.get<BalanceHistory>(url, { params }).pipe(map(({ points }) => points));
    if (from !== null) {
      return read({ from, to, interval: intervalFor(from, to) }).pipe(
        switchMap((points) => {
          const start = points.findIndex(({ balance }) => balance !== 0);
          const lastZero = points[start - 1];
          if (!lastZero) return of(points);
          // Zeros are left out unless an earlier month has entries: the account may just have been empty.
          return read({ to: lastZero.date, interval: 'month' }).pipe(
            map((months) => (months.length > 1 ? points : points.slice(start))),
          );
        }),
      );
    }

    // How long all time is shows only in the answer.
    return read({ to, interval: 'month' }).pipe(
      switchMap((months) => {
        const interval = intervalFor(months[0]?.date ?? to, to);
        return interval === 'month' ? of(months) : read({ to, interval });
      }),
    );
  }
}
