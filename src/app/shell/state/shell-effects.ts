import { ApplicationRef, DOCUMENT, inject, Injector } from '@angular/core';
import { Router } from '@angular/router';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store } from '@ngrx/store';
import { catchError, EMPTY, exhaustMap, filter, fromEvent, map, switchMap, take, tap } from 'rxjs';
import { spendFrom } from '../../book/accounts/money-moves';
import { BookActions, EntryEditorActions, NoticeActions } from '../../book/book-actions';
import { selectBook, selectOpenAccounts, selectSignInRequired } from '../../book/book-state';
import { withLazy } from '../../book/lazy-code';
import { onceBookIsLoaded } from '../../book/once-loaded';
import { Privacy } from '../../ui/privacy';
import { shortcutFor } from '../shortcuts';
import { ShellActions } from './shell-actions';

/** A repeated `import()` waits its turn behind the next key, while a kept promise answers before it. */
function once<Code>(load: () => Promise<Code>): () => Promise<Code> {
  let loading: Promise<Code> | undefined;
  return () => (loading ??= load());
}

const loadEditor = once(() => import('../../transactions'));
const loadDialogs = once(() => import('../dialogs/shell-dialogs'));

export const followShortcuts = createEffect(
  (document = inject(DOCUMENT), store = inject(Store)) =>
    fromEvent<KeyboardEvent>(document, 'keydown').pipe(
      concatLatestFrom(() => [store.select(selectBook), store.select(selectSignInRequired)]),
      filter(([, book, signInRequired]) => book !== null && !signInRequired),
      filter(() => !document.querySelector('.cdk-dialog-container, .cdk-menu')),
      map(([event]) => {
        const action = shortcutFor(event);
        if (action) event.preventDefault();
        return action;
      }),
      filter((action) => action !== null),
    ),
  { functional: true },
);

export const startEntry = createEffect(
  (actions$ = inject(Actions), store = inject<Store>(Store), router = inject(Router)) =>
    actions$.pipe(
      ofType(ShellActions.newEntryRequested),
      // On a slow link, the button is there before the accounts are.
      switchMap(() => onceBookIsLoaded(store)),
      concatLatestFrom(() => store.select(selectOpenAccounts)),
      map(([, accounts]) => {
        if (accounts.length === 0) {
          void router.navigate(['/accounts'], { queryParams: { add: 'account' } });
          return NoticeActions.shown({ text: 'Add an account first.' });
        }
        const shownId = Number(/^\/accounts\/(\d+)/.exec(router.url)?.[1]);
        return EntryEditorActions.opened(
          accounts.some(({ id }) => id === shownId) ? { prefill: spendFrom(shownId) } : {},
        );
      }),
    ),
  { functional: true },
);

export const openEditor = createEffect(
  (actions$ = inject(Actions), injector = inject(Injector)) =>
    actions$.pipe(
      ofType(EntryEditorActions.opened),
      exhaustMap(({ prefill }) =>
        withLazy(loadEditor, ({ openEntryEditor }) => openEntryEditor(injector, prefill)),
      ),
    ),
  { functional: true },
);

export const openShellDialog = createEffect(
  (actions$ = inject(Actions), injector = inject(Injector)) =>
    actions$.pipe(
      ofType(ShellActions.paletteOpened, ShellActions.keyListOpened, ShellActions.pageListOpened),
      exhaustMap((action) => withLazy(loadDialogs, ({ openDialogFor }) => openDialogFor(action, injector))),
    ),
  { functional: true },
);

/** People type on right after a shortcut, so its dialog is fetched as soon as the first page is whole. */
export const preloadDialogs = createEffect(
  (actions$ = inject(Actions), injector = inject(Injector)) =>
    actions$.pipe(
      ofType(BookActions.loaded),
      take(1),
      exhaustMap(() => injector.get(ApplicationRef).whenStable()),
      exhaustMap(() => Promise.all([loadEditor(), loadDialogs()])),
      catchError(() => EMPTY),
    ),
  { functional: true, dispatch: false },
);

/** The message that is showing may name an amount. */
export const togglePrivacy = createEffect(
  (actions$ = inject(Actions), privacy = inject(Privacy)) =>
    actions$.pipe(
      ofType(ShellActions.privacyToggled),
      tap(() => privacy.toggle()),
      map(() => NoticeActions.dismissed()),
    ),
  { functional: true },
);
