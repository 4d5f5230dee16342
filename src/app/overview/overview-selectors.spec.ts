import { sumAmounts } from '@contract/money';
import { sampleBook, sampleState } from '../book/testing/sample-book';
import { selectFullestPots, selectShares } from './overview-selectors';

describe('the overview’s figures', () => {
  it('part the net worth without a remainder', () => {
    const shares = selectShares(sampleState());
    expect(shares.map(({ label, sums }) => [label, sumAmounts(sums)])).toEqual([
      ['Free to use', 550_00],
      ['In pots', 360_00],
      ['Cards and loans', -20_00],
    ]);
    expect(sumAmounts(shares.flatMap(({ sums }) => sums))).toBe(sampleBook().book.realTotal);
  });

  it('measure open pots against the fullest', () => {
    expect(
      selectFullestPots(sampleState()).map(({ name, percentOfFullest }) => [name, percentOfFullest]),
    ).toEqual([
      ['Holiday', 100],
      ['Groceries', 40],
      ['Fun', 0],
    ]);
  });
});
