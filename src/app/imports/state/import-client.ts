import { HttpClient, type HttpEvent } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type {
  FileImport,
  FileQuery,
  ImportFile,
  ImportPreview,
  ImportRequest,
  ImportResult,
} from '@contract/imports';
import type { Observable } from 'rxjs';
import { WITH_HEADERS, type WriteRequest } from '../../book/saving/writes';

/** A file with too many rows for the browser to send back. The server reads it again for each request. */
export interface WholeFile {
  readonly file: Blob;
  readonly query: FileQuery;
  readonly terms: FileImport;
}

type Params = Record<string, string | number | boolean>;

const AS_FILE = { 'Content-Type': 'application/octet-stream' };

@Injectable({ providedIn: 'root' })
export class ImportClient {
  private readonly http = inject(HttpClient);

  read(file: Blob, query: FileQuery): Observable<HttpEvent<ImportFile>> {
    return this.http.post<ImportFile>('/api/imports/read', file, {
      params: { ...paramsOf(query), sample: true },
      headers: AS_FILE,
      observe: 'events',
      reportProgress: true,
    });
  }

  preview(request: ImportRequest | WholeFile): Observable<ImportPreview> {
    return 'file' in request
      ? this.http.post<ImportPreview>('/api/imports/file/preview', request.file, optionsOf(request))
      : this.http.post<ImportPreview>('/api/imports/preview', request);
  }

  commit(request: ImportRequest | WholeFile, previewKey: string): WriteRequest<ImportResult> {
    return 'file' in request
      ? this.http.post<ImportResult>('/api/imports/file', request.file, {
          ...optionsOf(request, previewKey),
          ...WITH_HEADERS,
        })
      : this.http.post<ImportResult>('/api/imports', { ...request, previewKey }, WITH_HEADERS);
  }
}

function paramsOf({ realAccountId, mapping = {}, afresh = false }: FileQuery): Params {
  return { ...(realAccountId && { realAccountId }), mapping: JSON.stringify(mapping), afresh };
}

function optionsOf(
  { query, terms }: WholeFile,
  previewKey?: string,
): { params: Params; headers: typeof AS_FILE } {
  return {
    params: { ...paramsOf(query), request: JSON.stringify({ ...terms, previewKey }) },
    headers: AS_FILE,
  };
}
