import { daysAround, firstWeekdayOf } from './calendar-days';

describe('the days of a calendar', () => {
  it('fill whole weeks, from the first weekday of the locale', () => {
    const span = (month, locale) => {
      const days = daysAround(month, firstWeekdayOf(locale));
      return [days[0], days.at(-1)];
    };
    expect(span('2026-02', 'en-US')).toEqual(['2026-02-01', '2026-02-28']);
    expect(span('2026-02', 'de-DE')).toEqual(['2026-01-26', '2026-03-01']);
    expect(span('2026-03', 'de-DE')).toEqual(['2026-02-23', '2026-04-05']);
  });
});
