import { startBridge } from '../features/bank-links/testing/linked-books.js';
import { findFaults } from '../features/verify/find-faults.js';
import { ACCOUNTS } from './testing/bank.js';
import { Household } from './testing/household.js';
import { report, seeds } from './testing/seeds.js';

const HALF_A_YEAR = 181;

async function liveHalfAYear(seed: number, isUntidy: boolean, isLinked = false) {
  const { server, bridge: fake, access } = await startBridge();
  const household = new Household(server, seed, isUntidy, isLinked ? { fake, access } : undefined);
  await household.live(HALF_A_YEAR);

  const truth = Object.fromEntries(Object.keys(ACCOUNTS).map((name) => [name, household.bank.balance(name)]));
  expect(await household.balances()).toEqual(truth);
  expect(await server.api.get('/occurrences')).toEqual([]);
  expect(
    (await server.api.get('/entries/summary?state=uncleared&kind=income,expense,refund,transfer')).count,
  ).toBe(0);
  expect(await findFaults(server.database)).toEqual([]);

  const { questionCount, bank } = household;
  report(
    `${isUntidy ? 'untidy' : 'exact'}${isLinked ? ', linked' : ''} ${seed}: ${questionCount} questions for ${bank.payments.length} payments`,
  );
  return questionCount / bank.payments.length;
}

describe('a household that types, schedules and imports for half a year', () => {
  for (const seed of seeds(3)) {
    it(`ends at its banks' balances, and is asked about few payments (seed ${seed})`, async () => {
      expect(await liveHalfAYear(seed, true)).toBeLessThan(0.15);
    });
  }

  for (const seed of seeds(1)) {
    it(`does the same with a bank link in place of files (seed ${seed})`, async () => {
      expect(await liveHalfAYear(seed, true, true)).toBeLessThan(0.15);
    });

    it(`is asked nothing where amounts and names are exact (seed ${seed})`, async () => {
      expect(await liveHalfAYear(seed, false)).toBe(0);
    });
  }
});
