import { TestBed } from '@angular/core/testing';
import { MockProvider } from 'ng-mocks';
import { of } from 'rxjs';
import { EntryEditorActions } from '../book/book-actions';
import { renderInBook } from '../book/testing/render-in-book';
import { CHECKING, problem, REAL_CHECKING } from '../book/testing/sample-book';
import { Dialogs } from '../ui/dialog/dialogs';
import { inputLabelled, press, typeInto } from '../ui/fields/testing/typing';
import { Icon } from '../ui/icon';
import { clickButton } from '../ui/testing/rendering';
import { ReconciliationPage } from './reconciliation-page';
import { routes } from './reconciliation.routes';
import { openRows } from './testing/open-rows';

describe('ReconciliationPage', () => {
  let app: ReturnType<typeof renderInBook>;
  let page: HTMLElement;
  let agrees: boolean;

  beforeEach(() => {
    app = renderInBook(ReconciliationPage, {
      inputs: { realAccountId: REAL_CHECKING },
      mocks: [Icon],
      providers: [routes[1].providers, MockProvider(Dialogs, { confirm: () => of(agrees) })],
    });
    page = app.fixture.nativeElement;
    requests('GET')[0].flush(openRows());
    TestBed.tick();
    typeInto(inputLabelled(page, 'Statement balance'), '4.80');
    TestBed.tick();
  });

  const requests = (wanted: string) =>
    app.http.match(({ method, url }) => method === wanted && url.endsWith('/reconciliation'));
  const boxes = () => [...page.querySelectorAll<HTMLInputElement>('li:not(.older) input')];
  const ticks = () => boxes().map(({ checked }) => checked);

  it('ticks with Enter and moves on, as one stop for Tab', () => {
    press(boxes()[1], 'Enter');
    TestBed.tick();
    expect(ticks()).toEqual([true, true, false]);
    expect(document.activeElement).toBe(boxes()[2]);
    press(boxes()[2], 'Home');
    expect(document.activeElement).toBe(boxes()[0]);
    expect(boxes().filter(({ tabIndex }) => tabIndex === 0).length).toBe(1);
  });

  it('ticks a range with Shift', () => {
    boxes()[0].click();
    TestBed.tick();
    boxes()[2].dispatchEvent(new MouseEvent('click', { shiftKey: true }));
    TestBed.tick();
    expect(ticks()).toEqual([true, true, true]);
  });

  it('sends an adjustment only once the user agrees, and keeps the ticks after a refusal', () => {
    agrees = false;
    clickButton('Finish');
    expect(requests('POST')).toEqual([]);

    agrees = true;
    clickButton('Finish');
    const [request] = requests('POST');
    expect(request.request.body).toEqual(jasmine.objectContaining({ balance: 480, adjustment: -20 }));
    request.flush(problem('invalid_field'), { status: 422, statusText: 'Refused' });
    TestBed.tick();
    expect(page.querySelector('[role=alert].callout')?.textContent).toBe('Refused as invalid_field.');
    expect(ticks()).toEqual([true, false, false]);
  });

  it('does not finish with the rows of another date', () => {
    agrees = true;
    typeInto(inputLabelled(page, 'Statement date'), '2026-02-28');
    clickButton('Finish');
    expect(requests('GET').map(({ request }) => request.params.get('date'))).toEqual(['2026-02-28']);
    expect(requests('POST')).toEqual([]);
  });

  it('starts a missing row with the difference', () => {
    clickButton('Add a missing row');
    const parts = [{ amount: 20, sourceId: CHECKING }];
    expect(app.actions).toContain(
      EntryEditorActions.opened({ prefill: { kind: 'expense', date: '2026-03-15', parts } }),
    );
  });
});
