import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Account, RealAccount } from '@contract/accounts';
import type { Book, BookPatch } from '@contract/book';
import type { Change } from '@contract/changes';
import { forkJoin, type Observable, of, switchMap, timeout } from 'rxjs';
import type { BookContents } from './book-actions';
import { WITH_HEADERS, type WriteRequest } from './saving/writes';

// A request into a dead network can hang for minutes, and would hold up every later poll.
const PATIENCE_MS = 20_000;

@Injectable({ providedIn: 'root' })
export class BookClient {
  private readonly http = inject(HttpClient);

  book(): Observable<Book> {
    return this.http.get<Book>('/api/book').pipe(timeout(PATIENCE_MS));
  }

  /**
   * The revision is read before the accounts, so that the next poll notices a write that came in between.
   */
  contents(): Observable<BookContents> {
    return this.book().pipe(
      switchMap((book) =>
        forkJoin({
          book: of(book),
          accounts: this.http.get<Account[]>('/api/accounts'),
          realAccounts: this.http.get<RealAccount[]>('/api/real-accounts'),
        }),
      ),
      timeout(PATIENCE_MS),
    );
  }

  update(patch: BookPatch): WriteRequest<Book> {
    return this.http.patch<Book>('/api/book', patch, WITH_HEADERS);
  }

  undo(): Observable<Change> {
    return this.http.post<Change>('/api/undo', {});
  }

  redo(): Observable<Change> {
    return this.http.post<Change>('/api/redo', {});
  }

  revert(changeId: number): Observable<Change> {
    return this.http.post<Change>(`/api/changes/${changeId}/undo`, {});
  }
}
