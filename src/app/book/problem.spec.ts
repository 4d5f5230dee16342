import { HttpErrorResponse } from '@angular/common/http';
import { toProblem } from './problem';
import { problem } from './testing/sample-book';

describe('toProblem', () => {
  it('passes on the server’s own refusal, a 503 too', () => {
    const refusal = problem('unavailable', { detail: 'The disk is full.' });
    expect(toProblem(new HttpErrorResponse({ status: 503, error: refusal }))).toBe(refusal);
  });

  it('takes no answer, or a proxy’s error page, for an unreachable server', () => {
    for (const status of [0, 502, 504]) {
      expect(toProblem(new HttpErrorResponse({ status, error: '<html>' })).code).toBe('unavailable');
    }
  });

  it('does not blame the connection for anything else', () => {
    expect(toProblem(new HttpErrorResponse({ status: 418 })).code).toBe('internal_error');
    expect(toProblem(new TypeError('x')).code).toBe('internal_error');
  });
});
