import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import type { ImportFile } from '@contract/imports';
import { Actions, provideEffects } from '@ngrx/effects';
import { provideState, provideStore, Store } from '@ngrx/store';
import { BookActions, type BookContents, WriteActions } from '../../book/book-actions';
import { bookFeature } from '../../book/book-state';
import { problem } from '../../book/testing/sample-book';
import { ACCOUNTS, file } from '../testing/samples';
import { CHOSEN_FILE } from './chosen-file';
import { ImportPageActions } from './import-actions';
import * as importEffects from './import-effects';
import { selectCanCommit, selectObstacle } from './import-selectors';
import { importFeature } from './import-state';

function startImport(realAccountId: number | null, size = 10) {
  TestBed.configureTestingModule({
    providers: [
      provideHttpClient(),
      provideHttpClientTesting(),
      provideStore(),
      provideState(bookFeature),
      provideState(importFeature),
      provideEffects(importEffects),
    ],
  });
  const store = TestBed.inject(Store);
  const http = TestBed.inject(HttpTestingController);
  const realAccounts = [1, 2].map((id) => ({ id, accountId: id, currency: 'EUR' }));
  store.dispatch(
    BookActions.loaded({
      book: { currency: 'EUR' },
      accounts: ACCOUNTS,
      realAccounts,
    } as unknown as BookContents),
  );
  store.dispatch(ImportPageActions.accountChosen({ realAccountId }));
  TestBed.inject(CHOSEN_FILE).set(new File([new Uint8Array(size)], 'march.csv'));
  store.dispatch(ImportPageActions.fileChosen({ name: 'march.csv' }));

  const read = (answer: ImportFile) => {
    const call = http.expectOne(({ url }) => url === '/api/imports/read');
    call.flush(answer);
    return call.request.params;
  };
  const preview = (previewKey: string) => {
    const call = http.expectOne('/api/imports/preview');
    call.flush({
      previewKey,
      statements: [{ realAccountId, counts: { added: 1, matched: 0 }, opening: null }],
    });
    return call.request.body;
  };
  return {
    store,
    http,
    read,
    preview,
    canCommit: store.selectSignal(selectCanCommit),
    obstacle: store.selectSignal(selectObstacle),
  };
}

describe('importing a file', () => {
  it('commits only the latest preview, and gets a new one when that is stale', () => {
    const { store, http, read, preview, canCommit } = startImport(1);
    read(file());
    preview('first');
    store.dispatch(ImportPageActions.rowActionChosen({ index: 0, row: 0, action: 'match' }));
    expect(canCommit()).toBeFalse();
    const previewed = preview('second');
    expect(previewed.statements[0].choices).toEqual({ 0: 'match' });

    store.dispatch(ImportPageActions.confirmed());
    const commit = http.expectOne('/api/imports');
    expect(commit.request.body).toEqual({ ...previewed, previewKey: 'second' });
    commit.flush({ code: 'stale_version', detail: 'Stale.' }, { status: 409, statusText: 'Conflict' });
    expect(canCommit()).toBeFalse();
    preview('third');
    expect(canCommit()).toBeTrue();
  });

  it('waits for answers, and for a word on unreadable rows', () => {
    const { store, read, preview, obstacle } = startImport(1);
    const unreadable = [{ line: 3, reason: 'No date.' }];
    read(file({ unreadable, questions: [{ topic: 'dateOrder', why: 'Which?', choices: [] }] }));
    preview('first');
    expect(obstacle()).toContain('question');
    store.dispatch(ImportPageActions.mappingCorrected({ change: { dateOrder: 'dmy' } }));
    expect(read(file({ unreadable })).get('mapping')).toBe('{"dateOrder":"dmy"}');
    preview('second');
    expect(obstacle()).toContain('cannot be read');
    store.dispatch(ImportPageActions.unreadableRowsAccepted({ isAccepted: true }));
    expect(obstacle()).toBeNull();
  });

  it('adds up corrections that come faster than their answers', () => {
    const { store, http, read } = startImport(null);
    read(file());
    store.dispatch(ImportPageActions.mappingCorrected({ change: { dateOrder: 'dmy' } }));
    store.dispatch(ImportPageActions.mappingCorrected({ change: { columns: ['date'] } }));
    const latest = http.match(({ url }) => url === '/api/imports/read').at(-1);
    expect(latest.request.params.get('mapping')).toBe('{"dateOrder":"dmy","columns":["date"]}');
  });

  it('tells of a failure that comes after the page was left', () => {
    const { store, http, read, preview } = startImport(1);
    const actions = [];
    TestBed.inject(Actions).subscribe((action) => actions.push(action));
    read(file());
    preview('first');
    store.dispatch(ImportPageActions.confirmed());
    store.dispatch(ImportPageActions.closed());
    http.expectOne('/api/imports').flush(problem('unavailable'), { status: 503, statusText: 'Unavailable' });
    expect(actions).toContain(WriteActions.failed({ problem: problem('unavailable') }));
  });

  it('drops the chosen columns when the separator changes', () => {
    const { store, read } = startImport(null);
    read(
      file({ layout: { format: 'csv', corrections: { columns: ['date'], dateOrder: 'dmy' }, mapping: {} } }),
    );
    store.dispatch(ImportPageActions.mappingCorrected({ change: { separator: ';' } }));
    expect(read(file()).get('mapping')).toBe('{"dateOrder":"dmy","separator":";"}');
  });

  it('reads the file again for an account that it recognises', () => {
    const { read } = startImport(null);
    expect(read(file({ realAccountIds: [2] })).has('realAccountId')).toBeFalse();
    expect(read(file({ realAccountIds: [2] })).get('realAccountId')).toBe('2');
  });

  it('leaves out accounts that are unmapped or in another currency', () => {
    const { read, preview } = startImport(null);
    const three = file({ realAccountIds: [1, 2, null] }, ['Dollars', 'Spar', 'Giro']);
    three.statements[0]!.currency = 'USD';
    read(three);
    expect(preview('key').statements.map(({ account }: { account: string }) => account)).toEqual(['Spar']);
  });

  it('refuses a file over the limit without sending it', () => {
    const { store, http } = startImport(1, 50 * 2 ** 20 + 1);
    http.verify();
    expect(store.selectSignal(importFeature.selectFile)().problem?.code).toBe('too_large');
  });
});
