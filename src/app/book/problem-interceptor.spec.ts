import { HttpClient, provideHttpClient, withInterceptors } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { inEnglish, msg } from '@contract/message';
import { firstValueFrom } from 'rxjs';
import { LOCALE } from '../ui/format/locale';
import { toProblem } from './problem';
import { problemInterceptor } from './problem-interceptor';

describe('problemInterceptor', () => {
  it('words a refusal and its field errors in the reader’s locale', async () => {
    TestBed.configureTestingModule({
      providers: [
        provideHttpClient(withInterceptors([problemInterceptor])),
        provideHttpClientTesting(),
        { provide: LOCALE, useValue: 'en-GB' },
      ],
    });
    const answer = firstValueFrom(TestBed.inject(HttpClient).get('/api/x')).catch(toProblem);
    const message = msg('schedule.startAfter', { date: '2026-03-01' });
    const detail = inEnglish(message);
    TestBed.inject(HttpTestingController)
      .expectOne('/api/x')
      .flush(
        { code: 'invalid_field', detail, message, errors: [{ field: 'start', message: detail, ...message }] },
        { status: 422, statusText: '' },
      );

    const problem = await answer;
    const sentence = 'Choose a date after 1 Mar 2026, which is recorded already.';
    expect([problem.detail, problem.errors[0].message]).toEqual([sentence, sentence]);
  });
});
