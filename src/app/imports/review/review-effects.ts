import { inject } from '@angular/core';
import { plural, truncate } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { catchError, concatMap, filter, map, of } from 'rxjs';
import { saved, WriteActions } from '../../book/book-actions';
import { catchProblem, toProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import { queueWrite } from '../../book/saving/write-queue';
import type { WriteRequest } from '../../book/saving/writes';
import { RuleOfferActions } from '../../rules';
import { ReviewApiActions, type ReviewDecision, ReviewPageActions } from './review-actions';
import { titleOf } from './review-choices';
import { ReviewClient } from './review-client';

const MAX_TITLE_LENGTH = 24;

export const loadList = createEffect(
  (actions$ = inject(Actions), client = inject(ReviewClient)) =>
    loadWhileOpen(actions$, { ...ReviewPageActions, retried: ReviewApiActions.decisionFailed }, () =>
      client.list().pipe(
        map((list) => ReviewApiActions.loaded({ list })),
        catchProblem(ReviewApiActions.loadFailed),
      ),
    ),
  { functional: true },
);

function save(client: ReviewClient, { entries: rows, reviewChoice }: ReviewDecision): WriteRequest {
  const entries = rows.map(({ id, version }) => ({ id, version }));
  switch (reviewChoice.kind) {
    case 'keep':
      return client.edit({ entries, needsReview: false });
    case 'pot':
      return client.edit({ entries, accountId: reviewChoice.accountId, refund: reviewChoice.refund });
    case 'newPot':
      return client
        .addPot(reviewChoice.name)
        .pipe(concatMap(({ id }) => client.edit({ entries, accountId: id })));
    case 'transfer': {
      const [{ id, version }] = rows;
      return client.turnIntoTransfer(id, {
        realAccountId: reviewChoice.realAccountId,
        oppositeId: reviewChoice.oppositeId,
        version,
      });
    }
  }
}

function describe({ entries, reviewChoice }: ReviewDecision): string {
  const title = titleOf(entries[0]);
  const short = title.length > MAX_TITLE_LENGTH ? `${truncate(title, MAX_TITLE_LENGTH).trim()}…` : title;
  const what = entries.length > 1 ? plural(entries.length, 'row') : `“${short}”`;
  if (reviewChoice.kind === 'keep') return `Marked ${what} as reviewed`;
  return reviewChoice.kind === 'transfer'
    ? `Made ${what} a transfer with ${reviewChoice.name}`
    : `Gave ${what} to ${reviewChoice.name}`;
}

export const saveDecision = createEffect(
  (actions$ = inject(Actions), client = inject(ReviewClient)) =>
    actions$.pipe(
      ofType(ReviewPageActions.decided),
      map(({ entries, reviewChoice }): ReviewDecision => ({ entries, reviewChoice })),
      queueWrite((decision) =>
        save(client, decision).pipe(
          concatMap((response) => [
            ReviewApiActions.decisionSaved(decision),
            saved(response, describe(decision)),
          ]),
          catchError((error: unknown) =>
            of(ReviewApiActions.decisionFailed(decision), WriteActions.failed({ problem: toProblem(error) })),
          ),
        ),
      ),
    ),
  { functional: true },
);

export const offerRule = createEffect(
  (actions$ = inject(Actions)) =>
    actions$.pipe(
      ofType(ReviewApiActions.decisionSaved),
      filter(({ reviewChoice }) => reviewChoice.kind === 'pot' || reviewChoice.kind === 'newPot'),
      map(({ entries: [{ id }] }) => RuleOfferActions.rowCorrected({ entryId: id })),
    ),
  { functional: true },
);
