import { HttpClient, type HttpEvent } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type {
  FileQuery,
  ImportFile,
  ImportPreview,
  ImportRequest,
  ImportResult,
  NewImport,
} from '@contract/imports';
import type { Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';

@Injectable({ providedIn: 'root' })
export class ImportClient {
  private readonly http = inject(HttpClient);

  read(
    file: Blob,
    { realAccountId, mapping = {}, afresh = false }: FileQuery,
  ): Observable<HttpEvent<ImportFile>> {
    return this.http.post<ImportFile>('/api/imports/read', file, {
      params: { ...(realAccountId && { realAccountId }), mapping: JSON.stringify(mapping), afresh },
      headers: { 'Content-Type': 'application/octet-stream' },
      observe: 'events',
      reportProgress: true,
    });
  }

  preview(request: ImportRequest): Observable<ImportPreview> {
    return this.http.post<ImportPreview>('/api/imports/preview', request);
  }

  commit(request: NewImport): WriteRequest<ImportResult> {
    return this.http.post<ImportResult>('/api/imports', request, WITH_HEADERS);
  }
}
