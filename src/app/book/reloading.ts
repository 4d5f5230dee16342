import { inject, type Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { Actions, ofType } from '@ngrx/effects';
import type { Action, ActionCreator } from '@ngrx/store';
import {
  catchError,
  distinctUntilChanged,
  EMPTY,
  filter,
  map,
  type Observable,
  of,
  scan,
  startWith,
  switchMap,
  takeUntil,
} from 'rxjs';
import { BookActions } from './book-actions';
import { failed, type Loadable, loaded, notLoaded } from './loadable';
import { toProblem } from './problem';

/** The actions that say when a page, or a part of a page, opens and closes. */
interface ViewEvents<Opening extends Action> {
  readonly opened: { (...details: never[]): Opening; readonly type: string };
  readonly closed: ActionCreator;
  readonly retried?: ActionCreator;
}

/** Emits at once, after each change to the book, and at each of the other actions. */
function nowAndOnChange(actions$: Observable<Action>, ...others: ActionCreator[]): Observable<unknown> {
  return actions$.pipe(ofType(BookActions.changed, ...others), startWith(null));
}

/** Loads when a view opens, and again whenever the book changes, until it closes: effects outlive their page. */
export function loadWhileOpen<Opening extends Action>(
  actions$: Observable<Action>,
  { opened, closed, retried }: ViewEvents<Opening>,
  load: (opening: Opening) => Observable<Action>,
): Observable<Action> {
  return actions$.pipe(
    filter((action): action is Opening => action.type === opened.type),
    switchMap((opening) =>
      nowAndOnChange(actions$, ...(retried ? [retried] : [])).pipe(
        switchMap(() => load(opening)),
        takeUntil(actions$.pipe(ofType(closed))),
      ),
    ),
  );
}

/**
 * Like `loadWhileOpen`, for data that several components show at once. They share one load
 * until the last closes.
 */
export function loadWhileViewed(
  actions$: Observable<Action>,
  { viewerCount$, retried }: { readonly viewerCount$: Observable<number>; readonly retried?: ActionCreator },
  load: () => Observable<Action>,
): Observable<Action> {
  return viewerCount$.pipe(
    map((count) => count > 0),
    distinctUntilChanged(),
    switchMap((isViewed) =>
      isViewed ? nowAndOnChange(actions$, ...(retried ? [retried] : [])).pipe(switchMap(load)) : EMPTY,
    ),
  );
}

/** For a component's own small reading, which no other needs and which therefore stays out of the store. */
export function readingOf<Value>(load: () => Observable<Value>): Signal<Loadable<Value>> {
  return toSignal(
    nowAndOnChange(inject(Actions)).pipe(
      switchMap(() =>
        load().pipe(
          map((value) => loaded(value)),
          catchError((error: unknown) => of(failed<Value>(toProblem(error)))),
        ),
      ),
      scan((previous, latest) => (latest.problem ? failed(latest.problem, previous) : latest)),
    ),
    { initialValue: notLoaded },
  );
}
