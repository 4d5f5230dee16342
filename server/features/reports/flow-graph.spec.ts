import fc from 'fast-check';
import { NO_TOTALS } from '../book/period-totals.js';
import { cashFlowOf } from './figures.js';
import { flowGraphOf } from './flow-graph.js';

const ORDER = [
  'income',
  'withdrawal',
  'pool',
  'reserves',
  'refunds',
  'account',
  'spending',
  'capital',
  'kept',
];
const figure = (amount: number) => ({ amount, filter: {} });
const sum = (amounts: number[]) => amounts.reduce((total, amount) => total + amount, 0);

describe('the flow graph', () => {
  it('runs one way and loses nothing, whatever the signs', () => {
    const signed = fc.integer({ min: -3, max: 3 });
    const books = fc.property(
      fc.nat(9),
      fc.array(fc.tuple(signed, signed, fc.nat(2)), { minLength: 1 }),
      (income, pairs) => {
        // Transfers cancel out, so the first account was given whatever of the income the others were not.
        pairs[0]![0] = income - sum(pairs.slice(1).map(([putIn]) => putIn));
        const accounts = pairs.map(([putIn, spent, capital], id) => {
          return {
            id,
            name: 'Pot',
            putIn: figure(putIn),
            spent: figure(spent),
            capital: figure(capital),
            kept: figure(putIn - spent - capital),
          };
        });
        const spending = sum(pairs.map(([, spent]) => spent));
        const totals = cashFlowOf(
          { ...NO_TOTALS, income, spending },
          { from: '2026-01-01', to: '2026-01-31' },
        );
        const { nodes, links } = flowGraphOf(totals, [{ name: 'Work', figure: figure(income) }], accounts);

        const rank = (id: string) => ORDER.indexOf(nodes.find((node) => node.id === id)!.kind);
        const into = (id: string) =>
          sum(links.filter((link) => link.targetId === id).map((link) => link.figure.amount));
        const outOf = (id: string) =>
          sum(links.filter((link) => link.sourceId === id).map((link) => link.figure.amount));
        return (
          links.every((link) => link.figure.amount > 0 && rank(link.sourceId) < rank(link.targetId)) &&
          nodes.every(({ id, kind }) => !['pool', 'account'].includes(kind) || into(id) === outOf(id)) &&
          nodes.every(
            (node) => !node.figure || node.figure.amount === Math.max(into(node.id), outOf(node.id)),
          ) &&
          into('spending') - outOf('refunds') === spending
        );
      },
    );
    expect(fc.check(books, { seed: 5, numRuns: 300 }).counterexample).toBeNull();
  });
});
