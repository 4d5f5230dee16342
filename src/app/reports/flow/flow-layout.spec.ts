import type { FlowNode } from '@contract/reports';
import { layOutFlow } from './flow-layout';

function layOut(isNarrow: boolean, ...flows: [FlowNode['kind'], FlowNode['kind'], number][]) {
  const kinds = new Set(flows.flatMap(([source, target]) => [source, target]));
  const nodes = [...kinds].map((kind) => Object.freeze({ id: kind, kind, name: kind, figure: null }));
  const links = flows.map(([sourceId, targetId, amount]) =>
    Object.freeze({ sourceId, targetId, figure: { amount, filter: {} } }),
  );
  return layOutFlow({ nodes, links }, isNarrow);
}

describe('the layout of the flow', () => {
  const columnsOf = ({ nodes }: ReturnType<typeof layOut>) =>
    nodes.map(({ id, x }) => `${id} ${Math.round(x)}`);

  it('puts each kind in its column, with bands as wide as their amounts', () => {
    const layout = layOut(
      false,
      ['income', 'pool', 100],
      ['pool', 'account', 100],
      ['reserves', 'account', 50],
      ['account', 'spending', 150],
    );
    expect(columnsOf(layout)).toEqual([
      'income 0',
      'pool 337',
      'reserves 337',
      'account 673',
      'spending 1010',
    ]);
    const [income = 0, , reserves = 0] = layout.bands.map(({ width }) => width);
    expect(income / reserves).toBeCloseTo(2);
  });

  it('leaves no empty column in a time without income', () => {
    const layout = layOut(false, ['reserves', 'account', 50], ['account', 'spending', 50]);
    expect(columnsOf(layout)).toEqual(['reserves 0', 'account 505', 'spending 1010']);
  });

  it('starts at the pool on a narrow screen', () => {
    const layout = layOut(true, ['income', 'pool', 50], ['pool', 'account', 50], ['account', 'kept', 50]);
    expect(columnsOf(layout)).toEqual(['pool 0', 'account 155', 'kept 310']);
  });

  it('is empty without flows', () => {
    expect(layOut(false).bands).toEqual([]);
  });
});
