import { MockProvider, ngMocks } from 'ng-mocks';
import { of } from 'rxjs';
import { renderInBook } from '../book/testing/render-in-book';
import { Dialogs } from '../ui/dialog/dialogs';
import { clickButton, textsOf } from '../ui/testing/rendering';
import { SignOutButton } from './sign-out-button';
import { UsersPageActions } from './state/users-actions';
import { UserList } from './user-list';

const [ADA, BEN] = [
  { id: 1, name: 'Ada' },
  { id: 2, name: 'Ben' },
] as any[];

describe('UserList', () => {
  const render = (users, confirms = true) =>
    renderInBook(UserList, {
      inputs: { users, me: users[0] ?? null },
      mocks: [SignOutButton],
      providers: [MockProvider(Dialogs, { confirm: () => of(confirms) })],
    });

  it('lets a user remove the others, and only sign out themselves', () => {
    const { actions } = render([ADA, BEN]);
    expect(ngMocks.findAll('li').map((row) => ngMocks.findAll(row, SignOutButton).length)).toEqual([1, 0]);
    expect(textsOf('li button')).toEqual(['Remove']);
    clickButton('Remove');
    expect(actions).toEqual([UsersPageActions.userRemoved({ user: BEN })]);
  });

  it('removes nobody unless that is confirmed', () => {
    const { actions } = render([ADA, BEN], false);
    clickButton('Remove');
    expect(actions).toEqual([]);
  });

  it('switches sign-in on with the first user, who needs a name and a password', () => {
    const { actions } = render([]);
    clickButton('Switch sign-in on');
    expect(textsOf('.problem')).toEqual(['Give a name.', 'Choose a password.']);

    const user = { name: 'Ada', password: 'correct horse battery' };
    ngMocks.change('[formControlName=name]', user.name);
    ngMocks.change('[formControlName=password]', user.password);
    clickButton('Switch sign-in on');
    expect(actions).toEqual([UsersPageActions.userAdded({ user })]);
  });

  it('shows the password on request', () => {
    const { fixture } = render([ADA]);
    const input = ngMocks.find('[formControlName=password]').nativeElement;
    expect(input.type).toBe('password');
    ngMocks.trigger('[type=checkbox]', 'change');
    fixture.detectChanges();
    expect(input.type).toBe('text');
  });
});
