import { inject } from '@angular/core';
import { dateIn } from '@contract/dates';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store } from '@ngrx/store';
import {
  catchError,
  concatMap,
  debounceTime,
  EMPTY,
  exhaustMap,
  filter,
  from,
  fromEvent,
  interval,
  map,
  merge,
  switchMap,
  takeUntil,
  timer,
} from 'rxjs';
import { BookActions, WriteActions } from '../book-actions';
import { bookFeature } from '../book-state';
import { LastSeen } from './last-seen';
import { Outbox } from './outbox';
import { OutboxSender } from './outbox-sender';

/** On a weak link, the book as it was last seen is better than an empty page. */
const START_PATIENCE_MS = 3000;
const SNAPSHOT_PAUSE_MS = 1000;
const SEND_EVERY_MS = 1000;

export const readOutbox = createEffect(
  (actions$ = inject(Actions), outbox = inject(Outbox)) =>
    actions$.pipe(
      ofType(BookActions.opened),
      concatMap(() => outbox.read()),
    ),
  { functional: true, dispatch: false },
);

/** Only with a service worker can the app open without its server, so only then is the book kept on the device. */
export const takeSnapshots = createEffect(
  (actions$ = inject(Actions), store = inject(Store), lastSeen = inject(LastSeen)) =>
    'serviceWorker' in navigator
      ? merge(
          actions$.pipe(ofType(BookActions.loaded)),
          fromEvent(navigator.serviceWorker, 'controllerchange'),
        ).pipe(
          debounceTime(SNAPSHOT_PAUSE_MS),
          concatLatestFrom(() => store.select(bookFeature.selectBookState)),
          switchMap(([, { book, accounts, realAccounts, bookProblem }]) =>
            book && !bookProblem && navigator.serviceWorker.controller
              ? from(lastSeen.take({ book, accounts, realAccounts })).pipe(catchError(() => EMPTY))
              : EMPTY,
          ),
        )
      : EMPTY,
  { functional: true, dispatch: false },
);

/** Without the server, the device says which day it is, so that new entries get the right one. */
export const goOnOffline = createEffect(
  (actions$ = inject(Actions), store = inject(Store), lastSeen = inject(LastSeen)) =>
    merge(
      actions$.pipe(
        ofType(BookActions.loadFailed),
        filter(({ problem }) => problem.code === 'unavailable'),
      ),
      actions$.pipe(
        ofType(BookActions.opened),
        switchMap(() =>
          timer(START_PATIENCE_MS).pipe(
            takeUntil(actions$.pipe(ofType(BookActions.loaded, BookActions.loadFailed))),
          ),
        ),
      ),
    ).pipe(
      switchMap(() => from(lastSeen.recall()).pipe(takeUntil(actions$.pipe(ofType(BookActions.loaded))))),
      concatLatestFrom(() => store.select(bookFeature.selectBookState)),
      concatMap(([recalled, { book, accounts, realAccounts }]) => {
        const contents = book ? { book, accounts, realAccounts } : recalled;
        const today = contents && dateIn(contents.book.timeZone, new Date());
        if (!contents || !today || today === book?.today) return [];
        lastSeen.isInUse = true;
        return [BookActions.recalled({ ...contents, book: { ...contents.book, today } })];
      }),
    ),
  { functional: true },
);

export const readAgainOnceBack = createEffect(
  (actions$ = inject(Actions), lastSeen = inject(LastSeen)) =>
    actions$.pipe(
      ofType(BookActions.loaded),
      filter(() => lastSeen.isInUse),
      map(() => {
        lastSeen.isInUse = false;
        return BookActions.changed();
      }),
    ),
  { functional: true },
);

export const sendWaiting = createEffect(
  (store = inject(Store), outbox = inject(Outbox), sender = inject(OutboxSender)) =>
    interval(SEND_EVERY_MS).pipe(
      filter(() => outbox.entries().some(({ refusal }) => refusal === undefined)),
      concatLatestFrom(() => store.select(bookFeature.selectBookState)),
      filter(
        ([, { book, bookProblem, signInRequired }]) =>
          book !== null && bookProblem === null && !signInRequired,
      ),
      exhaustMap(() => from(sender.sendAll()).pipe(catchError(() => EMPTY))),
      filter(({ entries, receipts }) => entries + receipts > 0),
      map(({ entries }) =>
        entries > 0
          ? WriteActions.saved({
              message: `Saved ${plural(entries, 'transaction')} that had waited`,
              changeId: null,
            })
          : BookActions.changed(),
      ),
    ),
  { functional: true },
);
