import { MockProvider, ngMocks } from 'ng-mocks';
import { of } from 'rxjs';
import { renderInBook } from '../book/testing/render-in-book';
import { Dialogs } from '../ui/dialog/dialogs';
import { clickButton, textsOf } from '../ui/testing/rendering';
import { TokenList } from './token-list';
import { routes } from './users.routes';

const tokens = [
  { id: 1, name: 'Charts', readOnly: true, createdAt: '2026-03-01T10:00:00Z' },
  { id: 2, name: 'Importer', readOnly: false, createdAt: '2026-03-02T10:00:00Z' },
];

describe('TokenList', () => {
  const render = (confirms = true) =>
    renderInBook(TokenList, {
      inputs: { tokens },
      providers: [routes[0].providers, MockProvider(Dialogs, { confirm: () => of(confirms) })],
    });

  it('says what each token may do', () => {
    render();
    expect(textsOf('.truncate, .badge')).toEqual(['Charts', 'Reads only', 'Importer', 'Reads and writes']);
  });

  it('wants a name, and makes a token that only reads unless told otherwise', () => {
    const { http } = render();
    clickButton('Make token');
    expect(textsOf('.problem')).toEqual(['Say what the token is for.']);
    ngMocks.change('input', 'Script');
    clickButton('Make token');
    const made = http.expectOne('/api/tokens');
    expect(made.request.body).toEqual({ name: 'Script', readOnly: true });
    made.flush({ secret: 'cash_x' });
    expect(textsOf('.secret')).toEqual(['cash_x']);
    expect(ngMocks.find('input').nativeElement.value).toBe('');
  });

  for (const confirms of [true, false]) {
    it(`${confirms ? 'revokes' : 'keeps'} a token where the user says ${confirms ? 'yes' : 'no'}`, () => {
      const { http } = render(confirms);
      ngMocks.click('[aria-label="Revoke Importer"]');
      expect(http.match({ method: 'DELETE' }).map(({ request }) => request.url)).toEqual(
        confirms ? ['/api/tokens/2'] : [],
      );
    });
  }
});
