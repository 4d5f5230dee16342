import { DestroyRef, inject, signal } from '@angular/core';
import type { NewEntry } from '@contract/entries';
import type { Problem } from '@contract/problem';
import { Actions, ofType } from '@ngrx/effects';
import { type Action, Store } from '@ngrx/store';
import { filter, take } from 'rxjs';
import { WriteActions } from '../../book/book-actions';
import { FormApiActions } from '../../book/forms/form-actions';

export interface RefusedEntry {
  readonly entry: NewEntry;
  readonly problem: Problem;
}

/** The entries that are being saved while the user types the next one. A refused entry is kept for correction. */
export class BackgroundSaves {
  private readonly store = inject(Store);
  private readonly component = inject(DestroyRef);
  private readonly answers$ = inject(Actions).pipe(ofType(FormApiActions.accepted, FormApiActions.refused));
  private readonly refusedEntries = signal<readonly RefusedEntry[]>([]);

  readonly refused = this.refusedEntries.asReadonly();

  send(request: Action, entry: NewEntry, onSaved: () => void): void {
    this.answers$
      .pipe(
        filter((answer) => answer.request === request),
        take(1),
      )
      .subscribe((answer) => {
        if (answer.type === FormApiActions.accepted.type) onSaved();
        else if (this.component.destroyed)
          this.store.dispatch(WriteActions.failed({ problem: answer.problem }));
        else this.refusedEntries.update((others) => [...others, { entry, problem: answer.problem }]);
      });
    this.store.dispatch(request);
  }

  takeRefused(): RefusedEntry | undefined {
    const [first, ...others] = this.refusedEntries();
    this.refusedEntries.set(others);
    return first;
  }
}
