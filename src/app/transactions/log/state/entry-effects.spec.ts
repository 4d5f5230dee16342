import { HttpErrorResponse, HttpResponse } from '@angular/common/http';
import { Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Actions } from '@ngrx/effects';
import { MockService } from 'ng-mocks';
import { firstValueFrom, of, throwError, toArray } from 'rxjs';
import { WriteActions } from '../../../book/book-actions';
import { Dialogs } from '../../../ui/dialog/dialogs';
import { EntryClient } from '../../entries/entry-client';
import { rowOf } from '../../testing/sample-book';
import { deleteEntries } from './entry-effects';
import { EntryActions, LogApiActions } from './log-actions';

async function deleteRefusedWith(code: string, agrees: boolean) {
  const refusal = new HttpErrorResponse({ status: 409, error: { code, detail: 'No.' } });
  const client = MockService(EntryClient, {
    deleteAll: ({ confirm }) => (confirm ? of(new HttpResponse()) : throwError(() => refusal)),
  });
  const actions$ = new Actions(of(EntryActions.deleteRequested({ entries: [rowOf(4)] })));
  const dialogs = MockService(Dialogs, { confirm: () => of(agrees) });
  const injector = Injector.create({ providers: [{ provide: Dialogs, useValue: dialogs }] });
  const actions = await firstValueFrom(
    TestBed.runInInjectionContext(() => deleteEntries(actions$, client, injector)).pipe(toArray()),
  );
  return actions.map(({ type }) => type);
}

describe('Deleting entries', () => {
  it('goes ahead with a cleared payment once the user agrees', async () => {
    expect(await deleteRefusedWith('movement_confirmed', true)).toEqual([
      LogApiActions.entriesDeleted.type,
      WriteActions.saved.type,
    ]);
  });

  it('does nothing when the user declines', async () => {
    expect(await deleteRefusedWith('movement_confirmed', false)).toEqual([]);
  });

  it('reports any other refusal without asking', async () => {
    expect(await deleteRefusedWith('stale_version', true)).toEqual([WriteActions.failed.type]);
  });
});
