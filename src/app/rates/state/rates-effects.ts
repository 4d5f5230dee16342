import { inject } from '@angular/core';
import type { RateUpdate } from '@contract/rates';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { map, mergeMap } from 'rxjs';
import { saved } from '../../book/book-actions';
import { answerForm, submitEach } from '../../book/forms/answer-form';
import { catchProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import { writeEach } from '../../book/saving/writes';
import { RatesApiActions, RatesPageActions } from './rates-actions';
import { RATE_FILE, RatesClient } from './rates-client';

export const loadRates = createEffect(
  (actions$ = inject(Actions), client = inject(RatesClient)) =>
    loadWhileOpen(actions$, RatesPageActions, ({ view }) =>
      client.load(view).pipe(
        map((rates) => RatesApiActions.loaded({ rates })),
        catchProblem(RatesApiActions.loadFailed),
      ),
    ),
  { functional: true },
);

export const setRate = createEffect(
  (actions$ = inject(Actions), client = inject(RatesClient)) =>
    actions$.pipe(
      ofType(RatesPageActions.rateSet),
      submitEach(({ rate }) => [client.set(rate), `Saved the rate of ${rate.currency}`]),
    ),
  { functional: true },
);

export const removeRate = createEffect(
  (actions$ = inject(Actions), client = inject(RatesClient)) =>
    actions$.pipe(
      ofType(RatesPageActions.rateRemoved),
      writeEach(({ rate }) => [client.remove(rate), `Removed a rate of ${rate.currency}`]),
    ),
  { functional: true },
);

export const setSource = createEffect(
  (actions$ = inject(Actions), client = inject(RatesClient)) =>
    actions$.pipe(
      ofType(RatesPageActions.sourceChosen),
      submitEach(({ source }) => [
        client.setSource(source),
        source ? 'Rates are fetched from now on' : 'Rates are no longer fetched',
      ]),
    ),
  { functional: true },
);

/** Not in the queue of writes, which a slow service would hold up. No other write depends on its order. */
export const updateRates = createEffect(
  (actions$ = inject(Actions), client = inject(RatesClient), file = inject(RATE_FILE)) =>
    actions$.pipe(
      ofType(RatesPageActions.fetchRequested, RatesPageActions.fileChosen),
      mergeMap((request) =>
        (request.type === RatesPageActions.fileChosen.type ? client.upload(file()) : client.fetch()).pipe(
          answerForm(request, (response) => [saved(response, describeUpdate(response.body))]),
        ),
      ),
    ),
  { functional: true },
);

function describeUpdate(update: RateUpdate | null): string {
  const { count = 0, unpublished = [] } = update ?? {};
  const outcome = count === 0 ? 'No rate is new.' : `Saved ${plural(count, 'rate')}.`;
  return unpublished.length > 0 ? `${outcome} There are none for ${unpublished.join(', ')}.` : outcome;
}
