import { runCash } from '../testing/cash-command.js';
import { startEverydayBook } from '../testing/everyday-book.js';

describe('cash duplicates', () => {
  it('lists the pairs, and answers for each', async () => {
    const { book, type, show, schedule, spent, doubts } = await startEverydayBook();
    const cash = (...args: string[]) => runCash(['duplicates', ...args], book.env);
    const dinner = await type('03-01', 4000, 'Trattoria');
    await schedule('03-05', 3500, 'Gym');
    await show('03-02 -4600 TRATTORIA 42', '03-05 -3500 FITX');

    const { stdout } = await cash();
    expect(stdout).toMatch(/2026-03-02 +-€46.00 {2}TRATTORIA 42/);
    expect(stdout).toMatch(/scheduled {2}2026-03-05 +-€35.00 {2}Gym/);
    const [{ entryId }] = JSON.parse((await cash('--json')).stdout).occurrences;
    await cash(String(dinner.id), '--merge');
    await cash(String(entryId), '--keep-both');
    expect([await spent(), (await doubts()).count]).toEqual([8100, 0]);

    for (const [args, cause] of [
      [[String(entryId), '--merge'], 'is in no pair'],
      [['7'], '--keep-both'],
      [['x', '--merge'], '"x"'],
    ] as const)
      expect(await cash(...args)).toEqual(
        jasmine.objectContaining({ exitCode: 1, stderr: jasmine.stringContaining(cause) }),
      );
  });
});
