import { MIN_PASSWORD_LENGTH } from '@contract/limits';
import { ngMocks } from 'ng-mocks';
import { renderInBook } from '../book/testing/render-in-book';
import { problem } from '../book/testing/sample-book';
import { clickButton, textsOf } from '../ui/testing/rendering';
import { PasswordForm } from './password-form';
import { routes } from './users.routes';

describe('PasswordForm', () => {
  function change(...typed: string[]) {
    const { http } = renderInBook(PasswordForm, { providers: [routes[0].providers] });
    ngMocks.findAll('input').forEach((input, index) => ngMocks.change(input, typed[index]));
    clickButton('Change password');
    return http.match('/api/session/password')[0];
  }
  const values = () => ngMocks.findAll('input').map(({ nativeElement }) => nativeElement.value);

  it('sends both passwords, and then forgets them', () => {
    const sent = change('old', 'correct horse battery');
    expect(sent.request.body).toEqual({ currentPassword: 'old', password: 'correct horse battery' });
    sent.flush(null);
    expect(values()).toEqual(['', '']);
  });

  it('sends nothing without the current password and a long enough new one', () => {
    expect(change('', 'short')).toBeUndefined();
    expect(textsOf('.problem')).toEqual([
      'Give your current password.',
      `Use at least ${MIN_PASSWORD_LENGTH} characters.`,
    ]);
  });

  it('shows a refusal beside its field, and keeps what was typed', () => {
    const errors = [{ field: 'currentPassword', message: 'That is not your password.' }];
    change('wrong', 'correct horse battery').flush(problem('stale_version', { errors }), {
      status: 409,
      statusText: 'Conflict',
    });
    expect(textsOf('.note')[0]).toBe('That is not your password.');
    expect(values()).toEqual(['wrong', 'correct horse battery']);
  });
});
