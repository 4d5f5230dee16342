import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DayFormat } from './day-format';
import { LOCALE, TODAY } from './locale';

describe('DayFormat', () => {
  it('leaves the year out of a short date only in this year', () => {
    TestBed.configureTestingModule({
      providers: [
        { provide: LOCALE, useValue: 'en-GB' },
        { provide: TODAY, useValue: signal('2026-03-15') },
      ],
    });
    const days = TestBed.inject(DayFormat);

    expect(days.format('2026-01-01', 'short')).toBe('1 Jan');
    expect(days.format('2025-12-31', 'short')).toBe('31 Dec 2025');
  });
});
