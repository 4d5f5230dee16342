import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { BalanceHistory, HistoryQuery } from '@contract/book';
import { daysBetween, type IsoDate } from '@contract/dates';
import { map, type Observable, of, switchMap } from 'rxjs';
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

  history(owner: BalanceOwner, { from, to }: DateRange): Observable<BalanceHistory> {
    const read = (params: Record<string, string>): Observable<BalanceHistory> =>
      this.http.get<BalanceHistory>(`/api/${owner}/history`, { params });
    if (from !== null) {
      return read({ from, to, interval: intervalFor(from, to) }).pipe(
        switchMap((history) => {
          const start = history.points.findIndex(({ balance }) => balance !== 0);
          const lastZero = history.points[start - 1];
          if (!lastZero) return of(history);
          // Leading zeros are cut off, unless an earlier month has entries. In that case the
          // account was just empty.
          return read({ to: lastZero.date, interval: 'month' }).pipe(
            map((months) =>
              months.points.length > 1 ? history : { ...history, points: history.points.slice(start) },
            ),
          );
        }),
      );
    }

    // For "all time" the length of the history is not known yet, so read by month first, and then
    // pick the interval.
    return read({ to, interval: 'month' }).pipe(
      switchMap((months) => {
        const interval = intervalFor(months.points[0]?.date ?? to, to);
        return interval === 'month' ? of(months) : read({ to, interval });
      }),
    );
  }
}
