import { ngMocks } from 'ng-mocks';
import { UndoActions } from '../book/book-actions';
import { renderInBook } from '../book/testing/render-in-book';
import { REAL_SAVINGS } from '../book/testing/sample-book';
import { Icon } from '../ui/icon';
import { clickButton, textsOf } from '../ui/testing/rendering';
import { ImportOutcome } from './import-outcome';

describe('ImportOutcome', () => {
  function render(rest = {}, changeId = 7) {
    const result = {
      added: 3,
      matched: 2,
      skipped: 1,
      removed: 0,
      offered: 0,
      toReview: 0,
      statements: [],
      ...rest,
    };
    const another = jasmine.createSpy();
    return {
      ...renderInBook(ImportOutcome, { inputs: { result, changeId, another }, mocks: [Icon] }),
      another,
    };
  }

  it('tells what the import did, and where the account stands', () => {
    render({ removed: 1, statements: [{ realAccountId: REAL_SAVINGS, balanceAfter: 512_00 }] });
    expect(textsOf('p')).toEqual([
      '3 added, 2 matched, 1 skipped.',
      'The bank took back 1 earlier row.',
      'Savings now stands at €512.00.',
    ]);
  });

  for (const [counts, next] of [
    [{ toReview: 2, offered: 1 }, 'Review 2 rows'],
    [{ offered: 1 }, 'Check 1 payment'],
    [{}, 'Import another file'],
  ] as const) {
    it(`puts the focus on the next step: ${next}`, () => {
      render(counts);
      expect(ngMocks.formatText(ngMocks.find(':focus'))).toBe(next);
    });
  }

  it('undoes the import', () => {
    const { actions } = render();
    clickButton('Undo this import');
    expect(actions).toContain(UndoActions.revertRequested({ changeId: 7 }));
  });

  it('offers only another file where nothing changed', () => {
    const { another } = render({}, null);
    expect(textsOf('.button')).toEqual(['Import another file']);
    clickButton('Import another file');
    expect(another).toHaveBeenCalledTimes(1);
  });
});
