import { readDate, writeDate } from './typed-date';

const TODAY = '2026-06-17';

describe('readDate', () => {
  const cases = [
    ['14', 'en-US', '2026-06-14'],
    ['14.3', 'de', '2026-03-14'],
    ['4.3.', 'de', '2026-03-04'],
    ['4.3', 'en-US', '2026-03-04'],
    ['4/3', 'en-US', '2026-04-03'],
    ['4/3', 'en-GB', '2026-03-04'],
    ['14/3', 'en-US', '2026-03-14'],
    ['3/14/25', 'en-US', '2025-03-14'],
    ['1.2.99', 'de', '1999-02-01'],
    ['25/3/4', 'ja', '2025-03-04'],
    ['2024-02-29', 'en-GB', '2024-02-29'],
    ['14 mar', 'en-US', '2026-03-14'],
    ['March 14, 2020', 'en-US', '2020-03-14'],
    ['3. Mär', 'de', '2026-03-03'],
    ['t', 'en-US', TODAY],
    ['Yesterday', 'de', '2026-06-16'],
    ['gestern', 'de', '2026-06-16'],
    ['tom', 'en-US', '2026-06-18'],
    ['fri', 'en-US', '2026-06-12'],
    ['wed', 'en-US', TODAY],
    ['-20', 'en-US', '2026-05-28'],
  ];
  for (const [text, locale, value] of cases) {
    it(`reads ${text} in ${locale}`, () => expect(readDate(text, TODAY, locale)).toEqual({ value }));
  }

  it('reaches across New Year', () => {
    expect(readDate('30.12', '2027-01-02', 'de').value).toBe('2026-12-30');
    expect(readDate('5.1', '2026-12-20', 'de').value).toBe('2027-01-05');
  });

  it('refuses a day that does not exist', () => {
    for (const text of ['31', '0', '29.2', '1.13', '1.1.1899', '1.1.202']) {
      expect(readDate(text, TODAY, 'de').error)
        .withContext(text)
        .toContain('no such day');
    }
  });

  it('refuses what is no date', () => {
    for (const text of ['', 'soon', '1.2.3.4', '14 xyz', '1403', '..']) {
      expect(readDate(text, TODAY, 'de').error)
        .withContext(text)
        .toContain('Type a date');
    }
  });

  it('reads back what it writes', () => {
    for (const locale of ['en-US', 'en-GB', 'de', 'fr-CA', 'hu', 'ko', 'ja', 'bg', 'th', 'ar-EG', 'fa']) {
      for (const value of ['1900-01-02', '2026-12-11', '2199-12-31']) {
        expect(readDate(writeDate(value, locale), TODAY, locale))
          .withContext(locale)
          .toEqual({ value });
      }
    }
  });
});
