import { TestBed } from '@angular/core/testing';
import { MockProvider } from 'ng-mocks';
import { of } from 'rxjs';
import { EntryEditorActions } from '../book/book-actions';
import { setUpBook } from '../book/testing/book-harness';
import { CHECKING, problem, REAL_CHECKING } from '../book/testing/sample-book';
import { Dialogs } from '../ui/dialog/dialogs';
import { inputLabelled, press, typeInto } from '../ui/fields/testing/typing';
import { ReconciliationPage } from './reconciliation-page';
import { routes } from './reconciliation.routes';
import { openRows } from './testing/open-rows';

describe('ReconciliationPage', () => {
  let app: ReturnType<typeof setUpBook>;
  let page: HTMLElement;
  let agrees: boolean;

  beforeEach(() => {
    app = setUpBook([routes[1].providers, MockProvider(Dialogs, { confirm: () => of(agrees) })]);
    const fixture = TestBed.createComponent(ReconciliationPage);
    fixture.componentRef.setInput('realAccountId', REAL_CHECKING);
    page = fixture.nativeElement;
    TestBed.tick();
    requests('GET')[0].flush(openRows());
    TestBed.tick();
    typeInto(inputLabelled(page, 'Statement balance'), '4.80');
    TestBed.tick();
  });

  const requests = (wanted: string) =>
    app.http.match(({ method, url }) => method === wanted && url.endsWith('/reconciliation'));
  const boxes = () => [...page.querySelectorAll<HTMLInputElement>('li:not(.older) input')];
  const ticks = () => boxes().map(({ checked }) => checked);

  function click(label: string) {
    [...page.querySelectorAll('button')].find((button) => button.textContent.trim() === label)!.click();
    TestBed.tick();
  }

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
    click('Finish');
    expect(requests('POST')).toEqual([]);

    agrees = true;
    click('Finish');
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
    click('Finish');
    expect(requests('GET').map(({ request }) => request.params.get('date'))).toEqual(['2026-02-28']);
    expect(requests('POST')).toEqual([]);
  });

  it('starts a missing row with the difference', () => {
    click('Add a missing row');
    const parts = [{ amount: 20, sourceId: CHECKING }];
    expect(app.actions).toContain(
      EntryEditorActions.opened({ prefill: { kind: 'expense', date: '2026-03-15', parts } }),
    );
  });
});
