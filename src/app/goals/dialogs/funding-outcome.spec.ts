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
      keptForBills: 0,
      unsafe: 90,
      shortfalls: [
        { accountId: 2, amount: 100 },
        { accountId: 3, amount: 30 },
      ],
      unfunded: 130,
    });
  });

  it('warns of what is taken from the bills, but not of what was proposed', () => {
    const preview = {
      available: 900,
      safe: 100,
      spare: 0,
      shares: [{ accountId: 1, needed: 500, amount: 250 }],
      unfunded: 250,
    };
    expect(outcomeOf(preview, [250])).toEqual(jasmine.objectContaining({ keptForBills: 650, unsafe: 0 }));
    expect(outcomeOf(preview, [500]).unsafe).toBe(250);
    const withHoliday = { ...preview, shares: [...preview.shares, { accountId: 2, needed: 0, amount: 0 }] };
    expect(outcomeOf(withHoliday, [0, 250]).unsafe).toBe(150);
  });
});
