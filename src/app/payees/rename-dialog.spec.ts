import { renderDialog } from '../book/testing/render-in-book';
import { clickButton, textsOf } from '../ui/testing/rendering';
import { routes } from './payees.routes';
import { RenameDialog } from './rename-dialog';

describe('RenameDialog', () => {
  it('offers the most used name for a merge, and closes with it once that is saved', () => {
    const payees = [
      { name: 'BAKERY 14', count: 2 },
      { name: 'Bakery', count: 9 },
    ];
    const { http, dialog } = renderDialog(RenameDialog, payees, { providers: routes[0].providers });
    expect(textsOf('.callout')[0]).toContain('11 transactions');
    clickButton('Merge');
    const request = http.expectOne('/api/payees/rename');
    expect(request.request.body).toEqual({ names: ['Bakery', 'BAKERY 14'], name: 'Bakery', inImports: true });
    expect(dialog.close).not.toHaveBeenCalled();
    request.flush({});
    expect(dialog.close).toHaveBeenCalledWith('Bakery');
  });
});
