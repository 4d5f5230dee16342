import { DOCUMENT, inject } from '@angular/core';
import type { BankLink, FetchResult } from '@contract/bank-links';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import type { Action } from '@ngrx/store';
import { endWith, map, mergeMap, tap } from 'rxjs';
import { BookActions, saved, WriteActions } from '../../book/book-actions';
import { answerForm } from '../../book/forms/answer-form';
import { catchProblem } from '../../book/problem';
import { loadWhileOpen } from '../../book/reloading';
import { queueWrite } from '../../book/saving/write-queue';
import { LinksApiActions, LinksPageActions } from './links-actions';
import { LinksClient } from './links-client';

// What waits for a provider stays out of the queue of writes, which it would hold up.

export const loadLinks = createEffect(
  (actions$ = inject(Actions), client = inject(LinksClient)) =>
    loadWhileOpen(actions$, LinksPageActions, () =>
      client.list().pipe(
        map((links) => LinksApiActions.loaded({ links })),
        catchProblem(LinksApiActions.loadFailed),
      ),
    ),
  { functional: true },
);

export const link = createEffect(
  (actions$ = inject(Actions), client = inject(LinksClient)) =>
    actions$.pipe(
      ofType(LinksPageActions.linked),
      mergeMap((request) => {
        const { access, id } = request;
        const fetchAgain =
          id !== undefined && access.provider === 'simplefin'
            ? [LinksPageActions.fetchRequested({ id })]
            : [];
        return client
          .link(access, id)
          .pipe(answerForm(request, () => [BookActions.changed(), ...fetchAgain]));
      }),
    ),
  { functional: true },
);

export const unlink = createEffect(
  (actions$ = inject(Actions), client = inject(LinksClient)) =>
    actions$.pipe(
      ofType(LinksPageActions.unlinked),
      mergeMap(({ id }) =>
        client.unlink(id).pipe(
          map((response) => saved(response, 'Unlinked. Your transactions stay.')),
          catchProblem(WriteActions.failed),
        ),
      ),
    ),
  { functional: true },
);

/** Fetches at once, since many banks give their whole history only just after the consent. */
export const attach = createEffect(
  (actions$ = inject(Actions), client = inject(LinksClient)) =>
    actions$.pipe(
      ofType(LinksPageActions.accountsChosen),
      queueWrite((request) =>
        client
          .attach(request.id, request.choices)
          .pipe(answerForm(request, (changed) => [BookActions.changed(), ...fetchIfAttached(changed)])),
      ),
    ),
  { functional: true },
);

export const fetchNow = createEffect(
  (actions$ = inject(Actions), client = inject(LinksClient)) =>
    actions$.pipe(
      ofType(LinksPageActions.fetchRequested),
      mergeMap(({ id }) =>
        client.fetch(id).pipe(
          map((response) => saved(response, describeFetch(response.body))),
          catchProblem(WriteActions.failed),
          endWith(LinksApiActions.fetchEnded({ id })),
        ),
      ),
    ),
  { functional: true },
);

export const listBanks = createEffect(
  (actions$ = inject(Actions), client = inject(LinksClient)) =>
    actions$.pipe(
      ofType(LinksPageActions.countryChosen),
      mergeMap(({ id, country }) =>
        client.banks(id, country).pipe(
          map(({ names }) => LinksApiActions.banksListed({ country, names })),
          catchProblem(WriteActions.failed),
        ),
      ),
    ),
  { functional: true },
);

export const beginConsent = createEffect(
  (actions$ = inject(Actions), client = inject(LinksClient), { location } = inject(DOCUMENT)) =>
    actions$.pipe(
      ofType(LinksPageActions.consentBegun),
      mergeMap((request) =>
        client.beginConsent(request.id, request.bank).pipe(
          tap(({ url, returnUrl }) => {
            if (returnUrl === client.returnUrl) location.assign(url);
          }),
          answerForm(request, (start) =>
            start.returnUrl === client.returnUrl
              ? []
              : [LinksApiActions.consentStarted({ id: request.id, start })],
          ),
        ),
      ),
    ),
  { functional: true },
);

export const endConsent = createEffect(
  (actions$ = inject(Actions), client = inject(LinksClient)) =>
    actions$.pipe(
      ofType(LinksPageActions.consentGiven),
      mergeMap((request) =>
        client
          .endConsent(request.address)
          .pipe(
            answerForm(request, (response) => [
              LinksApiActions.consentEnded(),
              saved(response, 'Signed in to the bank'),
              ...fetchIfAttached(response.body),
            ]),
          ),
      ),
    ),
  { functional: true },
);

function fetchIfAttached(changed: BankLink | null): Action[] {
  return changed?.accounts.some(({ realAccountId }) => realAccountId !== null)
    ? [LinksPageActions.fetchRequested({ id: changed.id })]
    : [];
}

function describeFetch(result: FetchResult | null): string {
  const { added = 0, matched = 0, problems = [] } = result ?? {};
  if (added + matched > 0) return `Fetched ${plural(added + matched, 'row')}`;
  return problems.find(({ code }) => code !== 'notice')?.detail ?? 'Nothing is new at the bank';
}
