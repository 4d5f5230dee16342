import { provideEffects } from '@ngrx/effects';
import { provideState } from '@ngrx/store';
import { BookActions } from '../../book/book-actions';
import { selectNotice } from '../../book/notice-state';
import { setUpBook } from '../../book/testing/book-harness';
import { openForm } from '../../book/testing/open-form';
import { CHECKING, sampleBook, SAVINGS } from '../../book/testing/sample-book';
import * as formEffects from './account-form-effects';
import * as listEffects from './account-list-effects';
import { AccountFormActions, AccountListActions } from './accounts-actions';
import { selectArrangedConnected } from './accounts-selectors';
import { accountsFeature } from './accounts-state';

describe('the accounts’ state', () => {
  let app: ReturnType<typeof setUpBook>;
  beforeEach(
    () => (app = setUpBook([provideState(accountsFeature), provideEffects(formEffects, listEffects)])),
  );

  const firstName = () => app.store.selectSignal(selectArrangedConnected)()[0].account.name;
  const swap = () =>
    app.store.dispatch(
      AccountListActions.arranged({
        order: { accounts: [{ id: SAVINGS }, { id: CHECKING }] },
        message: 'Moved',
      }),
    );

  it('shows a new order until the book is read after saving it', () => {
    swap();
    app.store.dispatch(BookActions.loaded(sampleBook()));
    expect(firstName()).toBe('Savings');

    app.http.expectOne('/api/account-order').flush([]);
    expect(firstName()).toBe('Savings');

    app.store.dispatch(BookActions.loaded(sampleBook()));
    expect(firstName()).toBe('Checking');
  });

  it('takes back an order that was not saved, and says so', () => {
    swap();
    app.http.expectOne('/api/account-order').error(new ProgressEvent('error'));
    expect(firstName()).toBe('Checking');
    expect(app.store.selectSignal(selectNotice)()?.isError).toBeTrue();
  });

  it('reports the failure of a form that has been closed meanwhile', () => {
    const { submission, close } = openForm();
    submission.send(AccountFormActions.potAdded({ pot: { name: 'Bike' } }));
    close();
    app.http.expectOne('/api/accounts').error(new ProgressEvent('error'));
    expect(app.store.selectSignal(selectNotice)()?.isError).toBeTrue();
  });
});
