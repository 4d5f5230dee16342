import { ngMocks } from 'ng-mocks';
import { renderInBook } from '../../book/testing/render-in-book';
import { Amount } from '../../ui/amount';
import { textsOf } from '../../ui/testing/rendering';
import { BalanceSummary } from './balance-summary';

describe('BalanceSummary', () => {
  function render(rest = {}) {
    const preview = { balanceBefore: 10_00, balanceAfter: 100_00, comparison: null, ...rest };
    const setOpeningChange = jasmine.createSpy();
    const inputs = { preview, setOpening: false, setOpeningChange };
    const { fixture } = renderInBook(BalanceSummary, { inputs, mocks: [Amount] });
    return { text: ngMocks.formatText(fixture), setOpeningChange };
  }
  const compare = (bankBalance: number, waiting = 0) =>
    render({ comparison: { date: '2026-03-10', bookBalance: 100_00, bankBalance, waiting } });

  it('compares nothing where the file states no balance', () => {
    expect(render().text).toContain('The file states no balance');
    expect(textsOf('.callout')).toEqual([]);
  });

  it('takes equal balances to agree, whatever is waiting', () => {
    expect(compare(100_00, -5_00).text).toContain('✓ They agree');
    expect(textsOf('.callout')).toEqual([]);
  });

  it('explains a difference by what the bank has not shown yet', () => {
    compare(105_00, -5_00);
    expect(textsOf('.callout')).toEqual([jasmine.stringMatching(/^They agree, but for .€5\.00/)]);
  });

  for (const [bankBalance, words] of [
    [90_00, '€15.00 more'],
    [125_00, '€20.00 less'],
  ] as const) {
    it(`warns of ${words} than the bank, beyond what is waiting`, () => {
      compare(bankBalance, -5_00);
      expect(textsOf('.warning')[0]).toContain(`${words} than the bank`);
      expect(ngMocks.findAll(Amount).map((each) => ngMocks.input(each, 'value'))).toEqual([
        10_00,
        100_00,
        bankBalance,
      ]);
    });
  }

  it('offers an opening balance', () => {
    const { setOpeningChange } = render({ canSetOpening: true });
    ngMocks.find('input').nativeElement.click();
    expect(setOpeningChange).toHaveBeenCalledOnceWith(true);
  });

  it('says how an opening balance moves back before older rows', () => {
    const opening = { statedOn: '2026-03-01', rowCount: 2, amount: 40_00, date: '2026-02-01' };
    expect(render({ opening }).text).toContain(
      'includes 2 rows of this file. It becomes €40.00 on Feb 1, 2026',
    );
  });
});
