import { addDays, addMonths, bookMonth, dateIn, daysBetween, isIsoDate, weekday } from './dates.js';

for (const zone of ['Pacific/Kiritimati', 'America/Los_Angeles']) {
  describe(`Dates, in a process in ${zone}`, () => {
    const original = process.env.TZ;
    beforeAll(() => (process.env.TZ = zone));
    afterAll(() => (original ? (process.env.TZ = original) : delete process.env.TZ));

    it('must exist', () => {
      expect(['1900-01-01', '2024-02-29', '2199-12-31'].every(isIsoDate)).toBeTrue();
      expect(
        [
          '2026-02-30',
          '2100-02-29',
          '1899-12-31',
          '2200-01-01',
          '2026-13-01',
          '2026-1-1',
          '2026-01-01T00:00',
        ].filter(isIsoDate),
      ).toEqual([]);
    });

    it('are counted across months, years and clock changes', () => {
      expect([addDays('2026-03-07', 2), addDays('2026-01-01', -1)]).toEqual(['2026-03-09', '2025-12-31']);
      expect([addMonths('2024-01-31', 1), addMonths('2026-01-15', -13)]).toEqual([
        '2024-02-29',
        '2024-12-15',
      ]);
      expect([daysBetween('2026-03-01', '2026-04-01'), weekday('2026-03-01'), weekday('2026-03-02')]).toEqual(
        [31, 7, 1],
      );
    });

    it('fall into months that start on payday', () => {
      expect(bookMonth('2026-03-24', 25)).toEqual({ from: '2026-02-25', to: '2026-03-24' });
      expect(bookMonth('2026-02-28', 31)).toEqual({ from: '2026-02-28', to: '2026-03-30' });
    });

    it("follow the book's zone for today", () => {
      const moment = new Date('2026-03-01T23:30:00Z');
      expect(['UTC', 'Europe/Berlin'].map((name) => dateIn(name, moment))).toEqual([
        '2026-03-01',
        '2026-03-02',
      ]);
    });
  });
}
