import type { Change } from '@contract/changes';
import { UndoActions } from '../../book/book-actions';
import { setUpBook } from '../../book/testing/book-harness';
import { provideRules } from './provide-rules';
import { RuleOfferActions } from './rules-actions';

describe('The offer of a rule', () => {
  for (const action of [
    RuleOfferActions.dismissed(),
    UndoActions.reverted({ change: { id: 2 } as Change }),
  ]) {
    it(`does not arrive after ${action.type}`, () => {
      const { store, http } = setUpBook([provideRules()]);
      store.dispatch(RuleOfferActions.rowCorrected({ entryId: 1 }));
      const offer = http.expectOne(({ url }) => url.includes('suggestions'));
      store.dispatch(action);
      expect(offer.cancelled).toBeTrue();
    });
  }
});
