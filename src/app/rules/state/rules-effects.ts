import type { HttpResponse } from '@angular/common/http';
import { inject } from '@angular/core';
import type { Rule } from '@contract/rules';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { Store, type Action } from '@ngrx/store';
import { catchError, concatMap, EMPTY, forkJoin, map, of, switchMap } from 'rxjs';
import { BookActions, saved, WriteActions } from '../../book/book-actions';
import { toProblem } from '../../book/problem';
import { RuleFormActions, RuleOfferActions, RulesApiActions, RulesPageActions } from './rules-actions';
import { RulesClient } from './rules-client';
import { rulesFeature } from './rules-state';

function announce(response: HttpResponse<Rule>): Action[] {
  return response.body
    ? [RulesApiActions.saved({ id: response.body.id }), saved(response, 'Saved the rule')]
    : [];
}

export const loadRules = createEffect(
  (actions$ = inject(Actions), store = inject(Store), client = inject(RulesClient)) =>
    actions$.pipe(
      ofType(RulesPageActions.opened, RulesPageActions.closed, BookActions.changed),
      concatLatestFrom(() => store.select(rulesFeature.selectIsOpen)),
      switchMap(([, isOpen]) =>
        isOpen
          ? forkJoin({ rules: client.rules(), suggestions: client.suggestions() }).pipe(
              map((lists) => RulesApiActions.loaded(lists)),
              catchError((error: unknown) => of(RulesApiActions.loadFailed({ problem: toProblem(error) }))),
            )
          : EMPTY,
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
      concatMap(({ id, rule }) =>
        client.save(rule, id).pipe(
          concatMap(announce),
          catchError((error: unknown) => of(RulesApiActions.formRefused({ problem: toProblem(error) }))),
        ),
      ),
    ),
  { functional: true },
);

export const addSuggested = createEffect(
  (actions$ = inject(Actions), client = inject(RulesClient)) =>
    actions$.pipe(
      ofType(RuleOfferActions.accepted, RulesPageActions.suggestionTaken),
      concatMap(({ rule }) =>
        client.save(rule).pipe(
          concatMap(announce),
          catchError((error: unknown) => of(WriteActions.failed({ problem: toProblem(error) }))),
        ),
      ),
    ),
  { functional: true },
);

export const deleteRule = createEffect(
  (actions$ = inject(Actions), client = inject(RulesClient)) =>
    actions$.pipe(
      ofType(RulesPageActions.deleted),
      concatMap(({ id }) =>
        client.delete(id).pipe(
          map((response) => saved(response, 'Deleted the rule')),
          catchError((error: unknown) => of(WriteActions.failed({ problem: toProblem(error) }))),
        ),
      ),
    ),
  { functional: true },
);
