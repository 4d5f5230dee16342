import { findRepeat } from './repeats.js';

const TODAY = '2026-04-10';

function repeatOf(dates: string, amounts: number[] = []) {
  const payments = dates.split(' ').map((date, index) => ({
    date: date.length < 10 ? `2026-${date}` : date,
    amount: amounts[index] ?? 1000,
  }));
  const repeat = findRepeat(payments.reverse(), TODAY);
  return repeat && `${Object.values(repeat.every).join(' ')} from ${repeat.start}, ${repeat.entryCount} seen`;
}

describe('finding a repeat', () => {
  const table = [
    ['a monthly bill', '02-05 03-05 04-05', 'month 1 from 2026-05-05, 3 seen'],
    ['the usual day, when the last was late', '01-04 02-04 03-04 04-07', 'month 1 from 2026-05-04, 4 seen'],
    ['the 1st, when the last was early', '01-01 02-01 03-01 03-30', 'month 1 from 2026-05-01, 4 seen'],
    ['the end of the month', '01-31 02-28 03-31', 'month 1 31 from 2026-04-30, 3 seen'],
    ['a weekly one', '03-16 03-23 03-30 04-06', 'week 1 from 2026-04-13, 4 seen'],
    ['a fortnightly one', '03-06 03-20 04-03', 'week 2 from 2026-04-17, 3 seen'],
    ['four weeks, which is no month', '01-09 02-06 03-06 04-03', 'week 4 from 2026-05-01, 4 seen'],
    ['a quarterly one', '2025-08-15 2025-11-15 02-15', 'month 3 from 2026-05-15, 3 seen'],
    ['a yearly one', '2024-06-01 2025-06-01', 'year 1 from 2026-06-01, 2 seen'],
    ['nothing that is still far off', '2024-09-01 2025-09-01', undefined],
    ['nothing in two months', '03-05 04-05', undefined],
    ['nothing in what has stopped', '2025-12-05 01-05 02-05', undefined],
    ['nothing in irregular dates', '01-20 02-05 03-17 04-05', undefined],
  ] as const;
  for (const [name, dates, expected] of table)
    it(`finds ${name}`, () => expect(repeatOf(dates)).toBe(expected));

  it('lets a bill rise, but passes over shopping', () => {
    expect(repeatOf('02-05 03-05 04-05', [1000, 1050, 1100])).toBeDefined();
    expect(repeatOf('03-16 03-23 03-30 04-06', [4000, 6500, 3100, 5200])).toBeUndefined();
  });
});
