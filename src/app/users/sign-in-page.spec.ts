import { HttpErrorResponse } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { MockProvider, MockRender } from 'ng-mocks';
import { of, throwError } from 'rxjs';
import { RELOAD_PAGE } from './page-reload';
import { SignInPage } from './sign-in-page';
import { UsersClient } from './state/users-client';

describe('SignInPage', () => {
  async function signIn(answer, password) {
    const [client, reload] = [{ signIn: jasmine.createSpy().and.returnValue(answer) }, jasmine.createSpy()];
    TestBed.configureTestingModule({
      imports: [SignInPage],
      providers: [MockProvider(UsersClient, client), { provide: RELOAD_PAGE, useValue: reload }],
    });
    const fixture = MockRender(SignInPage);
    const page = fixture.nativeElement;
    for (const [index, text] of ['Owner', password].entries()) {
      Object.assign(page.querySelectorAll('input')[index], { value: text }).dispatchEvent(new Event('input'));
    }
    page.querySelector('button').click();
    await fixture.whenStable();
    return { client, reload, page };
  }

  it('starts the app afresh once signed in', async () => {
    const { client, reload } = await signIn(of({}), 'correct horse');
    expect(client.signIn).toHaveBeenCalledOnceWith({ name: 'Owner', password: 'correct horse' });
    expect(reload).toHaveBeenCalledTimes(1);
  });

  it('shows a refusal, and keeps what was typed', async () => {
    const error = { code: 'sign_in_required', detail: 'The name or the password is wrong.' };
    const { reload, page } = await signIn(
      throwError(() => new HttpErrorResponse({ status: 401, error })),
      'wrong',
    );
    expect(page.querySelector('.callout').textContent).toBe(error.detail);
    expect(page.querySelector('input').value).toBe('Owner');
    expect(reload).not.toHaveBeenCalled();
  });

  it('spends no attempt on an empty password', async () => {
    const { client, page } = await signIn(of({}), '');
    expect(client.signIn).not.toHaveBeenCalled();
    expect(page.textContent).toContain('Give your password.');
  });
});
