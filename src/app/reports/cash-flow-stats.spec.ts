import { MockBuilder, MockRender, ngMocks } from 'ng-mocks';
import { CashFlowStats } from './cash-flow-stats';
import { FigureLink } from './figure-link';

describe('CashFlowStats', () => {
  beforeEach(() => MockBuilder(CashFlowStats));

  function render(...amounts: number[]) {
    const [income, spending, net, capital] = amounts.map((amount) => ({ amount, filter: {} }));
    return ngMocks.formatText(MockRender(CashFlowStats, { totals: { income, spending, net, capital } }));
  }
  const figures = () => ngMocks.findAll(FigureLink).map((link) => ngMocks.input(link, 'figure').amount);

  it('gives the net as a rounded share of the income', () => {
    expect(render(300, 100, 200, 0)).toContain('67% of income');
    expect(figures()).toEqual([300, 100, 200]);
  });

  it('gives no share of a loss', () => {
    expect(render(100, 300, -200, 0)).not.toContain('%');
  });

  it('gives no share where refunds alone made the net', () => {
    expect(render(0, -50, 50, 0)).not.toContain('%');
  });

  it('adds what went into loans and assets', () => {
    expect(render(300, 100, 200, 80)).toContain('Into loans and assets');
    expect(figures()).toEqual([300, 100, 200, 80]);
  });
});
