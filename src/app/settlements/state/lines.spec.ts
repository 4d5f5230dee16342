import type { MovementState } from '@contract/entries';
import type { SettlementDetails } from '@contract/settlements';
import {
  BANK,
  CARD_BANK,
  CLOTHES,
  entryOf,
  GROCERIES,
  known,
  SAVINGS_BANK,
} from '../../transactions/testing/sample-book';
import { toSettlementLine } from './settlement-lines';
import { toTransferLine } from './transfer-lines';

describe('the reasons for a settlement', () => {
  const pots = [
    { accountId: CLOTHES, amount: -50 },
    { accountId: GROCERIES, amount: 80 },
  ];
  const reasons = (details: Partial<SettlementDetails>) =>
    toSettlementLine(
      { fromRealAccountId: BANK, toRealAccountId: CARD_BANK, amount: 30, pots, prepaid: 0, ...details },
      known,
    ).reasons.map(({ text, amount }) => `${text} ${amount}`);

  it('name purchases, refunds and what was paid ahead', () => {
    expect(reasons({ amount: 20, prepaid: 10 })).toEqual([
      'Groceries spent on Card 80',
      'Clothes got back on Card -50',
      'Already paid to Card -10',
    ]);
  });

  it('still add up where a refund exceeds the payment', () => {
    expect(reasons({ amount: 0, pots: pots.slice(0, 1) }).at(-1)).toBe('Stays on Card as credit 50');
  });

  it('name both directions between two banks', () => {
    expect(reasons({ toRealAccountId: SAVINGS_BANK })).toEqual([
      'Groceries spent from Savings 80',
      'Clothes spent from Checking -50',
    ]);
  });
});

describe('a waiting transfer', () => {
  function lineOf(...movements: [number, number, MovementState?][]) {
    const bankMovements = movements.map(([realAccountId, amount, state = 'uncleared']) => ({
      realAccountId,
      amount,
      state,
      bookedOn: null,
      bankId: null,
      bankText: null,
    }));
    return toTransferLine(entryOf([], { bankMovements }), known);
  }

  it('has a leg for each bank that money leaves or reaches', () => {
    expect(lineOf([BANK, -20], [SAVINGS_BANK, -10], [CARD_BANK, 30]).legs).toEqual([
      { from: 'Checking', to: 'Card', amount: 20, currency: 'EUR' },
      { from: 'Savings', to: 'Card', amount: 10, currency: 'EUR' },
    ]);
    expect(lineOf([BANK, 20], [SAVINGS_BANK, -30], [CARD_BANK, 10]).legs).toEqual([
      { from: 'Savings', to: 'Checking', amount: 20, currency: 'EUR' },
      { from: 'Savings', to: 'Card', amount: 10, currency: 'EUR' },
    ]);
  });

  it('says which side has shown it', () => {
    expect(lineOf([BANK, -20, 'cleared'], [CARD_BANK, 20]).shownBy).toBe('Checking');
    expect(lineOf([BANK, -20], [CARD_BANK, 20]).shownBy).toBe('');
  });
});
