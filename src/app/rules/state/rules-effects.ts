import type { HttpResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import type { Rule } from '@contract/rules';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import { catchError, concatMap, forkJoin, map, of, switchMap, takeUntil } from 'rxjs';
import { saved, UndoActions, WriteActions } from '../../book/book-actions';
import { answerForm } from '../../book/forms/answer-form';
import { catchProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import { queueWrite } from '../../book/saving/write-queue';
import { writeEach } from '../../book/saving/writes';
import { RuleFormActions, RuleOfferActions, RulesApiActions, RulesPageActions } from './rules-actions';
import { RulesClient } from './rules-client';

function announce(response: HttpResponse<Rule>): Action[] {
  return response.body
    ? [RulesApiActions.saved({ id: response.body.id }), saved(response, 'Saved the rule')]
    : [];
}

export const loadRules = createEffect(
  (actions$ = inject(Actions), client = inject(RulesClient)) =>
    loadWhileOpen(actions$, RulesPageActions, () =>
      forkJoin({ rules: client.rules(), suggestions: client.suggestions() }).pipe(
        map((lists) => RulesApiActions.loaded(lists)),
        catchProblem(RulesApiActions.loadFailed),
      ),
    ),
  { functional: true },
);

export const loadOffer = createEffect(
  (actions$ = inject(Actions), client = inject(RulesClient)) =>
    actions$.pipe(
      ofType(RuleOfferActions.rowCorrected),
      switchMap(({ entryId }) =>
        client.suggestions({ entryId }).pipe(
          map(([suggestion]) => suggestion?.rule ?? null),
          catchError(() => of(null)),
          takeUntil(actions$.pipe(ofType(RuleOfferActions.dismissed, UndoActions.reverted))),
        ),
      ),
      map((rule) => RulesApiActions.offerLoaded({ rule })),
    ),
  { functional: true },
);

export const saveForm = createEffect(
  (actions$ = inject(Actions), client = inject(RulesClient)) =>
    actions$.pipe(
      ofType(RuleFormActions.submitted),
      queueWrite((request) => client.save(request.rule, request.id).pipe(answerForm(request, announce))),
    ),
  { functional: true },
);

export const addSuggested = createEffect(
  (actions$ = inject(Actions), client = inject(RulesClient)) =>
    actions$.pipe(
      ofType(RuleOfferActions.accepted, RulesPageActions.suggestionTaken),
      queueWrite(({ rule }) =>
        client.save(rule).pipe(concatMap(announce), catchProblem(WriteActions.failed)),
      ),
    ),
  { functional: true },
);

export const deleteRule = createEffect(
  (actions$ = inject(Actions), client = inject(RulesClient)) =>
    actions$.pipe(
      ofType(RulesPageActions.deleted),
      writeEach(({ id }) => [client.delete(id), 'Deleted the rule']),
    ),
  { functional: true },
);
