import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Problem } from '@contract/problem';
import { firstValueFrom, type Observable, timeout } from 'rxjs';
import { toProblem } from '../problem';
import { isOutcomeUnknown } from '../saving/idempotency-interceptor';
import { WriteQueue } from '../saving/write-queue';
import { Outbox } from './outbox';
import { isSameWrite, type NewEntryWrite, requestOf, uploadOf, type WaitingEntry } from './waiting-entry';

/** A request into a dead network can hang for minutes. */
export const SAVE_PATIENCE_MS = 10_000;
const UPLOAD_PATIENCE_MS = 300_000;

const SAVED_EARLIER =
  'It had been saved before you changed its date. Drop this, and edit the saved one in the log or under Recurring.';
const OTHER_ACCOUNTS =
  'Its accounts have been renamed or deleted, or this is another book. Check them, and save it again.';

/** Whether a write that failed like this should wait, and be sent again as it is. */
export function canWait({ code }: Problem): boolean {
  return code === 'unavailable' || code === 'sign_in_required';
}

/** Sends what waits, in order. Each request has its key, so two tabs, or a lost answer, record nothing twice. */
@Injectable({ providedIn: 'root' })
export class OutboxSender {
  private readonly http = inject(HttpClient);
  private readonly queue = inject(WriteQueue);
  private readonly outbox = inject(Outbox);

  /** Goes on until the server is away again. Returns how many entries and receipts have reached the book. */
  async sendAll(): Promise<{ entries: number; receipts: number }> {
    // Entries go first, so that a photo on a weak link holds up none of them.
    const entries = await this.sendEach(async (id) => Number(await this.sendEntry(id)));
    return { entries, receipts: await this.sendEach((id) => this.sendReceipts(id)) };
  }

  private async sendEach(send: (id: number) => Promise<number>): Promise<number> {
    let count = 0;
    for (const { id } of this.outbox.entries().filter(({ refusal }) => refusal === undefined)) {
      try {
        count += await send(id);
      } catch (error) {
        const problem = toProblem(error);
        if (canWait(problem)) break;
        await this.outbox.update(id, (entry) => refused(entry, problem));
      }
    }
    return count;
  }

  private async sendEntry(id: number): Promise<boolean> {
    // Noted before it is sent, since the page may be closed before the answer comes.
    const entry = await this.outbox.update(id, (stored) => {
      if (stored.entryId !== undefined || stored.sent.some((write) => isSameWrite(write, stored.write)))
        return stored;
      return this.outbox.hasSameAccounts(stored)
        ? { ...stored, sent: [...stored.sent, stored.write] }
        : { ...stored, refusal: OTHER_ACCOUNTS };
    });
    if (!entry || entry.entryId !== undefined || entry.refusal !== undefined) return false;

    const entryId = await this.post(entry.key, entry.write).catch((error: unknown) =>
      this.correctEarlier(entry, error),
    );
    await this.outbox.update(id, (stored) => {
      // If it has been edited meanwhile, the next round corrects what was just recorded.
      if (!isSameWrite(stored.write, entry.write)) return stored;
      return stored.receipts.length > 0 ? { ...stored, entryId } : null;
    });
    return true;
  }

  /** The server has the key already if an earlier version got through and its answer did not. That one is then edited. */
  private async correctEarlier({ key, write, sent }: WaitingEntry, error: unknown): Promise<number> {
    const isKeyUsed = (failure: unknown): boolean => toProblem(failure).code === 'idempotency_key_reused';
    const canBeCorrected = isKeyUsed(error) && write.route === 'entries';
    for (const earlier of canBeCorrected
      ? sent.filter((other) => other.route === 'entries' && !isSameWrite(other, write))
      : []) {
      const entryId = await this.post(key, earlier).catch((failure: unknown) => {
        if (!isKeyUsed(failure)) throw failure;
      });
      if (entryId === undefined) continue;
      await this.inTurn(this.http.put(`/api/entries/${entryId}`, write.body));
      return entryId;
    }
    throw error;
  }

  private async sendReceipts(id: number): Promise<number> {
    const { entryId, receipts = [] } = this.outbox.entries().find((entry) => entry.id === id) ?? {};
    if (entryId === undefined) return 0;
    for (const receipt of receipts) {
      await firstValueFrom(this.http.post(...uploadOf(entryId, receipt)).pipe(timeout(UPLOAD_PATIENCE_MS)));
      await this.outbox.update(id, (entry) => ({
        ...entry,
        receipts: entry.receipts.filter((other) => other.key !== receipt.key),
      }));
    }
    await this.outbox.update(id, (entry) =>
      entry.entryId !== undefined && entry.receipts.length === 0 ? null : entry,
    );
    return receipts.length;
  }

  private async post(key: string, write: NewEntryWrite): Promise<number> {
    return (
      await this.inTurn(
        this.http.post<{ id: number }>(...requestOf(write), { headers: { 'Idempotency-Key': key } }),
      )
    ).id;
  }

  private inTurn<Answer>(request$: Observable<Answer>): Promise<Answer> {
    return firstValueFrom(this.queue.add(request$.pipe(timeout(SAVE_PATIENCE_MS))));
  }
}

function refused(entry: WaitingEntry, { code, detail, status }: Problem): WaitingEntry {
  const isUnrecorded = !isOutcomeUnknown(status) && entry.entryId === undefined;
  return {
    ...entry,
    refusal: code === 'idempotency_key_reused' ? SAVED_EARLIER : detail,
    sent: isUnrecorded ? entry.sent.filter((write) => !isSameWrite(write, entry.write)) : entry.sent,
  };
}
