import { HttpClient } from '@angular/common/http';
import type { TestRequest } from '@angular/common/http/testing';
import { TestBed } from '@angular/core/testing';
import { setUpBook } from '../testing/book-harness';

describe('idempotencyInterceptor', () => {
  let app: ReturnType<typeof setUpBook>;
  beforeEach(() => (app = setUpBook()));

  const accepted = (request: TestRequest) => request.flush({}, { headers: { 'Cash-Change-Id': '7' } });
  const lost = (request: TestRequest) => request.error(new ProgressEvent('error'));
  const timedOutAtProxy = (request: TestRequest) => request.flush('', { status: 504, statusText: 'Timeout' });

  function keyOf(body: unknown, outcome: (request: TestRequest) => void, url = '/api/entries') {
    TestBed.inject(HttpClient)
      .post(url, body)
      .subscribe({ error: () => undefined });
    const request = app.http.expectOne(url);
    outcome(request);
    return request.request.headers.get('Idempotency-Key');
  }

  it('repeats the key until the save has an answer, and no longer', () => {
    const keys = [lost, timedOutAtProxy, accepted, accepted].map((outcome) => keyOf({ amount: 5 }, outcome));
    expect(keys).toEqual([jasmine.any(String), keys[0], keys[0], jasmine.any(String)]);
    expect(keys[3]).not.toBe(keys[0]);
  });

  it('takes an undo for a new one once another change has been made', () => {
    const first = keyOf({}, lost, '/api/undo');
    keyOf({ amount: 5 }, accepted);
    const second = keyOf({}, lost, '/api/undo');
    TestBed.inject(HttpClient).delete('/api/entries/1').subscribe();
    accepted(app.http.expectOne('/api/entries/1'));
    expect(new Set([first, second, keyOf({}, accepted, '/api/undo')]).size).toBe(3);
  });

  it('keeps the key of a form through an earlier write, a preview and the retry of another form', () => {
    TestBed.inject(HttpClient).delete('/api/entries/1').subscribe();
    const key = keyOf({ amount: 5 }, lost);
    accepted(app.http.expectOne('/api/entries/1'));
    keyOf({}, (preview) => preview.flush({}), '/api/entries/preview');
    keyOf({ amount: 6 }, lost);
    keyOf({ amount: 6 }, accepted);
    expect(keyOf({ amount: 5 }, accepted)).toBe(key);
  });

  it('gives another body another key', () => {
    expect(keyOf({ amount: 5 }, lost)).not.toBe(keyOf({ amount: 6 }, accepted));
  });

  it('leaves previews and uploads alone', () => {
    expect(keyOf({}, accepted, '/api/entries/preview')).toBeNull();
    expect(keyOf(new Blob(['a']), accepted)).toBeNull();
  });
});
