import { HttpEventType, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { provideStore, ScannedActionsSubject } from '@ngrx/store';
import { MockProvider, MockRender, ngMocks } from 'ng-mocks';
import { of } from 'rxjs';
import { WriteActions } from '../book/book-actions';
import { problem } from '../book/testing/sample-book';
import { Dialogs } from '../ui/dialog/dialogs';
import { LOCALE } from '../ui/format/locale';
import { BackupsPage } from './backups-page';
import { routes } from './backups.routes';

const backup = (day: number, bytes = 1200) => ({
  name: `backup-${day}`,
  at: new Date(2026, 2, day, 4, 30).toISOString(),
  reason: 'daily',
  bytes,
});
const RESTORED = { accountCount: 1, transactionCount: 1200, previous: backup(20) };

function openPage(backups: object[], { confirms = true } = {}) {
  TestBed.configureTestingModule({
    imports: [BackupsPage],
    providers: [
      provideHttpClient(),
      provideHttpClientTesting(),
      provideStore(),
      routes[0].providers,
      { provide: LOCALE, useValue: 'en-GB' },
      MockProvider(Dialogs, { confirm: () => of(confirms) }),
    ],
  });
  const fixture = MockRender(BackupsPage);
  const http = TestBed.inject(HttpTestingController);
  http.expectOne('/api/backups').flush(backups);
  const all = (selector: string): any[] => {
    fixture.detectChanges();
    return ngMocks.findAll(selector).map(({ nativeElement }) => nativeElement);
  };
  const textOf = (element) => element.innerText.replace(/\s+/g, ' ').trim();
  return {
    http,
    close: () => fixture.destroy(),
    all,
    texts: (selector: string) => all(selector).map(textOf),
    press: (label: string) =>
      all('button')
        .find((button) => textOf(button) === label)
        .click(),
  };
}

describe('BackupsPage', () => {
  afterEach(() => TestBed.inject(HttpTestingController).verify());

  it('lists the newest backups in words, and the others on request', () => {
    const { texts, press } = openPage([
      backup(19, 2_540_000),
      ...[8, 7, 6, 5, 4, 3, 2, 1].map((day) => backup(day)),
    ]);
    expect(texts('.facts').slice(0, 2)).toEqual([
      '19 Mar 2026, 04:30 Daily 2.5 MB',
      '8 Mar 2026, 04:30 Daily 2 kB',
    ]);
    expect(texts('.facts').length).toBe(7);
    press('Show all 9');
    expect(texts('.facts').length).toBe(9);
  });

  it('does one thing at a time, and says why it failed', () => {
    const { http, texts, press } = openPage([backup(1)]);
    press('Back up now');
    press('Back up now');
    press('Restore');
    expect(texts('[role=status]')).toEqual(['Making a backup…']);

    http
      .expectOne(({ method }) => method === 'POST')
      .flush(
        { code: 'unavailable', detail: 'The disk is full.' },
        { status: 503, statusText: 'Unavailable' },
      );
    http.expectOne('/api/backups').flush([backup(1)]);
    expect(texts('[role=alert]')).toEqual(['The disk is full.']);
  });

  it('tells of a restore that fails after the page was left', () => {
    const { http, press, close } = openPage([backup(1)]);
    const actions = [];
    TestBed.inject(ScannedActionsSubject).subscribe((action) => actions.push(action));
    press('Restore');
    close();
    http
      .expectOne(({ method }) => method === 'POST')
      .flush(problem('unavailable'), { status: 503, statusText: 'Unavailable' });
    http.expectOne('/api/backups').flush([backup(1)]);
    expect(actions).toContain(WriteActions.failed({ problem: problem('unavailable') }));
  });

  it('restores nothing unless that is confirmed', () => {
    const { http, press } = openPage([backup(1)], { confirms: false });
    press('Restore');
    expect(http.match(() => true)).toEqual([]);
  });

  it('shows how far an upload is, and has the book read again after it', () => {
    const { http, all, texts } = openPage([]);
    const actions = [];
    TestBed.inject(ScannedActionsSubject).subscribe((action) => actions.push(action));
    const chosen = new DataTransfer();
    chosen.items.add(new File(['{}'], 'cash.json'));
    Object.assign(all('input')[0], { files: chosen.files }).dispatchEvent(new Event('change'));

    const upload = http.expectOne('/api/restore');
    expect(upload.request.body.name).toBe('cash.json');
    upload.event({ type: HttpEventType.UploadProgress, loaded: 1, total: 4 });
    expect(all('progress')[0].position).toBe(0.25);
    upload.event({ type: HttpEventType.UploadProgress, loaded: 4, total: 4 });
    expect(all('progress')[0].position).toBe(-1);
    upload.flush(RESTORED);
    http.expectOne('/api/backups').flush([backup(20)]);

    expect(texts('[role=status]')[0]).toMatch(/^Restored 1 account and 1,200 transactions. To go back/);
    expect(actions).toContain(WriteActions.saved({ message: 'Restored the book', changeId: null }));
  });
});
