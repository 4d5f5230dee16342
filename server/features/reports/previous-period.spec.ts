import { periodBefore } from './previous-period.js';

describe('the period before', () => {
  // prettier-ignore
  const cases: [string, period: string, startDay: number, before: string | null][] = [
    ['a month', '2026-03-01 2026-03-31', 1, '2026-02-01 2026-02-28'],
    ['a short month', '2026-02-01 2026-02-28', 1, '2026-01-01 2026-01-31'],
    ['a year', '2025-01-01 2025-12-31', 1, '2024-01-01 2024-12-31'],
    ['a month so far', '2026-03-01 2026-03-20', 1, '2026-02-01 2026-02-20'],
    ['more days than the month before has', '2026-03-01 2026-03-30', 1, '2026-02-01 2026-02-28'],
    ['two months from payday', '2026-01-25 2026-03-24', 25, '2025-11-25 2026-01-24'],
    ['any ten days', '2026-03-05 2026-03-14', 1, '2026-02-23 2026-03-04'],
    ['days near the start of the calendar', '1900-01-05 1900-02-14', 1, '1900-01-01 1900-01-04'],
    ['the whole calendar', '1900-01-01 2199-12-31', 1, null],
  ];
  for (const [name, period, startDay, expected] of cases) {
    it(name, () => {
      const [from = '', to = ''] = period.split(' ');
      const before = periodBefore({ from, to }, startDay);
      expect(before && `${before.from} ${before.to}`).toBe(expected);
    });
  }
});
