import type { Occurrence } from '@contract/schedules';
import { ngMocks } from 'ng-mocks';
import { BookActions, WriteActions } from '../book/book-actions';
import { renderInBook } from '../book/testing/render-in-book';
import { problem } from '../book/testing/sample-book';
import { Icon } from '../ui/icon';
import { prepareRender } from '../ui/testing/rendering';
import { ComingUp } from './coming-up';
import { ScheduleAlerts } from './schedule-alerts';
import { provideAgenda } from './state/provide-agenda';
import { occurrenceOn, scheduleWith } from './testing/sample-schedules';

describe('ScheduleAlerts', () => {
  function render(...occurrences: Occurrence[]) {
    const renderCard = prepareRender(ComingUp);
    const harness = renderInBook(ScheduleAlerts, { mocks: [Icon], providers: [provideAgenda()] });
    const card = renderCard();
    harness.http.expectOne('/api/schedules').flush(occurrences.map((next) => scheduleWith(next)));
    harness.http.expectOne('/api/occurrences?to=2026-04-15&limit=500').flush(occurrences);
    harness.fixture.detectChanges();
    return { ...harness, card, root: harness.fixture.point };
  }

  it('shows what waits for a click and what is blocked, and nothing else', () => {
    const obstacle = { code: 'account_archived', detail: 'Checking is archived.' } as const;
    const { root } = render(
      occurrenceOn('2026-03-01'),
      occurrenceOn('2026-03-15', { scheduleId: 2, automatic: true }),
      occurrenceOn('2026-03-16', { scheduleId: 3 }),
      occurrenceOn('2026-03-20', { scheduleId: 4, automatic: true, obstacle }),
    );
    const rows = ngMocks.findAll(root, '.spacer').map((row) => ngMocks.formatText(row));
    expect(rows).toEqual([
      'Rent, €900.00, was due on Mar 1',
      'Rent of Mar 20 can’t be recorded. Checking is archived.',
    ]);
  });

  it('records once for a double click, and again after a refusal', () => {
    const { root, http, actions } = render(occurrenceOn('2026-03-01'));
    const url = '/api/schedules/1/occurrences/2026-03-01/record';
    const refusal = problem('unavailable');
    ngMocks.find(root, 'button').nativeElement.click();
    ngMocks.find(root, 'button').nativeElement.click();
    http.expectOne(url).flush(refusal, { status: 503, statusText: 'Unavailable' });
    http.expectNone(url);
    expect(actions).toContain(WriteActions.failed({ problem: refusal }));

    ngMocks.find(root, 'button').nativeElement.click();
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
    ngMocks.trigger(ngMocks.find(root, 'button'), new MouseEvent('click', { detail: 2 }));
    expect(http.match(({ method }) => method === 'POST')).toEqual([]);
  });
});
