import { inject } from '@angular/core';
import { Router } from '@angular/router';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { tap } from 'rxjs';
import { BookActions } from '../../book/book-actions';
import { BookClient } from '../../book/book-client';
import { answerForm, submitEach } from '../../book/forms/answer-form';
import { queueWrite } from '../../book/saving/write-queue';
import { SettingsActions } from './settings-actions';

export const saveSettings = createEffect(
  (actions$ = inject(Actions), client = inject(BookClient)) =>
    actions$.pipe(
      ofType(SettingsActions.submitted),
      submitEach(({ patch }) => [client.update(patch), 'Saved the settings']),
    ),
  { functional: true },
);

export const beginBook = createEffect(
  (actions$ = inject(Actions), client = inject(BookClient), router = inject(Router)) =>
    actions$.pipe(
      ofType(SettingsActions.bookBegun),
      queueWrite((request) =>
        client.update(request.patch).pipe(
          tap(() => void router.navigate(['/accounts'], { queryParams: { add: 'account' } })),
          answerForm(request, () => [BookActions.changed()]),
        ),
      ),
    ),
  { functional: true },
);
