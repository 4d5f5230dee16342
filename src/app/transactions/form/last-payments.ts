import { inject, Injectable, signal } from '@angular/core';
import { catchError, of } from 'rxjs';
import { EntryClient } from '../entries/entry-client';

type Kind = 'expense' | 'income';

/** Through which real account each pot last paid, or was last paid into. Each form has its own. */
@Injectable()
export class LastPayments {
  private readonly client = inject(EntryClient);
  private readonly asked = new Set<string>();
  private readonly found = signal<Readonly<Record<string, number | null>>>({});

  /** Null until `lookUp` has found one. */
  realAccountOf(accountId: number, kind: Kind): number | null {
    return this.found()[`${kind} ${accountId}`] ?? null;
  }

  /** For the next entry, since the one before it may have paid in another way. */
  forget(): void {
    this.asked.clear();
    this.found.set({});
  }

  lookUp(accountId: number, kind: Kind): void {
    const key = `${kind} ${accountId}`;
    if (this.asked.has(key)) return;
    this.asked.add(key);
    this.client
      .rows({ accountId, kind: [kind] }, 0, 1)
      // The form has a guess without it.
      .pipe(catchError(() => of([])))
      .subscribe(([last]) => {
        const part = last?.transactions.find(
          ({ sourceId, targetId }) => (sourceId ?? targetId) === accountId,
        );
        this.found.update((found) => ({ ...found, [key]: part?.realAccountId ?? null }));
      });
  }
}
