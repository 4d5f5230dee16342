import { inject } from '@angular/core';
import { MAX_BATCH_SIZE, MAX_PAGE_SIZE } from '@contract/limits';
import type { LogRow } from '@contract/log';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store } from '@ngrx/store';
import {
  concat,
  concatMap,
  distinctUntilChanged,
  EMPTY,
  forkJoin,
  map,
  type Observable,
  of,
  reduce,
  switchMap,
  takeUntil,
  timer,
} from 'rxjs';
import { BookActions, NoticeActions, WriteActions } from '../../../book/book-actions';
import { catchProblem } from '../../../book/problem';
import { EntryClient } from '../../entries/entry-client';
import type { LogQuery } from '../../entries/log-filter';
import { LogActions, LogApiActions } from './log-actions';
import { integers, PAGE_SIZE, type Pages } from './log-pages';
import { logFeature } from './log-state';

// Dragging the scrollbar passes over pages that nobody will read.
const SCROLL_PAUSE_MS = 30;

function fetchPages(client: EntryClient, filter: LogQuery, numbers: readonly number[]): Observable<Pages> {
  return forkJoin(
    Object.fromEntries(numbers.map((page) => [page, client.rows(filter, page * PAGE_SIZE, PAGE_SIZE)])),
  );
}

/** Reads the count and the rows on screen together, and then each page that scrolling calls for. */
export const loadLog = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(EntryClient)) =>
    actions$.pipe(
      ofType(LogActions.filtered, LogActions.retried, LogActions.closed, BookActions.changed),
      concatLatestFrom(() => store.select(logFeature.selectEntryLogState)),
      switchMap(([, { filter, wantedPages }]) => {
        if (!filter) return EMPTY;
        const refreshed$ = forkJoin({
          summary: client.summary(filter),
          pages: fetchPages(client, filter, wantedPages),
        });
        const scrolledTo$ = store.select(logFeature.selectMissingPages).pipe(
          distinctUntilChanged((a, b) => a.join() === b.join()),
          switchMap((missing) =>
            timer(SCROLL_PAUSE_MS).pipe(switchMap(() => fetchPages(client, filter, missing))),
          ),
        );
        return concat(
          refreshed$.pipe(map((answers) => LogApiActions.refreshed(answers))),
          scrolledTo$.pipe(map((pages) => LogApiActions.pagesLoaded({ pages }))),
        ).pipe(catchProblem(LogApiActions.loadFailed));
      }),
    ),
  { functional: true },
);

function fetchRange(
  client: EntryClient,
  filter: LogQuery,
  from: number,
  count: number,
): Observable<LogRow[]> {
  return of(...integers(0, Math.floor((count - 1) / MAX_PAGE_SIZE))).pipe(
    map((step) => step * MAX_PAGE_SIZE),
    concatMap((done) => client.rows(filter, from + done, Math.min(MAX_PAGE_SIZE, count - done))),
    reduce((all, rows) => all.concat(rows)),
  );
}

export const selectRange = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(EntryClient)) =>
    actions$.pipe(
      ofType(LogActions.rangeSelected),
      concatLatestFrom(() => [store.select(logFeature.selectFilter), store.select(logFeature.selectRows)]),
      switchMap(([{ from, to }, filter, loaded]) => {
        const count = to - from + 1;
        if (!filter || count < 1) return EMPTY;
        if (count > MAX_BATCH_SIZE) {
          return of(
            NoticeActions.shown({
              text: `Select at most ${plural(MAX_BATCH_SIZE, 'transaction')} at a time.`,
            }),
          );
        }
        const atHand = integers(from, to).flatMap((index) => loaded.get(index) ?? []);
        return (atHand.length === count ? of(atHand) : fetchRange(client, filter, from, count)).pipe(
          map((rows) => LogApiActions.rangeLoaded({ rows })),
          catchProblem(WriteActions.failed),
          takeUntil(
            actions$.pipe(ofType(LogActions.filtered, LogActions.closed, LogActions.selectionCleared)),
          ),
        );
      }),
    ),
  { functional: true },
);
