import { TestBed } from '@angular/core/testing';
import { ngMocks } from 'ng-mocks';
import { renderInBook } from '../book/testing/render-in-book';
import { FUN, GROCERIES, HOLIDAY, problem } from '../book/testing/sample-book';
import { textsOf } from '../ui/testing/rendering';
import { BudgetPage } from './budget-page';
import { routes } from './budget.routes';

const pot = (accountId, carried, assigned, spent) => ({
  accountId,
  carried,
  assigned,
  spent,
  available: carried + assigned - spent,
  goal: null,
});
const march = (groceries = 200_00) => ({
  month: '2026-03',
  from: '2026-03-01',
  to: '2026-03-31',
  leftToAssign: 750_00 - groceries,
  otherCurrencies: [],
  uncoveredDebt: 20_00,
  pots: [pot(HOLIDAY, 300_00, 0, 0), pot(GROCERIES, 0, groceries, 80_00), pot(FUN, 0, 0, 60_00)],
});

describe('BudgetPage', () => {
  function open(month?: string) {
    const { http } = renderInBook(BudgetPage, { inputs: { month }, providers: routes[0].providers });
    http.expectOne('/api/budget/2026-03').flush(march());
    TestBed.tick();
    const cell = ngMocks.find('[aria-label="Assigned to Groceries"]').nativeElement;
    const type = (text) => {
      cell.focus();
      cell.dispatchEvent(new Event('focus'));
      cell.value = text;
    };
    const leave = () => {
      cell.dispatchEvent(new Event('blur'));
      TestBed.tick();
    };
    return { http, cell, type, leave };
  }

  it('shows this month for a month that is none, with totals for each group and the page', () => {
    open('2026-13');
    expect(textsOf('.group .available')).toEqual(['€60.00']);
    expect(textsOf('.sum .available')).toEqual(['€360.00']);
    expect(textsOf('.stat dd')).toEqual(['€20.00', '€550.00']);
  });

  it('marks an assignment as unsaved until the server has answered', () => {
    const { http, cell, type, leave } = open();
    type('+50');
    leave();
    const request = http.expectOne(`/api/budget/2026-03/pots/${GROCERIES}`);
    expect([request.request.body, cell.value, cell.classList.contains('unsaved')]).toEqual([
      { assigned: 250_00 },
      '€250.00',
      true,
    ]);
    request.flush(march(250_00));
    expect(textsOf('.stat dd')).toContain('€500.00');
    expect(cell.classList).not.toContain('unsaved');
  });

  it('goes back to the saved figure when an assignment is refused', () => {
    const { http, cell, type, leave } = open();
    type('1');
    leave();
    http.expectOne({ method: 'PUT' }).flush(problem('too_large'), { status: 422, statusText: 'Refused' });
    TestBed.tick();
    expect(cell.value).toBe('€200.00');
  });

  it('keeps what is being typed when new figures arrive', () => {
    const { http, cell, type, leave } = open();
    type('10');
    leave();
    type('12');
    http.expectOne({ method: 'PUT' }).flush(march(11_00));
    TestBed.tick();
    expect(cell.value).toBe('12');
  });
});
