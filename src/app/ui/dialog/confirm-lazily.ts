import type { Injector } from '@angular/core';
import { defer, type Observable, switchMap } from 'rxjs';
import type { Confirmation } from './confirm-dialog';

/** `Dialogs.confirm` for code of the first page, which must not bring the dialogs' code with it. */
export function confirmLazily(injector: Injector, question: Confirmation): Observable<boolean> {
  return defer(() => import('./dialogs')).pipe(
    switchMap(({ Dialogs }) => injector.get(Dialogs).confirm(question)),
  );
}
