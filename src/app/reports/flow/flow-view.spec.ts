import { signal } from '@angular/core';
import { msg } from '@contract/message';
import { MockProvider, ngMocks } from 'ng-mocks';
import { renderInBook } from '../../book/testing/render-in-book';
import { textsOf } from '../../ui/testing/rendering';
import { Viewport } from '../../ui/viewport';
import { CashFlowStats } from '../cash-flow-stats';
import { FigureLink } from '../figure-link';
import { NothingToReport } from '../nothing-to-report';
import { FlowView } from './flow-view';

const PAY = { amount: 900_00, filter: { payee: 'Employer' } };
const FOOD = { amount: 300_00, filter: { accountId: 4 } };
const REPORT = {
  nodes: [
    { id: 'pay', kind: 'income', name: 'Employer', message: null, figure: PAY },
    { id: 'pool', kind: 'pool', name: 'Pool', message: msg('flow.pool'), figure: null },
    { id: 'food', kind: 'account', name: 'Groceries', message: null, figure: FOOD },
  ],
  links: [
    { sourceId: 'pay', targetId: 'pool', figure: PAY },
    { sourceId: 'pool', targetId: 'food', figure: FOOD },
  ],
};

describe('FlowView', () => {
  const render = (report, isPhone = false) =>
    renderInBook(FlowView, {
      inputs: { report },
      mocks: [CashFlowStats, FigureLink, NothingToReport],
      providers: [MockProvider(Viewport, { isPhone: signal(isPhone) })],
    });

  it('lists each flow, naming a node by its message where it has one', () => {
    render(REPORT);
    expect(textsOf('td:not(.num)')).toEqual(['Employer', 'To share out', 'To share out', 'Groceries']);
    expect(ngMocks.findAll(FigureLink).map((link) => ngMocks.input(link, 'figure'))).toEqual([PAY, FOOD]);
  });

  it('links the bands, and the nodes that have a figure, to the rows behind them', () => {
    render(REPORT);
    const [pay, food] = ['/transactions?payee=Employer', '/transactions?accountId=4'];
    expect(textsOf('path')).toEqual([
      'Employer → To share out: €900.00',
      'To share out → Groceries: €300.00',
    ]);
    expect(ngMocks.findAll('svg a').map(({ nativeElement }) => nativeElement.getAttribute('href'))).toEqual([
      pay,
      food,
      pay,
      null,
      food,
    ]);
  });

  it('leaves the income out of the picture on a phone, but not out of the table', () => {
    render(REPORT, true);
    expect(textsOf('path')).toEqual(['To share out → Groceries: €300.00']);
    expect(textsOf('td:first-child')).toEqual(['Employer', 'To share out']);
  });

  it('says so where no money moved', () => {
    render({ nodes: [], links: [] });
    expect(ngMocks.input(ngMocks.find(NothingToReport), 'heading')).toContain('No money moved');
    expect(ngMocks.findAll('svg, table')).toEqual([]);
  });
});
