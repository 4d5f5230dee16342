import fc from 'fast-check';
import { expiredBackups } from './thin-out.js';

const daily = (day: number) => ({
  at: new Date(Date.UTC(2024, 0, day)).toISOString(),
  reason: 'daily' as const,
});

function thinned<Item extends Parameters<typeof expiredBackups>[0][number]>(backups: Item[]) {
  const surplus = expiredBackups(backups);
  return backups.filter((backup) => !surplus.includes(backup));
}

describe('thinning out backups', () => {
  it('leaves a week of days, five weeks, twelve months and every year', () => {
    let backups: ReturnType<typeof daily>[] = [];
    for (let day = 1; day <= 808; day += 1) backups = thinned([...backups, daily(day)]);
    expect(backups.map(({ at }) => at.slice(0, 10)).join(' ')).toBe(
      '2024-12-31 2025-04-30 2025-05-31 2025-06-30 2025-07-31 2025-08-31 2025-09-30 2025-10-31 2025-11-30 ' +
        '2025-12-31 2026-01-31 2026-02-22 2026-02-28 2026-03-01 2026-03-08 ' +
        '2026-03-12 2026-03-13 2026-03-14 2026-03-15 2026-03-16 2026-03-17 2026-03-18',
    );
  });

  it('loses nothing to a long pause, or to many backups of another kind', () => {
    const old = [1, 2, 3, 4, 5, 6].map(daily);
    const manual = Array.from({ length: 30 }, (_, minute) => ({
      at: new Date(Date.UTC(2030, 0, 1, 0, minute)).toISOString(),
      reason: 'manual' as const,
    }));
    expect(thinned([...old, daily(3000), ...manual])).toEqual([...old, daily(3000), ...manual.slice(-7)]);
  });

  it('keeps the newest, and has nothing more to do the second time', () => {
    fc.assert(
      fc.property(fc.uniqueArray(fc.nat(2000), { minLength: 1, maxLength: 80, size: 'max' }), (days) => {
        const kept = thinned(days.map(daily));
        expect(kept).toContain(daily(Math.max(...days)));
        expect(expiredBackups(kept)).toEqual([]);
      }),
      { seed: 6 },
    );
  });
});
