import { HttpErrorResponse, type HttpResponse } from '@angular/common/http';
import { inject, Injectable, Injector } from '@angular/core';
import { msg } from '@contract/message';
import type { Problem } from '@contract/problem';
import { Store } from '@ngrx/store';
import { catchError, concatMap, defer, from, map, type Observable, of, throwError, timeout } from 'rxjs';
import { selectIsOffline } from '../../book/book-state';
import { Outbox } from '../../book/offline/outbox';
import { canWait, SAVE_PATIENCE_MS } from '../../book/offline/outbox-sender';
import type { NewEntryWrite, WaitingEntry } from '../../book/offline/waiting-entry';
import { toProblem, worded } from '../../book/problem';
import { newIdempotencyKey } from '../../book/saving/idempotency-interceptor';
import { withConfirmation } from '../../book/saving/with-confirmation';
import { WriteQueue } from '../../book/saving/write-queue';
import { EntryClient } from '../entries/entry-client';
import type { EntryWrite } from '../entries/entry-write';

export const WAITING = 'Not saved yet: it waits on this device for the server.';

const SENT_MEANWHILE: Problem = {
  title: 'Conflict',
  status: 409,
  code: 'stale_version',
  ...worded(msg('browser.sentMeanwhile')),
};

/** Null if the user has declined to change what the bank has confirmed. */
type Outcome = HttpResponse<{ id: number }> | 'waiting' | null;

/** Saves what the editor has: on the server, or where that is away and the entry is new, on this device. */
@Injectable({ providedIn: 'root' })
export class EntrySaver {
  private readonly client = inject(EntryClient);
  private readonly queue = inject(WriteQueue);
  private readonly outbox = inject(Outbox);
  private readonly injector = inject(Injector);
  private readonly isOffline = inject(Store).selectSignal(selectIsOffline);

  save(write: EntryWrite): Observable<Outcome> {
    const {
      route,
      body,
      replaces,
      waitingId,
      receipts = [],
      idempotencyKey: key = newIdempotencyKey(),
    } = write;
    if (replaces)
      return this.queue.add(withConfirmation(this.injector, (confirm) => this.client.save(write, confirm)));
    const typed = { write: { route, body }, receipts };
    if (waitingId !== undefined) return this.editWaiting(waitingId, typed);

    // A device that can store nothing leaves the entry in the form, with the reason why it was not sent.
    const keep = (sent: NewEntryWrite[], cause: unknown): Observable<Outcome> =>
      from(this.outbox.add({ ...typed, key, sent })).pipe(
        map(() => 'waiting' as const),
        catchError(() => throwError(() => cause)),
      );
    // The time counts from now, since an earlier write may hang in the queue.
    const send$ = this.queue
      .add(this.client.save({ ...write, idempotencyKey: key }, false).pipe(timeout(SAVE_PATIENCE_MS)))
      .pipe(
        timeout(SAVE_PATIENCE_MS),
        concatMap((response) =>
          receipts.length === 0
            ? of(response)
            : from(this.outbox.add({ ...typed, key, sent: [typed.write], entryId: response.body?.id })).pipe(
                map(() => response),
              ),
        ),
        catchError((error: unknown) =>
          canWait(toProblem(error)) ? keep([typed.write], error) : throwError(() => error),
        ),
      );
    return defer(() => (this.isOffline() ? keep([], new HttpErrorResponse({ status: 0 })) : send$));
  }

  private editWaiting(id: number, typed: Pick<WaitingEntry, 'write' | 'receipts'>): Observable<Outcome> {
    return defer(() => this.outbox.edit(id, typed)).pipe(
      concatMap((isEdited) =>
        isEdited
          ? of('waiting' as const)
          : throwError(() => new HttpErrorResponse({ error: SENT_MEANWHILE })),
      ),
    );
  }
}
