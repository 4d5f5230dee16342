import fc from 'fast-check';
import { addDays } from './dates.js';
import { avoidWeekend, isScheduledOn, scheduledDates } from './recurrence.js';

const TABLE = [
  ['2026-01-31', 1, 'month', '2026-01-31 2026-02-28 2026-03-31 2026-04-30 2026-05-31'],
  ['2027-12-30', 1, 'month', '2027-12-30 2028-01-30 2028-02-29 2028-03-30'],
  ['2026-08-31', 3, 'month', '2026-08-31 2026-11-30 2027-02-28 2027-05-31'],
  ['2024-02-29', 1, 'year', '2024-02-29 2025-02-28 2026-02-28 2027-02-28 2028-02-29'],
  ['2096-02-29', 4, 'year', '2096-02-29 2100-02-28 2104-02-29'],
  ['2026-03-01', 2, 'week', '2026-03-01 2026-03-15 2026-03-29 2026-04-12'],
  ['2026-10-24', 1, 'day', '2026-10-24 2026-10-25 2026-10-26'],
  ['2026-12-25', 10, 'day', '2026-12-25 2027-01-04 2027-01-14'],
] as const;

for (const zone of ['UTC', 'Pacific/Kiritimati', 'America/Los_Angeles']) {
  describe(`a recurrence, in a process in ${zone},`, () => {
    const original = process.env['TZ'];
    beforeAll(() => (process.env['TZ'] = zone));
    afterAll(() => (original === undefined ? delete process.env['TZ'] : (process.env['TZ'] = original)));

    for (const [start, count, unit, dates] of TABLE) {
      it(`runs from ${start} every ${count} ${unit}, up to and including its end`, () => {
        const end = dates.slice(-10);
        expect([...scheduledDates({ start, every: { unit, count }, end })].join(' ')).toBe(dates);
      });
    }

    it('moves only Saturdays and Sundays', () => {
      const days = ['2026-02-27', '2026-02-28', '2026-03-01', '2026-03-02'];
      const moved = (rule) => days.map((day) => avoidWeekend(day, rule).slice(5)).join(' ');
      expect(moved('keep')).toBe('02-27 02-28 03-01 03-02');
      expect(moved('before')).toBe('02-27 02-27 02-27 03-02');
      expect(moved('after')).toBe('02-27 03-02 03-02 03-02');
    });
  });
}

describe('a recurrence', () => {
  it('happens once without an interval', () => {
    const once = { start: '2026-05-01', every: null, end: null };
    expect([...scheduledDates(once)]).toEqual(['2026-05-01']);
    expect([...scheduledDates(once, '2026-05-02')]).toEqual([]);
  });

  it('keeps to a day of the month that its first month lacks', () => {
    const every = { unit: 'month', count: 1, day: 30 } as const;
    const dates = scheduledDates({ start: '2026-02-28', every, end: '2026-04-30' });
    expect([...dates]).toEqual(['2026-02-28', '2026-03-30', '2026-04-30']);
  });

  it('stops at the last date that a book knows', () => {
    const every = { unit: 'year', count: 999 } as const;
    expect([...scheduledDates({ start: '2199-12-31', every, end: null })]).toEqual(['2199-12-31']);
  });

  it('gives the same dates whichever day one looks from', () => {
    const day = fc.integer({ min: 0, max: 1500 }).map((days) => addDays('2023-12-01', days));
    const every = fc.record({
      unit: fc.constantFrom('day', 'week', 'month', 'year'),
      count: fc.integer({ min: 1, max: 14 }),
    });
    const property = fc.property(day, every, day, (start, interval, from) => {
      const recurrence = { start, every: interval, end: '2029-01-01' };
      const all = [...scheduledDates(recurrence)];
      expect([...scheduledDates(recurrence, from)]).toEqual(all.filter((date) => date >= from));
      expect(isScheduledOn(recurrence, from)).toBe(all.includes(from));
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });
});
