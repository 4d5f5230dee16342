import { ngMocks } from 'ng-mocks';
import { renderDialog } from '../../book/testing/render-in-book';
import { problem } from '../../book/testing/sample-book';
import { Icon } from '../../ui/icon';
import { clickButton, textsOf } from '../../ui/testing/rendering';
import { routes } from '../accounts.routes';
import { ValuationDialog } from './valuation-dialog';

describe('ValuationDialog', () => {
  // Pots hold a part of it, so the two balances differ.
  const CAR = {
    asset: { id: 8, name: 'Car', balance: 1000_00 },
    real: { id: 14, name: 'Car', balance: 9000_00 },
  };
  const open = () => renderDialog(ValuationDialog, CAR, { mocks: [Icon], providers: [routes[0].providers] });

  function save(typed: string) {
    const { http, dialog } = open();
    ngMocks.change('input', typed);
    clickButton('Save');
    return { dialog, requests: http.match('/api/real-accounts/14/valuations') };
  }

  it('names the asset and its value so far', () => {
    open();
    expect(textsOf('h2, .note')).toEqual(['New value of Car', 'So far €9,000.00']);
  });

  for (const [typed, value] of [
    ['8500.50', 8500_50],
    ['0', 0],
  ] as const) {
    it(`saves a value of ${typed}, and closes`, () => {
      const { requests, dialog } = save(typed);
      expect(requests[0].request.body).toEqual({ value });
      requests[0].flush({});
      expect(dialog.close).toHaveBeenCalled();
    });
  }

  it('does not take an empty field for zero', () => {
    expect(save('').requests).toEqual([]);
    expect(textsOf('.note')).toEqual(['Give the new value.']);
  });

  it('stays open with a refusal', () => {
    const { requests, dialog } = save('1');
    requests[0].flush(problem('account_archived'), { status: 409, statusText: 'Conflict' });
    expect(textsOf('[role=alert]')).toEqual(['Refused as account_archived.']);
    expect(dialog.close).not.toHaveBeenCalled();
  });
});
