import { selectAccountsById, selectRealAccountsById } from '../../book/book-state';
import {
  GROCERIES,
  HOLIDAY,
  OLD_POT,
  sampleAccount,
  sampleState,
  SAVINGS,
} from '../../book/testing/sample-book';
import { planClosing } from './closing-plan';

describe('planClosing', () => {
  const state = sampleState();
  const plan = (id: number, changes = {}) =>
    planClosing(
      { ...sampleAccount(id), ...changes },
      selectAccountsById(state),
      selectRealAccountsById(state),
    );

  it('lets any other open account take over a pot', () => {
    expect(plan(HOLIDAY).heirs.map(({ name }) => name)).toEqual([
      'Checking',
      'Savings',
      'Card',
      'Groceries',
      'Fun',
    ]);
  });

  it('lets only a connected account take over a connected one, and lists the pots’ money in it', () => {
    expect(plan(SAVINGS).heirs.map(({ name }) => name)).toEqual(['Checking', 'Card']);
    expect(plan(SAVINGS).lines).toEqual([{ name: 'Holiday', amount: 300_00 }]);
  });

  it('does not take a balance of zero for empty', () => {
    expect(plan(GROCERIES, { balance: 0 }).isEmpty).toBeFalse();
    expect(plan(SAVINGS, { balance: 0 }).isEmpty).toBeFalse();
    expect(plan(OLD_POT).isEmpty).toBeTrue();
  });
});
