import fc from 'fast-check';
import { MAX_AMOUNT } from '@contract/limits';
import { spread, sumGiven } from './spread';

describe('spread', () => {
  it('shares what is left evenly among the empty parts', () => {
    expect(spread(1500, [null, 500, null, null])).toEqual([334, 500, 333, 333]);
  });

  it('shares a tax or a discount in proportion', () => {
    expect(spread(1100, [700, 300])).toEqual([770, 330]);
    expect(spread(100, [100, 200, null])).toEqual([33, 67, 0]);
  });

  it('always comes to the exact total, with no part below zero', () => {
    const amount = fc.integer({ min: 0, max: MAX_AMOUNT });
    fc.assert(
      fc.property(amount, fc.array(fc.option(amount), { minLength: 1 }), (total, amounts) => {
        const shares = spread(total, amounts);
        expect(sumGiven(shares)).toBe(total);
        expect(shares.every((share) => Number.isInteger(share) && share >= 0)).toBeTrue();
      }),
      { seed: 1 },
    );
  });
});
