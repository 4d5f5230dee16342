import type { Account } from '@contract/accounts';
import type { Store } from '@ngrx/store';
import { first, type Observable } from 'rxjs';
import { bookFeature } from './book-state';

/** Emits the accounts once, as soon as they have been read. */
export function onceBookIsLoaded(store: Store): Observable<{ readonly accounts: readonly Account[] }> {
  return store.select(bookFeature.selectBookState).pipe(first(({ book }) => book !== null));
}
