import { TestBed } from '@angular/core/testing';
import type { Occurrence } from '@contract/schedules';
import { BookActions, WriteActions } from '../book/book-actions';
import { setUpBook } from '../book/testing/book-harness';
import { problem } from '../book/testing/sample-book';
import { ComingUp } from './coming-up';
import { ScheduleAlerts } from './schedule-alerts';
import { provideAgenda } from './state/provide-agenda';
import { occurrenceOn, scheduleWith } from './testing/sample-schedules';

describe('ScheduleAlerts', () => {
  function render(...occurrences: Occurrence[]) {
    const harness = setUpBook([provideAgenda()]);
    const fixture = TestBed.createComponent(ScheduleAlerts);
    const card = TestBed.createComponent(ComingUp);
    harness.http.expectOne('/api/schedules').flush(occurrences.map((next) => scheduleWith(next)));
    harness.http.expectOne('/api/occurrences?to=2026-04-15&limit=500').flush(occurrences);
    fixture.detectChanges();
    return { ...harness, fixture, card, root: fixture.nativeElement as HTMLElement };
  }

  it('shows what waits for a click and what is blocked, and nothing else', () => {
    const obstacle = { code: 'account_archived', detail: 'Checking is archived.' } as const;
    const { root } = render(
      occurrenceOn('2026-03-01'),
      occurrenceOn('2026-03-15', { scheduleId: 2, automatic: true }),
      occurrenceOn('2026-03-16', { scheduleId: 3 }),
      occurrenceOn('2026-03-20', { scheduleId: 4, automatic: true, obstacle }),
    );
    const rows = [...root.querySelectorAll('.spacer')].map((row) =>
      row.textContent.replace(/\s+/g, ' ').trim(),
    );
    expect(rows).toEqual([
      'Rent, €900.00, was due on Mar 1',
      'Rent of Mar 20 can’t be recorded. Checking is archived.',
    ]);
  });

  it('records once for a double click, and again after a refusal', () => {
    const { root, http, actions } = render(occurrenceOn('2026-03-01'));
    const url = '/api/schedules/1/occurrences/2026-03-01/record';
    const refusal = problem('unavailable');
    root.querySelector('button')?.click();
    root.querySelector('button')?.click();
    http.expectOne(url).flush(refusal, { status: 503, statusText: 'Unavailable' });
    http.expectNone(url);
    expect(actions).toContain(WriteActions.failed({ problem: refusal }));

    root.querySelector('button')?.click();
    expect(http.match(url).length).toBe(1);
  });

  it('follows the book until the last part that shows schedules is gone', () => {
    const { store, http, fixture, card } = render();
    const loadsAfterChange = () => {
      store.dispatch(BookActions.changed());
      return http.match('/api/schedules').length;
    };
    fixture.destroy();
    expect(loadsAfterChange()).toBe(1);
    card.destroy();
    expect(loadsAfterChange()).toBe(0);
  });

  it('leaves alone the row that moves up under a double click', () => {
    const { root, http } = render(occurrenceOn('2026-03-01'));
    root.querySelector('button').dispatchEvent(new MouseEvent('click', { detail: 2 }));
    expect(http.match(({ method }) => method === 'POST')).toEqual([]);
  });
});
