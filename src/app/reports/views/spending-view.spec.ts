import { describeChange } from './spending-view';

describe('a change in spending', () => {
  const cases: [number, number | null, string][] = [
    [150, 100, '↑ 50%'],
    [0, 100, '↓ 100%'],
    [1001, 1000, 'same'],
    [5, 0, 'new'],
    [5, -5, ''],
    [5, null, ''],
  ];
  for (const [now, before, text] of cases) {
    it(`to ${now} from ${before} reads "${text}"`, () => {
      const figure = (amount: number) => ({ amount, filter: {} });
      expect(describeChange(figure(now), before === null ? null : figure(before))).toBe(text);
    });
  }
});
