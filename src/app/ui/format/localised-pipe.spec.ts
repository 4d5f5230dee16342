import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { CURRENCY, LOCALE } from './locale';
import { LocalisedPipe } from './localised-pipe';

describe('LocalisedPipe', () => {
  for (const [currency, stored, shown = stored] of [
    [
      'EUR',
      'Recorded an expense of €1,234.50: Gift of €5.00',
      'Recorded an expense of 1.234,50\u00a0€: Gift of €5.00',
    ],
    ['EUR', 'Reconciled Visa to -€6.80 on 2026-02-28', 'Reconciled Visa to -6,80\u00a0€ on 28. Feb. 2026'],
    ['EUR', 'Skipped the occurrence of 2026-04-01: Rent', 'Skipped the occurrence of 1. Apr. 2026: Rent'],
    ['CHF', 'Recorded a refund of CHF\u00a05.00', 'Recorded a refund of 5,00\u00a0CHF'],
    ['JPY', 'Recorded an income of ¥1,200', 'Recorded an income of 1.200\u00a0¥'],
    ['EUR', 'Recorded an expense of £12.50'],
    ['EUR', 'Renamed Bank to N26'],
    ['EUR', 'Added a schedule: Invoice of 2026-04-01'],
  ]) {
    it(`shows "${stored}" to a German reader of a book in ${currency}`, () => {
      TestBed.configureTestingModule({
        providers: [
          LocalisedPipe,
          { provide: LOCALE, useValue: 'de-DE' },
          { provide: CURRENCY, useValue: signal(currency) },
        ],
      });
      expect(TestBed.inject(LocalisedPipe).transform(stored)).toBe(shown);
    });
  }
});
