import {
  CARD,
  CHECKING,
  GROCERIES,
  REAL_CARD,
  REAL_CHECKING,
  sampleAccount,
  sampleBook,
} from '../../book/testing/sample-book';
import { viewOf } from './account-view';

describe('viewOf', () => {
  function view(id: number, asked?: string) {
    const real = sampleBook().realAccounts.find(({ accountId }) => accountId === id);
    const { balance, scope } = viewOf(sampleAccount(id), real, asked);
    return [balance, scope];
  }

  it('opens any real account on what its bank sees, with the moves to and from pots', () => {
    expect(view(CHECKING)).toEqual([190_00, { realAccountId: REAL_CHECKING, withMoves: true }]);
    expect(view(CARD)).toEqual([-100_00, { realAccountId: REAL_CARD, withMoves: true }]);
  });

  it('shows the other view when asked, where there is one', () => {
    expect(view(CHECKING, 'bank')).toEqual([190_00, { realAccountId: REAL_CHECKING }]);
    expect(view(CARD, 'own')).toEqual([-20_00, { accountId: CARD }]);
    expect(view(GROCERIES, 'bank')).toEqual([120_00, { accountId: GROCERIES }]);
  });
});
