import type { Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ngMocks } from 'ng-mocks';
import { BookActions, EntryEditorActions, NoticeActions, WriteActions } from '../book/book-actions';
import { renderInBook } from '../book/testing/render-in-book';
import {
  CARD,
  CHECKING,
  FUN,
  GROCERIES,
  problem,
  REAL_CARD,
  REAL_CHECKING,
  REAL_SAVINGS,
} from '../book/testing/sample-book';
import { Icon } from '../ui/icon';
import { textsOf } from '../ui/testing/rendering';
import { BankReminders } from './bank-reminders';
import { CardPanel } from './card-panel';
import { SettlementsPage } from './settlements-page';
import { provideSettlements } from './state/provide-settlements';

describe('settling up', () => {
  const pair = { fromRealAccountId: REAL_CHECKING, toRealAccountId: REAL_CARD };
  const payment = { ...pair, amount: 80_00, pots: [{ accountId: GROCERIES, amount: 80_00 }], prepaid: 0 };
  const square = { ...payment, fromRealAccountId: REAL_SAVINGS, amount: 0, prepaid: 80_00 };
  let app: ReturnType<typeof renderInBook>;

  function show(component: Type<unknown>, inputs = {}) {
    // Twice, as two routes do.
    const providers = [provideSettlements(), provideSettlements()];
    app = renderInBook(component, { inputs, mocks: [Icon], providers });
    return app.fixture;
  }

  function answer(settlements: object[], unmadeCount = 0) {
    app.http.expectOne('/api/settlements/details').flush(settlements);
    for (const request of app.http.match(({ url }) => url === '/api/waiting-transfers'))
      if (!request.cancelled)
        request.flush({
          items: [],
          count: request.request.params.get('toDo') === 'true' ? unmadeCount : 0,
          unmadeCount,
        });
    TestBed.tick();
  }

  const text = () => ngMocks.formatText(app.fixture);
  const click = (label: string) =>
    ngMocks
      .findAll('button')
      .find((each) => ngMocks.formatText(each) === label)
      .nativeElement.click();
  const writes = () => app.http.match('/api/bank-transfers');

  it('reads the list again, and says so, where another tab was quicker', () => {
    show(SettlementsPage);
    answer([payment, square]);
    click('Record payment');
    writes()[0].flush(problem('stale_version'), { status: 409, statusText: 'Conflict' });
    expect(app.actions.map(({ type }) => type)).toContain(NoticeActions.shown.type);
    answer([]);
    expect(text()).toContain('There is nothing to settle.');
  });

  it('records a settlement for today, and takes no other until the list has been read again', () => {
    show(SettlementsPage);
    answer([payment, square]);
    click('Record payment');
    click('Update the pots');
    const [request, another] = writes();
    expect(another).toBeUndefined();
    expect(request.request.body).toEqual({
      ...pair,
      amount: 80_00,
      date: '2026-03-15',
      squareAll: true,
      settlementAmount: 80_00,
      description: 'Card payment',
    });

    request.flush({});
    click('Record payment');
    expect(app.http.match('/api/bank-transfers')).toEqual([]);
    answer([square]);
    click('Update the pots');
    expect(writes()[0].request.body).toEqual(jasmine.objectContaining({ fromRealAccountId: REAL_SAVINGS }));
  });

  it('can try again after a refusal', () => {
    show(SettlementsPage);
    answer([square]);
    click('Update the pots');
    const refusal = problem('account_archived');
    writes()[0].flush(refusal, { status: 409, statusText: 'Conflict' });
    expect(app.actions).toContain(WriteActions.failed({ problem: refusal }));

    click('Update the pots');
    expect(writes()[0].request.body).toEqual(jasmine.objectContaining({ amount: 0, squareAll: true }));
  });

  it('offers to retry a failed load, and stops following the book once it is closed', () => {
    const fixture = show(SettlementsPage);
    app.http.match(() => true)[0].error(new ProgressEvent('error'));
    TestBed.tick();
    click('Try again');
    answer([]);
    expect(text()).toContain('There is nothing to settle.');

    fixture.destroy();
    app.store.dispatch(BookActions.changed());
    expect(app.http.match('/api/settlements/details')).toEqual([]);
  });

  it('reminds only of what the bank has to do', () => {
    show(BankReminders);
    answer([square]);
    expect(text()).toBe('');
    app.store.dispatch(BookActions.changed());
    answer([payment, square], 2);
    expect(textsOf('.spacer')).toEqual([
      'Pay €80.00 from Checking to Card',
      '2 transfers to make at your bank',
    ]);
  });

  it('says why a part of a card is not covered, and offers to pay all of it', () => {
    show(CardPanel, { cardId: REAL_CARD });
    app.http.expectOne(`/api/real-accounts/${REAL_CARD}/cover`).flush({
      owed: 105_00,
      covered: 80_00,
      uncovered: 25_00,
      ownDebt: 20_00,
      shortPots: [{ accountId: FUN, amount: 5_00 }],
      settlements: [payment],
    });
    app.http.expectOne(`/api/real-accounts/${REAL_CARD}/bill`).flush({ dueOn: '2026-04-01', amount: 60_00 });
    TestBed.tick();
    expect(textsOf('li')).toEqual([
      '€20.00 is older debt, or purchases that have no pot yet',
      'Fun is €5.00 short of what it spent',
    ]);

    click('Pay another amount');
    const parts = [{ amount: 105_00, sourceId: CHECKING, targetId: CARD }];
    expect(app.actions).toContain(EntryEditorActions.opened({ prefill: { kind: 'transfer', parts } }));
  });
});
