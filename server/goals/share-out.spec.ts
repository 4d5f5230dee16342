import { shareOut } from './share-out.js';

describe('sharing out free money', () => {
  const goals = [
    { accountId: 1, status: 'saving', amount: 1000, progress: 900, needed: 0 },
    { accountId: 2, status: 'underfunded', amount: 300, progress: 0, needed: 300 },
    { accountId: 3, status: 'funded', amount: 500, progress: 100, needed: 0 },
    { accountId: 4, status: 'underfunded', amount: 200, progress: 0, needed: 200 },
  ] as const;

  // prettier-ignore
  const cases: [string, available: number, amounts: number[], unfunded: number][] = [
    ['gives nothing from a debt', -50, [0, 0, 0, 0], 500],
    ['meets needs in order', 350, [0, 300, 0, 50], 150],
    ['gives the rest to goals without a date', 540, [40, 300, 0, 200], 0],
    ['gives no goal more than it lacks', 9000, [100, 300, 0, 200], 0],
  ];
  for (const [name, available, amounts, unfunded] of cases) {
    it(name, () => {
      const preview = shareOut(available, goals);
      expect([preview.shares.map(({ amount }) => amount), preview.unfunded]).toEqual([amounts, unfunded]);
    });
  }
});
