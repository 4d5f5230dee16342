import { monthAway, monthsBetween, monthsWithin } from './months.js';

describe("the book's months", () => {
  it('cuts the first and the last to the period', () => {
    expect(monthsWithin({ from: '2026-01-10', to: '2026-03-01' }, 25)).toEqual([
      { from: '2026-01-10', to: '2026-01-24' },
      { from: '2026-01-25', to: '2026-02-24' },
      { from: '2026-02-25', to: '2026-03-01' },
    ]);
  });

  it('returns to the 31st after a short month', () => {
    expect([-1, 0, 1, 2].map((count) => monthAway('2026-03-05', count, 31))).toEqual([
      { from: '2026-01-31', to: '2026-02-27' },
      { from: '2026-02-28', to: '2026-03-30' },
      { from: '2026-03-31', to: '2026-04-29' },
      { from: '2026-04-30', to: '2026-05-30' },
    ]);
  });

  it('counts the paydays between two dates', () => {
    expect(monthsBetween('2026-03-01', '2026-03-24', 25)).toBe(0);
    expect(monthsBetween('2026-03-24', '2026-03-25', 25)).toBe(1);
    expect(monthsBetween('2026-03-25', '2025-12-31', 25)).toBe(-3);
  });
});
