import { type HttpEvent, HttpEventType } from '@angular/common/http';
import { inject } from '@angular/core';
import type { FileQuery, ImportFile, ImportRequest } from '@contract/imports';
import { MAX_STATEMENT_BYTES } from '@contract/limits';
import { msg } from '@contract/message';
import type { Problem } from '@contract/refusal';
import { plural } from '@contract/text';
import { Actions, createEffect, ofType } from '@ngrx/effects';
import { concatLatestFrom } from '@ngrx/operators';
import { type Action, Store } from '@ngrx/store';
import { combineLatest, concatMap, EMPTY, map, type Observable, of, switchMap } from 'rxjs';
import { BookActions, changeIdOf, saved } from '../../book/book-actions';
import { catchProblem, worded } from '../../book/problem';
import { queueWrite } from '../../book/saving/write-queue';
import { announceOnceClosed } from '../../book/saving/writes';
import { CHOSEN_FILE } from './chosen-file';
import { ImportApiActions, ImportPageActions } from './import-actions';
import { ImportClient, type WholeFile } from './import-client';
import {
  selectFileQuery,
  selectImportableAccounts,
  selectImportRequest,
  selectWholeFileTerms,
} from './import-selectors';
import { importFeature } from './import-state';

const TOO_LARGE: Problem = {
  title: 'Too large',
  status: 413,
  code: 'too_large',
  ...worded(msg('file.tooLarge', { megabytes: MAX_STATEMENT_BYTES / 2 ** 20 })),
};

const CHANGES_OF_READING = [
  ImportPageActions.closed,
  ImportPageActions.fileChosen,
  ImportPageActions.fileDismissed,
  ImportPageActions.accountChosen,
  ImportPageActions.mappingCorrected,
  ImportPageActions.mappingReset,
  ImportApiActions.accountRecognised,
];

function actionsOf(
  event: HttpEvent<ImportFile>,
  query: FileQuery,
  accounts: readonly { id: number }[],
): Action[] {
  if (event.type === HttpEventType.UploadProgress) {
    return [ImportApiActions.uploadProgressed({ share: event.loaded / (event.total ?? Infinity) })];
  }
  if (event.type !== HttpEventType.Response || !event.body) return [];
  const realAccountIds = event.body.realAccountIds.map(
    (id) => accounts.find((open) => open.id === id)?.id ?? null,
  );
  const [realAccountId] = realAccountIds;
  // How a table is read depends on its real account, so the file is read again for the recognised account.
  return query.realAccountId === undefined && realAccountId && realAccountIds.length === 1
    ? [ImportApiActions.accountRecognised({ realAccountId })]
    : [ImportApiActions.fileRead({ file: { ...event.body, realAccountIds } })];
}

export const readFile = createEffect(
  (
    actions$ = inject(Actions),
    store = inject(Store),
    client = inject(ImportClient),
    chosen = inject(CHOSEN_FILE),
  ) =>
    actions$.pipe(
      ofType(...CHANGES_OF_READING),
      concatLatestFrom(() => [
        store.select(importFeature.selectFileName),
        store.select(selectFileQuery),
        store.select(selectImportableAccounts),
      ]),
      switchMap(([, name, query, accounts]) => {
        const file = chosen();
        if (name === null || !file) return EMPTY;
        if (file.size > MAX_STATEMENT_BYTES) return of(ImportApiActions.readFailed({ problem: TOO_LARGE }));
        return client.read(file, query).pipe(
          concatMap((event) => actionsOf(event, query, accounts)),
          catchProblem(ImportApiActions.readFailed),
        );
      }),
    ),
  { functional: true },
);

/** The rows, or the file itself where they are too many. */
function selectPayload(store: Store, file: File | null): Observable<ImportRequest | WholeFile | null> {
  return combineLatest([store.select(selectImportRequest), store.select(selectWholeFileTerms)]).pipe(
    map(([request, whole]) => (request && whole && file ? { ...whole, file } : request)),
  );
}

export const loadPreview = createEffect(
  (
    actions$ = inject(Actions),
    store = inject<Store>(Store),
    client = inject(ImportClient),
    chosen = inject(CHOSEN_FILE),
  ) =>
    actions$.pipe(
      ofType(
        ...CHANGES_OF_READING,
        ImportApiActions.fileRead,
        ImportApiActions.commitFailed,
        ImportPageActions.statementMapped,
        ImportPageActions.rowActionChosen,
        ImportPageActions.openingToggled,
        ImportPageActions.previewRetried,
        BookActions.changed,
      ),
      concatLatestFrom(() => [selectPayload(store, chosen()), store.select(importFeature.selectImportState)]),
      switchMap(([, request, { isCommitting, outcome }]) =>
        request && !isCommitting && !outcome
          ? client.preview(request).pipe(
              map((preview) => ImportApiActions.previewed({ preview })),
              catchProblem(ImportApiActions.previewFailed),
            )
          : EMPTY,
      ),
    ),
  { functional: true },
);

export const commit = createEffect(
  (
    actions$ = inject(Actions),
    store = inject<Store>(Store),
    client = inject(ImportClient),
    chosen = inject(CHOSEN_FILE),
  ) =>
    actions$.pipe(
      ofType(ImportPageActions.confirmed),
      concatLatestFrom(() => [selectPayload(store, chosen()), store.select(importFeature.selectPreview)]),
      queueWrite(([, request, { value: preview }]) => {
        if (!request || !preview) return EMPTY;
        return client.commit(request, preview.previewKey).pipe(
          concatMap((response) => {
            if (!response.body) return [];
            const announcement = saved(
              response,
              `Imported ${plural(response.body.added + response.body.matched, 'row')}`,
            );
            const changeId = changeIdOf(response);
            return [ImportApiActions.committed({ result: response.body, changeId }), announcement];
          }),
          catchProblem(ImportApiActions.commitFailed),
        );
      }),
    ),
  { functional: true },
);

export const announceFailure = createEffect(
  (actions$ = inject(Actions)) =>
    announceOnceClosed(
      actions$,
      { opened: ImportPageActions.confirmed, closed: ImportPageActions.closed },
      actions$.pipe(ofType(ImportApiActions.commitFailed)),
    ),
  { functional: true },
);
