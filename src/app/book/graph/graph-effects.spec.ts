import { BookActions } from '../book-actions';
import { setUpBook } from '../testing/book-harness';
import { GraphActions } from './graph-actions';
import { graphFeature } from './graph-state';
import type { BalanceOwner } from './history-client';
import { provideBalanceGraph } from './provide-balance-graph';

describe('the history of a balance graph', () => {
  let app: ReturnType<typeof setUpBook>;
  beforeEach(() => (app = setUpBook([provideBalanceGraph()])));

  const requests = () => app.http.match(({ url }) => url.endsWith('/history'));
  const history = () => app.store.selectSignal(graphFeature.selectHistory)();
  const show = (from: string | null, owner: BalanceOwner = 'accounts/4') =>
    app.store.dispatch(GraphActions.shown({ owner, range: { from, to: '2026-03-15' } }));
  const points = [{ date: '2026-01-31', balance: 5 }];

  for (const [from, interval] of [
    ['2025-03-15', 'day'],
    ['2022-01-01', 'week'],
    ['1990-01-01', 'month'],
  ]) {
    it(`is read by ${interval} from ${from}`, () => {
      show(from);
      expect(requests()[0].request.urlWithParams).toBe(
        `/api/accounts/4/history?from=${from}&to=2026-03-15&interval=${interval}`,
      );
    });
  }

  it('is read again by day where all time proves short', () => {
    show(null, 'book');
    requests()[0].flush({ points });
    expect(requests()[0].request.urlWithParams).toBe('/api/book/history?to=2026-03-15&interval=day');
  });

  describe('that starts with zeros', () => {
    const zero = { date: '2026-01-30', balance: 0 };

    function answerWithEarlier(months: unknown[]) {
      show(zero.date);
      requests()[0].flush({ points: [zero, ...points] });
      const [earlier] = requests();
      expect(earlier.request.urlWithParams).toBe('/api/accounts/4/history?to=2026-01-30&interval=month');
      earlier.flush({ points: months });
    }

    it('leaves out the time before the account began', () => {
      answerWithEarlier([zero]);
      expect(history().value.points).toEqual(points);
    });

    it('keeps the time in which an older account was empty', () => {
      answerWithEarlier([{ date: '2025-12-31', balance: 7 }, zero]);
      expect(history().value.points).toEqual([zero, ...points]);
    });
  });

  it('keeps the line for another time frame, but never for another account', () => {
    show('2026-01-01');
    requests()[0].flush({ points });
    show('2026-02-01');
    expect(history().value.points).toEqual(points);
    show('2026-02-01', 'real-accounts/4');
    expect(history().value).toBeNull();
  });

  it('follows the book only while it is shown', () => {
    show('2026-01-01');
    requests()[0].flush({ points });
    app.store.dispatch(BookActions.changed());
    expect(requests().length).toBe(1);
    app.store.dispatch(GraphActions.hidden());
    app.store.dispatch(BookActions.changed());
    expect(requests().length).toBe(0);
  });

  it('can be retried after a failure', () => {
    show('2026-01-01');
    requests()[0].error(new ProgressEvent('error'));
    expect(history().status).toBe('failed');
    app.store.dispatch(GraphActions.retried());
    requests()[0].flush({ points });
    expect(history().value.points).toEqual(points);
  });
});
