import { outcomeOf } from './funding-outcome';

describe('the outcome of an edited funding', () => {
  it('does not let a surplus in one pot hide what another lacks', () => {
    const shares = [1, 2, 3].map((accountId) => ({ accountId, needed: 100, amount: 100 }));
    expect(outcomeOf({ available: 300, safe: 300, spare: 0, shares, unfunded: 0 }, [320, null, 70])).toEqual({
      shares: [
        { accountId: 1, amount: 320 },
        { accountId: 3, amount: 70 },
      ],
      total: 390,
      left: -90,
      shortfalls: [
        { accountId: 2, amount: 100 },
        { accountId: 3, amount: 30 },
      ],
      unfunded: 130,
    });
  });
});
