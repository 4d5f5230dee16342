import { DateParser } from './dates.js';

describe('DateParser', () => {
  it('reads the many spellings of a day', () => {
    const spellings = [
      '2026-03-14',
      '2026/3/14',
      '20260314',
      '14032026',
      '14.03.2026',
      '14.3.26',
      '14. 3. 2026',
      '2026. 03. 14.',
      '2026-03-14T23:59:59.123-08:00',
      '14/03/2026 11:30 PM',
      '14.03.2026 23.59',
      '20260314120000[0:GMT]',
      '14-Mar-26',
      '14MAR2026',
      'March 14th, 2026',
      'Sat, 14 Mar 2026',
      'Sa, 14.03.2026',
      '14. März 2026',
      '14 de marzo de 2026',
      '14 марта 2026 г.',
      '14 mrt. 2026',
      '2026年3月14日',
      "14/ 3'26",
      '14/03/2569',
    ];
    for (const text of spellings)
      expect(new DateParser().parse(text)?.dmy).withContext(text).toBe('2026-03-14');
  });

  it('gives each order its own meaning', () => {
    expect(new DateParser().parse('01/02/03')).toEqual({
      text: '01/02/03',
      dmy: '2003-02-01',
      mdy: '2003-01-02',
      ymd: '2001-02-03',
    });
  });

  it('takes nothing else for a date', () => {
    for (const text of [
      '2026-02-30',
      '31/31/2026',
      '1,234.56',
      '12.50',
      'Market 14 2026',
      '14/03',
      '46095',
      '2026-03-14 rent',
    ]) {
      expect(new DateParser().parse(text)).withContext(text).toBeNull();
    }
  });
});
