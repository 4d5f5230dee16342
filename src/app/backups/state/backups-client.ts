import { HttpClient, type HttpEvent } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Backup, Restoration } from '@contract/backups';
import type { Observable } from 'rxjs';

@Injectable({ providedIn: 'root' })
export class BackupsClient {
  private readonly http = inject(HttpClient);

  list(): Observable<Backup[]> {
    return this.http.get<Backup[]>('/api/backups');
  }

  make(): Observable<Backup> {
    return this.http.post<Backup>('/api/backups', null);
  }

  restore(name: string): Observable<Restoration> {
    return this.http.post<Restoration>(`/api/backups/${name}/restore`, null);
  }

  restoreFile(file: Blob): Observable<HttpEvent<Restoration>> {
    return this.http.post<Restoration>('/api/restore', file, {
      headers: { 'Content-Type': 'application/octet-stream' },
      observe: 'events',
      reportProgress: true,
    });
  }
}
