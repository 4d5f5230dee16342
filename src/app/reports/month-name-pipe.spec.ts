import { TestBed } from '@angular/core/testing';
import { setUpBook } from '../book/testing/book-harness';
import { MonthNamePipe } from './month-name-pipe';

describe('MonthNamePipe', () => {
  it('names only whole and running calendar months', () => {
    setUpBook([MonthNamePipe]);
    const nameOf = (from: string, to: string) => TestBed.inject(MonthNamePipe).transform({ from, to });
    expect(nameOf('2026-02-01', '2026-02-28')).toBe('Feb 2026');
    expect(nameOf('2026-03-01', '2026-03-15')).toBe('Mar 2026');
    expect(nameOf('2026-02-01', '2026-02-10')).toBe('Feb 1 – Feb 10');
    expect(nameOf('2026-01-25', '2026-02-24')).toBe('Jan 25 – Feb 24');
  });
});
