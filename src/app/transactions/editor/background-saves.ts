import { DestroyRef, inject, signal } from '@angular/core';
import type { NewEntry } from '@contract/entries';
import type { Problem } from '@contract/problem';
import { Actions, ofType } from '@ngrx/effects';
import { type Action, Store } from '@ngrx/store';
import { filter, take } from 'rxjs';
import { NoticeActions } from '../../book/book-actions';
import { FormApiActions } from '../../book/forms/form-actions';
import { isOutcomeUnknown } from '../../book/saving/idempotency-interceptor';
import type { EntryWrite } from '../entries/entry-write';

/** What it takes to put an entry back into the form, and to send it again. */
export interface SentEntry {
  readonly entry: NewEntry;
  readonly write: EntryWrite;
}

export interface RefusedEntry extends SentEntry {
  /** A sentence that names the entry and the cause. */
  readonly message: string;
}

/** The entries that are being saved while the user types the next one. A refused entry is kept for correction. */
export class BackgroundSaves {
  private readonly store = inject(Store);
  private readonly component = inject(DestroyRef);
  private readonly answers$ = inject(Actions).pipe(ofType(FormApiActions.accepted, FormApiActions.refused));
  private readonly refusedEntries = signal<readonly RefusedEntry[]>([]);

  readonly refused = this.refusedEntries.asReadonly();

  constructor() {
    this.component.onDestroy(() => this.announce(this.refused()));
  }

  send(request: Action, sent: SentEntry, onSaved: () => void): void {
    this.answers$
      .pipe(
        filter((answer) => answer.request === request),
        take(1),
      )
      .subscribe((answer) => {
        if (answer.type === FormApiActions.accepted.type) onSaved();
        else this.keep({ ...sent, message: describeRefusal(sent.entry, answer.problem) });
      });
    this.store.dispatch(request);
  }

  takeRefused(): RefusedEntry | undefined {
    const [first, ...others] = this.refusedEntries();
    if (first) this.refusedEntries.set(others);
    return first;
  }

  private keep(refused: RefusedEntry): void {
    if (this.component.destroyed) this.announce([refused]);
    else this.refusedEntries.update((others) => [...others, refused]);
  }

  private announce(refused: readonly RefusedEntry[]): void {
    const text = refused.map(({ message }) => message).join(' ');
    if (text) this.store.dispatch(NoticeActions.warned({ text }));
  }
}

function describeRefusal({ payee, description }: NewEntry, { status, detail }: Problem): string {
  const name = [payee, description].find(Boolean) ?? 'A transaction';
  return `${name} ${isOutcomeUnknown(status) ? 'may not have been' : 'was not'} saved. ${detail}`;
}
