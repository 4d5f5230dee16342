import { DeferBlockBehavior, DeferBlockState, TestBed } from '@angular/core/testing';
import type { BalancePoint } from '@contract/book';
import { MockRender, ngMocks } from 'ng-mocks';
import { LOCALE } from '../format/locale';
import { BalanceChart } from './balance-chart';
import { balanceRange, plotData, timeRange } from './balance-plot';

const point = (day: number, balance: number) => ({ date: `2026-03-0${day}`, balance });

describe('BalanceChart', () => {
  async function tableOf(points: BalancePoint[], forecast: BalancePoint[] = []) {
    TestBed.configureTestingModule({
      imports: [BalanceChart],
      providers: [{ provide: LOCALE, useValue: 'en-US' }],
      deferBlockBehavior: DeferBlockBehavior.Manual,
    });
    const fixture = MockRender(BalanceChart, { label: 'Balance', points, forecast });
    await fixture.whenStable();
    for (const table of await fixture.getDeferBlocks()) await table.render(DeferBlockState.Complete);
    return ngMocks
      .findAll('tbody tr')
      .map(({ children }) => children.map((cell) => ngMocks.formatText(cell)));
  }

  it('gives a screen reader each step, and the last day', async () => {
    expect(await tableOf([point(1, 100), point(2, 100), point(3, -50), point(4, -50)])).toEqual([
      ['Mar 1, 2026', '€1.00'],
      ['Mar 3, 2026', '-€0.50'],
      ['Mar 4, 2026', '-€0.50'],
    ]);
  });

  it('lets no forecast overwrite what is known', async () => {
    expect(await tableOf([point(1, 100)], [point(1, 900), point(2, 200)])).toEqual([
      ['Mar 1, 2026', '€1.00'],
      ['Mar 2, 2026, forecast', '€2.00'],
    ]);
  });

  it('copes with no points', async () => {
    expect(await tableOf([])).toEqual([]);
  });

  it('starts the forecast’s line at the last balance', () => {
    const [, known, forecast] = plotData([point(1, 1), point(2, 2)], [point(3, 3)]);
    expect(known).toEqual([1, 2, null]);
    expect(forecast).toEqual([null, 2, 3]);
  });

  it('ends the time axis with the last point, even if it is the only one', () => {
    expect(timeRange([100, 200, 300])).toEqual([100, 300]);
    expect(timeRange([1_000_000])).toEqual([1_000_000 - 7 * 86_400, 1_000_000]);
  });

  it('keeps the axis on the balance’s side of zero, and gives a flat line some height', () => {
    expect(balanceRange(10, 5000)[0]).toBe(0);
    expect(balanceRange(-5000, -10)[1]).toBe(0);
    expect(balanceRange(0, 0)).toEqual([0, 400]);
  });
});
