import {
  HttpClient,
  HttpContext,
  HttpContextToken,
  type HttpInterceptorFn,
  HttpResponse,
} from '@angular/common/http';
import { inject, Injectable, Injector, signal } from '@angular/core';
import { monthNameOf } from '@contract/dates';
import { Store } from '@ngrx/store';
import { catchError, firstValueFrom, forkJoin, of, tap, throwError } from 'rxjs';
import type { BookContents } from '../book-actions';
import { selectIsOffline } from '../book-state';
import { toProblem } from '../problem';
import { DeviceStore, type Snapshot } from './device-store';

const [BOOK, ACCOUNTS, REAL_ACCOUNTS] = ['/api/book', '/api/accounts', '/api/real-accounts'];
/** As the log and the entry form ask for them. */
const PAGES = ['/api/entries?offset=0&limit=100', '/api/entries/summary', '/api/payees?q=&limit=30'];

const IS_FOR_SNAPSHOT = new HttpContextToken(() => false);

/** The book as this device last saw it: its accounts, this month's budget and the latest rows. */
@Injectable({ providedIn: 'root' })
export class LastSeen {
  private readonly injector = inject(Injector);
  private readonly device = inject(DeviceStore);
  private snapshot?: Snapshot;

  /** When the server last answered. */
  readonly at = signal<string | null>(null);
  /** Whether a page shows answers from the snapshot, and must be read again once the server is back. */
  isInUse = false;

  async take({ book, accounts, realAccounts }: BookContents): Promise<void> {
    const [http, context] = [this.injector.get(HttpClient), new HttpContext().set(IS_FOR_SNAPSHOT, true)];
    const urls = [`/api/budget/${monthNameOf(book.today, book.monthStartDay)}`, ...PAGES];
    const pages = await firstValueFrom(
      forkJoin(Object.fromEntries(urls.map((url) => [url, http.get(url, { context })]))),
    );
    this.snapshot = {
      at: new Date().toISOString(),
      answers: { ...pages, [BOOK]: book, [ACCOUNTS]: accounts, [REAL_ACCOUNTS]: realAccounts },
    };
    await this.device.keepSnapshot(this.snapshot);
  }

  async recall(): Promise<BookContents | undefined> {
    this.snapshot ??= await this.device.snapshot().catch(() => undefined);
    if (!this.snapshot) return undefined;
    const { at, answers } = this.snapshot;
    this.at.update((known) => known ?? at);
    return {
      book: answers[BOOK],
      accounts: answers[ACCOUNTS],
      realAccounts: answers[REAL_ACCOUNTS],
    } as BookContents;
  }

  /** The book's own requests get none, since they are how cash learns that the server is back. */
  answerTo(url: string): HttpResponse<unknown> | undefined {
    const body = [BOOK, ACCOUNTS, REAL_ACCOUNTS].includes(url) ? undefined : this.snapshot?.answers[url];
    this.isInUse ||= body !== undefined;
    return body === undefined
      ? undefined
      : new HttpResponse({ status: 200, url, body: structuredClone(body) });
  }
}

/** Answers from the snapshot, but only while the page says that the server is away. */
export const lastSeenInterceptor: HttpInterceptorFn = (original, next) => {
  // Through the service worker, an upload would report no progress.
  const request = original.clone({ setHeaders: { 'ngsw-bypass': 'true' } });
  if (request.method !== 'GET' || request.context.get(IS_FOR_SNAPSHOT)) return next(request);
  const [lastSeen, isOffline] = [inject(LastSeen), inject(Store).selectSignal(selectIsOffline)];
  const recalled = (): HttpResponse<unknown> | undefined =>
    isOffline() ? lastSeen.answerTo(request.urlWithParams) : undefined;

  const answer = recalled();
  if (answer) return of(answer);
  return next(request).pipe(
    tap((event) => {
      if (request.url === BOOK && event instanceof HttpResponse) lastSeen.at.set(new Date().toISOString());
    }),
    catchError((error: unknown) => {
      const late = toProblem(error).code === 'unavailable' ? recalled() : undefined;
      return late ? of(late) : throwError(() => error);
    }),
  );
};
