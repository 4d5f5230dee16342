import { paceOf } from './pace.js';

describe('the pace of a pot', () => {
  // prettier-ignore
  const cases: [string, putIn: number[], spent: number[], pace: number][] = [
    ['is nothing for an untouched pot', [0, 0, 0, 0], [], 0],
    ['starts with its first money', [0, 0, 0, 90], [], 90],
    ['leaves out a running month that is not funded yet', [30, 60, 90, 0], [], 60],
    ['takes in one that is', [30, 60, 90, 120], [], 90],
    ['spreads a single payment', [90, 0, 0, 0], [], 30],
    ['passes over one large bill', [100, 100, 100, 100], [0, 0, 700, 0], 100],
    ['is lowered by regular spending', [100, 100, 100, 100], [70, 80, 90, 10], 20],
  ];
  for (const [name, putIns, spendings, pace] of cases) {
    it(name, () => {
      let balance = 0;
      const months = putIns.map((putIn, index) => {
        const spent = spendings[index] ?? 0;
        return { putIn, spent, balance: (balance += putIn - spent) };
      });
      expect(paceOf(months)).toBe(pace);
    });
  }
});
