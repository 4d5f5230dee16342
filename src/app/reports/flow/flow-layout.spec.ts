import type { FlowNode } from '@contract/reports';
import { layOutFlow, NODE_WIDTH } from './flow-layout';

function layOut(...flows: [FlowNode['kind'], FlowNode['kind'], number][]) {
  const kinds = new Set(flows.flatMap(([source, target]) => [source, target]));
  const nodes = [...kinds].map((kind) => Object.freeze({ id: kind, kind, name: kind, figure: null }));
  const links = flows.map(([sourceId, targetId, amount]) =>
    Object.freeze({ sourceId, targetId, figure: { amount, filter: {} } }),
  );
  return layOutFlow({ nodes, links }, 300 + NODE_WIDTH);
}

describe('the layout of the flow', () => {
  const columnsOf = ({ nodes }: ReturnType<typeof layOut>) => nodes.map(({ id, x }) => `${id} ${x}`);

  it('puts each kind in its column, with bands as wide as their amounts', () => {
    const layout = layOut(
      ['income', 'pool', 100],
      ['pool', 'account', 100],
      ['reserves', 'account', 50],
      ['account', 'spending', 150],
    );
    expect(columnsOf(layout)).toEqual([
      'income 0',
      'pool 100',
      'reserves 100',
      'account 200',
      'spending 300',
    ]);
    const [income = 0, , reserves = 0] = layout.bands.map(({ width }) => width);
    expect(income / reserves).toBeCloseTo(2);
  });

  it('leaves no empty column in a time without income', () => {
    const layout = layOut(['reserves', 'account', 50], ['account', 'spending', 50]);
    expect(columnsOf(layout)).toEqual(['reserves 0', 'account 150', 'spending 300']);
  });

  it('is empty without flows', () => {
    expect(layOut().bands).toEqual([]);
  });
});
