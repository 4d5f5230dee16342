import type { ReviewItem } from '@contract/imports';
import type { Action } from '@ngrx/store';
import { ACCOUNTS, item, words } from '../testing/samples';
import { ReviewApiActions, type ReviewDecision, ReviewPageActions } from './review-actions';
import { reviewChoicesFor } from './review-choices';
import { reviewFeature } from './review-state';

describe('the choices for a row', () => {
  const labels = (row: ReviewItem, typed = '') =>
    reviewChoicesFor(row, ACCOUNTS, typed, words).map(({ label }) => label);

  it('start with a pair, then the pot of last time, then keeping it', () => {
    const row = item(1, -300, { opposite: item(2, 300, {}, 2).entry, likelyAccountId: 4 });
    expect(labels(row)).toEqual(['Transfer to Savings', 'Fun', 'Keep in Account 1', 'Food']);
    expect(labels(item(1))).toEqual(['Keep in Account 1', 'Food', 'Fun', 'Transfer to Savings']);
  });

  it('take a credit as income or as refund', () => {
    expect(labels(item(1, 300), 'food')).toEqual(['Food as income', 'Food as refund']);
    expect(labels(item(1, 300), 'sav')).toEqual(['Transfer from Savings', 'Create the pot “sav”']);
  });
});

describe('the list to review', () => {
  const list = { count: 9, items: [item(1), item(2), item(3), item(4)] };
  const pair: ReviewDecision = {
    entries: [item(2).entry],
    reviewChoice: { kind: 'transfer', name: 'Savings', realAccountId: 2, oppositeId: 3 },
  };
  const start = [
    ReviewApiActions.loaded({ list }),
    ReviewPageActions.stepped({ by: 1 }),
    ReviewPageActions.decided(pair),
  ];
  const after = (...actions: Action[]) => {
    const state = { review: [...start, ...actions].reduce(reviewFeature.reducer, undefined as never) };
    const ids = reviewFeature.selectItems(state).map(({ entry }) => entry.id);
    return `${ids.join()} at ${reviewFeature.selectCurrent(state)?.entry.id} of ${reviewFeature.selectLeftCount(state)}`;
  };

  it('moves on at once, past both rows of a pair', () => {
    expect(after()).toBe('1,4 at 4 of 7');
    expect(after(ReviewPageActions.stepped({ by: 1 }))).toBe('1,4 at 4 of 7');
  });

  it('keeps a row out while it is being saved, whatever is read meanwhile', () => {
    expect(after(ReviewApiActions.loaded({ list }), ReviewApiActions.decisionSaved(pair))).toBe(
      '1,4 at 4 of 7',
    );
  });

  it('brings a row back whose write failed or was undone', () => {
    expect(after(ReviewApiActions.decisionFailed(pair))).toBe('1,2,3,4 at 4 of 9');
    expect(after(ReviewApiActions.decisionSaved(pair), ReviewApiActions.loaded({ list }))).toBe(
      '1,2,3,4 at 4 of 9',
    );
  });
});
