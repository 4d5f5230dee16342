import { provideState } from '@ngrx/store';
import { ngMocks } from 'ng-mocks';
import { setUpBook } from '../book/testing/book-harness';
import { REAL_CARD } from '../book/testing/sample-book';
import { Icon } from '../ui/icon';
import { prepareRender, textsOf } from '../ui/testing/rendering';
import { ReconciliationPageActions } from './state/reconciliation-actions';
import { reconciliationFeature } from './state/reconciliation-state';
import { StatementForm } from './statement-form';

describe('StatementForm', () => {
  const BALANCE = 'cash-amount-field input';

  async function open(isDebt: boolean, balance: number = null) {
    const render = prepareRender(StatementForm, { realAccountId: REAL_CARD, isDebt }, [Icon]);
    const { store } = setUpBook([provideState(reconciliationFeature)]);
    store.dispatch(ReconciliationPageActions.opened({ realAccountId: REAL_CARD, today: '2026-03-15' }));
    store.dispatch(ReconciliationPageActions.balanceChanged({ balance }));
    const fixture = render();
    await fixture.whenStable();
    return {
      form: fixture.point.componentInstance,
      draft: store.selectSignal(reconciliationFeature.selectDraft),
    };
  }

  it('takes the balance of a bank account as it is typed', async () => {
    const { draft } = await open(false);
    ngMocks.change(BALANCE, '-12.50');
    expect(draft().balance).toBe(-12_50);
  });

  it('shows and takes a debt as a positive amount', async () => {
    const { draft } = await open(true, -80_00);
    expect(textsOf('label')).toContain('Owed on the statement');
    expect(ngMocks.find(BALANCE).nativeElement.value).toBe('80.00');
    ngMocks.change(BALANCE, '95');
    expect(draft().balance).toBe(-95_00);
  });

  it('keeps the last date that could be read', async () => {
    const { draft } = await open(false);
    ngMocks.change('cash-date-field input', '2/28/2026');
    ngMocks.change('cash-date-field input', '2/30/2026');
    expect(draft().date).toBe('2026-02-28');
  });

  it('passes its check only with a balance, which may be zero', async () => {
    const { form } = await open(false);
    expect(form.check()).toBeFalse();
    expect(textsOf('.problem')).toEqual(['Give its closing balance.']);
    ngMocks.change(BALANCE, '0');
    expect(form.check()).toBeTrue();
  });
});
