import type { RuleTerms } from '@contract/rules';
import { describeChange, describeCondition, describeEffect } from './rule-words';

const words = { account: (id: number) => `Pot ${id}`, money: (amount: number) => `€${amount}` };
const EMPTY: RuleTerms = {
  text: null,
  direction: null,
  minAmount: null,
  maxAmount: null,
  payee: null,
  accountId: null,
  refund: false,
  tags: [],
};

describe('a rule in words', () => {
  it('names its conditions', () => {
    const condition = (terms: Partial<RuleTerms>) => describeCondition({ ...EMPTY, ...terms }, words);
    expect(condition({ text: 'REWE', direction: 'out' })).toBe('Money out with “REWE”');
    expect(condition({ minAmount: 5, maxAmount: 5 })).toBe('Any row, exactly €5');
    expect(condition({ minAmount: 0, maxAmount: 5 })).toBe('Any row, €0 to €5');
    expect(condition({ minAmount: 5, direction: 'in' })).toBe('Money in, €5 or more');
  });

  it('names what it sets, and of a past row only what would differ', () => {
    expect(describeEffect({ accountId: 2, refund: true, payee: 'Rewe', tags: ['a'] }, words)).toBe(
      'Pot 2, as refund · payee Rewe · #a',
    );
    const before = { description: 'x #old', payee: 'Rewe', accountId: 1, refund: false };
    const after = { ...before, description: 'x #old #new', accountId: 2 };
    expect(
      describeChange({ entryId: 1, date: '2026-03-01', amount: -1, text: 'x', before, after }, words),
    ).toBe('Pot 1 → Pot 2 · #new');
  });
});
