import type { Figure } from '../../contract/reports.js';
import { startTestServer } from '../../testing/test-server.js';
import { fillVariedBook } from './testing/varied-book.js';

const REPORTS = [
  'net-worth?',
  'income?',
  'spending?by=pot&',
  'spending?by=payee&',
  'spending?by=tag&',
  'pots?',
  'flow?',
];

function* figuresIn(value: any, path: string): Generator<[string, Figure]> {
  if (typeof value !== 'object' || value === null) return;
  if (Object.hasOwn(value, 'filter')) yield [path, value];
  else for (const [key, inner] of Object.entries(value)) yield* figuresIn(inner, `${path}.${key}`);
}

describe('every figure of every report', () => {
  it('is the sum of the rows that its filter lists', async () => {
    const { api } = await startTestServer();
    await fillVariedBook(api);
    const sums = new Map<string, number>();
    const sumOf = async (filter: object) => {
      const query = new URLSearchParams(
        Object.entries(filter).map(([name, value]) => [name, String(value)]),
      ).toString();
      if (!sums.has(query)) sums.set(query, (await api.get(`/entries/summary?${query}`)).sum);
      return sums.get(query)!;
    };

    const settings = [
      [1, ''],
      [1, 'from=2026-03-01&to=2026-03-31'],
      [25, 'from=2026-01-26&to=2026-03-03'],
      [31, 'from=2026-01-31&to=2026-03-30'],
    ] as const;
    for (const [monthStartDay, frame] of settings) {
      await api.patch('/book', { monthStartDay });
      for (const name of REPORTS) {
        const figures = [...figuresIn(await api.get(`/reports/${name}${frame}`), name + frame)];
        expect(figures.filter(([, { amount }]) => amount !== 0).length)
          .withContext(name)
          .toBeGreaterThan(2);
        for (const [path, { amount, filter }] of figures) {
          const sum = await sumOf(filter);
          const isSpending = /\.(spending|previousSpending|spent)$/.test(path);
          // A band of the flow has a direction instead of a sign.
          const expected = path.endsWith('.figure') ? Math.abs(sum) : isSpending ? 0 - sum : sum;
          expect(amount).withContext(`${path}, from day ${monthStartDay}`).toBe(expected);
        }
      }
    }
  });
});
