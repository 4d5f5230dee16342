import { readFrame } from './report-frames';

describe('the time frames of reports on 15 March', () => {
  // prettier-ignore
  const cases: [frame: string | undefined, startDay: number, from: string | null, to: string][] = [
    ['this-month', 1, '2026-03-01', '2026-03-15'],
    ['this-month', 25, '2026-02-25', '2026-03-15'],
    ['last-month', 31, '2026-01-31', '2026-02-27'],
    ['3m', 25, '2025-12-25', '2026-03-15'],
    ['this-year', 25, '2026-01-01', '2026-03-15'],
    ['last-year', 1, '2025-01-01', '2025-12-31'],
    ['all', 1, null, '2026-03-15'],
    ['2020-02-03_2020-04-05', 1, '2020-02-03', '2020-04-05'],
    ['2020-04-05_2020-02-03', 1, '2025-04-01', '2026-03-15'],
    [undefined, 1, '2025-04-01', '2026-03-15'],
  ];
  for (const [frame, startDay, from, to] of cases) {
    it(`reads ${frame} with months from day ${startDay}`, () => {
      expect(readFrame(frame, '2026-03-15', startDay)).toEqual(jasmine.objectContaining({ from, to }));
    });
  }
});
