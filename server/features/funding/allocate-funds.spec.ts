import { allocateFunds } from './allocate-funds.js';

describe('allocating free money', () => {
  const claims = [
    { accountId: 1, needed: 0, wished: 100 },
    { accountId: 2, needed: 300, wished: 0 },
    { accountId: 3, needed: 0, wished: 0 },
    { accountId: 4, needed: 200, wished: 0 },
  ];
  const moment = (free: number, balances = {}) => ({
    date: '2026-03-15',
    free,
    balances: new Map(Object.entries<number>(balances).map(([id, balance]) => [Number(id), balance])),
  });
  const allocate = (amount: number, ahead = [], needsOnly = false) => {
    const { shares, unfunded } = allocateFunds(
      { amount, moments: [moment(amount), ...ahead] },
      claims,
      needsOnly,
    );
    return [shares.map((share) => share.amount), unfunded];
  };

  // prettier-ignore
  const cases: [string, allocated: () => unknown, amounts: number[], unfunded: number][] = [
    ['gives nothing from a debt', () => allocate(-50), [0, 0, 0, 0], 500],
    ['meets needs in order', () => allocate(350), [0, 300, 0, 50], 150],
    ['gives the rest to goals without a date', () => allocate(540), [40, 300, 0, 200], 0],
    ['gives no goal more than it lacks', () => allocate(9000), [100, 300, 0, 200], 0],
    ['keeps the rest where only needs are asked for', () => allocate(9000, [], true), [0, 300, 0, 200], 0],
    ['leaves what a bill will take', () => allocate(1000, [moment(120)]), [0, 120, 0, 0], 380],
    ['gives a pot what its own bill will take', () => allocate(250, [moment(50, { 4: -200 })]), [0, 50, 0, 200], 250],
    ['does so too where the bills exceed the money', () => allocate(150, [moment(-50, { 4: -200 })]), [0, 0, 0, 150], 350],
  ];
  for (const [name, allocated, amounts, unfunded] of cases) {
    it(name, () => expect(allocated()).toEqual([amounts, unfunded]));
  }
});
