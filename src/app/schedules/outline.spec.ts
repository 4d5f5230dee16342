import { describeInterval, outline } from './outline';
import { templateOf } from './testing/sample-schedules';

describe('the outline of a schedule', () => {
  const accounts = new Map(['Checking', 'Bike', 'Holiday'].map((name, index) => [index + 1, { name }]));

  it('signs an expense, and names an account that is gone', () => {
    expect(outline(templateOf('', { amount: 5, sourceId: 9 }), accounts)).toEqual({
      title: 'Expense',
      accounts: 'a deleted account',
      amount: -5,
      isTransfer: false,
    });
  });

  it('adds up a split transfer, and names each account once', () => {
    const parts = [2, 3].map((targetId) => ({ amount: 5, sourceId: 1, targetId }));
    expect(outline(templateOf('Payday', ...parts), accounts)).toEqual({
      title: 'Payday',
      accounts: 'Checking → Bike, Holiday',
      amount: 10,
      isTransfer: true,
    });
  });

  it('words the interval', () => {
    const intervals = [null, { unit: 'month', count: 1 }, { unit: 'week', count: 2 }] as const;
    expect(intervals.map(describeInterval)).toEqual(['Once', 'Monthly', 'Every 2 weeks']);
  });
});
