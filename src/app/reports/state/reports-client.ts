import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { map, type Observable } from 'rxjs';
import { addressOf, type Report, type ReportRequest } from './report-request';

@Injectable({ providedIn: 'root' })
export class ReportsClient {
  private readonly http = inject(HttpClient);

  read(request: ReportRequest): Observable<Report> {
    return this.http
      .get(addressOf(request, 'json'))
      .pipe(map((data) => ({ name: request.name, data }) as Report));
  }
}
