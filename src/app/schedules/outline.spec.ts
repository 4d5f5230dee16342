import { describeInterval, outline } from './outline';
import { templateOf } from './testing/sample-schedules';

describe('the outline of a schedule', () => {
  const accounts = new Map(['Checking', 'Bike', 'Holiday'].map((name, index) => [index + 1, { name }]));
  const known = { currency: 'EUR', accounts, realAccounts: new Map() };

  it('signs an expense, and names an account that is gone', () => {
    expect(outline(templateOf('', { amount: 5, sourceId: 9 }), known)).toEqual({
      title: 'Expense',
      accounts: 'a deleted account',
      amount: -5,
      currency: 'EUR',
      isTransfer: false,
    });
  });

  it('adds up a split transfer, and names each account once', () => {
    const parts = [2, 3].map((targetId) => ({ amount: 5, sourceId: 1, targetId }));
    expect(outline(templateOf('Payday', ...parts), known)).toEqual({
      title: 'Payday',
      accounts: 'Checking → Bike, Holiday',
      amount: 10,
      currency: 'EUR',
      isTransfer: true,
    });
  });

  it('words the interval', () => {
    const intervals = [null, { unit: 'month', count: 1 }, { unit: 'week', count: 2 }] as const;
    expect(intervals.map(describeInterval)).toEqual(['Once', 'Monthly', 'Every 2 weeks']);
  });
});
