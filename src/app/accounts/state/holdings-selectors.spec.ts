import { sumAmounts } from '@contract/money';
import { sampleState } from '../../book/testing/sample-book';
import { selectHoldingsTable } from './holdings-selectors';

describe('selectHoldingsTable', () => {
  it('has rows that add up to balances, and columns that add up to what the banks show', () => {
    const { columns, rows, total } = selectHoldingsTable(sampleState());

    expect(rows.map(({ pot, cells, total }) => [pot?.name, ...cells, sumAmounts(total)])).toEqual([
      [undefined, 50_00, 500_00, -20_00, 530_00],
      ['Holiday', 0, 300_00, 0, 300_00],
      ['Groceries', 200_00, 0, -80_00, 120_00],
      ['Fun', -60_00, 0, 0, -60_00],
    ]);
    expect([...columns.map(({ balance }) => balance), sumAmounts(total)]).toEqual([
      190_00, 800_00, -100_00, 890_00,
    ]);
  });
});
