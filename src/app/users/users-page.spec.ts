import { TestBed } from '@angular/core/testing';
import { ngMocks } from 'ng-mocks';
import { renderInBook } from '../book/testing/render-in-book';
import { PasswordForm } from './password-form';
import { UsersPageActions } from './state/users-actions';
import { UsersPage } from './users-page';
import { routes } from './users.routes';

describe('UsersPage', () => {
  function openPage() {
    const { store, http } = renderInBook(UsersPage, {
      mocks: [PasswordForm],
      providers: [routes[0].providers],
    });
    const answerLoad = () => {
      const user = { id: 1, name: 'owner' };
      http.expectOne('/api/session').flush({ user });
      http.expectOne('/api/users').flush([user]);
      http.expectOne('/api/tokens').flush([]);
    };
    const find = (selector: string) => {
      TestBed.tick();
      return ngMocks.find(selector, null)?.nativeElement ?? null;
    };
    answerLoad();
    return { store, http, answerLoad, find };
  }

  it('offers to sign out without asking the server again who is signed in', () => {
    const { http, find } = openPage();
    expect(find('cash-sign-out-button').textContent).toContain('Sign out');
    http.verify();
  });

  it('leads to the secret of each new token', () => {
    const { store, http, answerLoad, find } = openPage();
    for (const secret of ['cash_x', 'cash_y']) {
      find('cash-token-list input').focus();
      store.dispatch(UsersPageActions.tokenRequested({ token: { name: 'Script', readOnly: true } }));
      http.expectOne('/api/tokens').flush({ secret });
      answerLoad();
      expect(find(':focus .secret')?.textContent).toBe(secret);
    }
  });

  it('shows the secret of a new token through a failed reload and its retry', () => {
    const { store, http, answerLoad, find } = openPage();
    store.dispatch(UsersPageActions.tokenRequested({ token: { name: 'Script', readOnly: true } }));
    http.expectOne('/api/tokens').flush({ secret: 'cash_x' });
    http.match(() => true)[0].error(new ProgressEvent('error'));
    expect(find('.secret').textContent).toBe('cash_x');

    find('cash-load-error button').click();
    answerLoad();
    expect(find('cash-load-error')).toBeNull();
    expect(find('.secret').textContent).toBe('cash_x');
  });
});
