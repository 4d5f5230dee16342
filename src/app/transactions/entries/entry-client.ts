import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Account } from '@contract/accounts';
import type { Attachment } from '@contract/attachments';
import type { ChangeDetails } from '@contract/changes';
import type { BulkDelete, BulkEdit, Entry, EntryPreview, MovementPatch } from '@contract/entries';
import type { EntryPage, LogRow, LogSummary, Payee, Tag } from '@contract/log';
import { map, type Observable } from 'rxjs';
import { type Receipt, requestOf, uploadOf } from '../../book/offline/waiting-entry';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';
import type { EntryWrite } from './entry-write';
import { type LogQuery, toParams } from './log-filter';

const SUGGESTION_LIMIT = 30;

@Injectable({ providedIn: 'root' })
export class EntryClient {
  private readonly http = inject(HttpClient);

  rows(filter: LogQuery, offset: number, limit: number): Observable<LogRow[]> {
    const params = { ...toParams(filter), offset, limit };
    return this.http.get<EntryPage>('/api/entries', { params }).pipe(map(({ items }) => items));
  }

  summary({ sort, ...filter }: LogQuery): Observable<LogSummary> {
    return this.http.get<LogSummary>('/api/entries/summary', { params: toParams(filter) });
  }

  entry(id: number): Observable<Entry> {
    return this.http.get<Entry>(`/api/entries/${id}`);
  }

  history(id: number): Observable<ChangeDetails[]> {
    return this.http.get<ChangeDetails[]>(`/api/entries/${id}/changes`);
  }

  payees(q: string): Observable<Payee[]> {
    return this.http.get<Payee[]>('/api/payees', { params: { q, limit: SUGGESTION_LIMIT } });
  }

  tags(q: string): Observable<Tag[]> {
    return this.http.get<Tag[]>('/api/tags', { params: { q, limit: SUGGESTION_LIMIT } });
  }

  preview({ body, replaces }: EntryWrite): Observable<EntryPreview> {
    return this.http.post<EntryPreview>('/api/entries/preview', { ...body, replacesId: replaces?.id });
  }

  save(
    { route, body, replaces, idempotencyKey }: EntryWrite,
    confirm: boolean,
  ): WriteRequest<{ id: number }> {
    if (replaces) {
      const edit = { ...body, version: replaces.version, confirm };
      return this.http.put<Entry>(`/api/${route}/${replaces.id}`, edit, WITH_HEADERS);
    }
    const headers = idempotencyKey ? { 'Idempotency-Key': idempotencyKey } : undefined;
    return this.http.post<{ id: number }>(...requestOf({ route, body }), { ...WITH_HEADERS, headers });
  }

  attachments(entryId: number): Observable<Attachment[]> {
    return this.http.get<Attachment[]>(`/api/entries/${entryId}/attachments`);
  }

  attach(entryId: number, receipt: Receipt): WriteRequest {
    const [url, bytes, options] = uploadOf(entryId, receipt);
    return this.http.post(url, bytes, { ...options, ...WITH_HEADERS });
  }

  detach(id: number): WriteRequest {
    return this.http.delete(`/api/attachments/${id}`, WITH_HEADERS);
  }

  editAll(edit: BulkEdit): WriteRequest {
    return this.http.post('/api/entries/bulk-edit', edit, WITH_HEADERS);
  }

  deleteAll(selection: BulkDelete): WriteRequest {
    return this.http.post('/api/entries/bulk-delete', selection, WITH_HEADERS);
  }

  markMovement(id: number, realAccountId: number, patch: MovementPatch): WriteRequest {
    return this.http.patch(`/api/entries/${id}/bank-movements/${realAccountId}`, patch, WITH_HEADERS);
  }

  addPot(name: string): WriteRequest<Account> {
    return this.http.post<Account>('/api/accounts', { name }, WITH_HEADERS);
  }
}
