import fc from 'fast-check';
import { addDays } from '../../contract/dates.js';
import { bankRowOf } from '../bank-link.js';
import { row } from '../testing/statements.js';
import { matchRows } from './match-rows.js';
import { Wording } from './wording.js';

const bankRows = (lines: string[], format = 'ofx') => lines.map((line) => bankRowOf(row(line), format));

/** For each row '-' if it is new, else the index of its counterpart, with '?' if that is only offered. */
function outcome(verdicts, others) {
  return verdicts
    .map((found) => (found ? `${others.indexOf(found.other)}${found.isSure ? '' : '?'}` : '-'))
    .join(' ');
}

describe('rows that were imported before', () => {
  const coffee = '03-01 -300 Coffee';
  const cases: [name: string, before: string[], file: string[], expected: string, format?: string][] = [
    ['the same file', [coffee, '03-02 -900 Books'], [coffee, '03-02 -900 Books'], '0 1'],
    ['two identical purchases', [], [coffee, coffee], '- -'],
    ['a third identical purchase', [coffee, coffee], [coffee, coffee, coffee], '0 1 -'],
    [
      'a third with a new id, listed first',
      [`${coffee} @1`, `${coffee} @2`],
      [`${coffee} @3`, `${coffee} @1`, `${coffee} @2`],
      '- 0 1',
    ],
    ['a third with a new id, alone', [`${coffee} @1`, `${coffee} @2`], [`${coffee} @3`], '0?'],
    ['the same purchase on the next day', [coffee], ['03-02 -300 Coffee'], '-'],
    ['an id reused for another amount', [`${coffee} @1`], ['03-01 -900 Books @1'], '-'],
    ['an id reused on another day', [`${coffee} @1`], ['03-02 -300 Parking @1'], '-'],
    ['an id reused for the next such purchase', [`${coffee} @1`], ['03-02 -300 Coffee @1'], '0?'],
    ['one id on every row', [`${coffee} @0`], ['03-01 -300 Parking @0', `${coffee} @0`], '- 0'],
    [
      'one id on every row, and another shop',
      [`${coffee} @0`],
      ['03-01 -300 Parking @0', '03-02 -900 Books @0'],
      '0? -',
    ],
    [
      'another payee beside a row that is the same',
      [coffee, '03-01 -999 Films'],
      [coffee, '03-01 -999 Music'],
      '0 1?',
    ],
    ['a new text under the same id', [`${coffee} @1`], ['03-01 -300 Espresso bar @1'], '0'],
    ['a row that the bank moved', [`${coffee} @1`], ['02-27 -5 Fee @0', '03-03 -300 Coffee @1'], '- 0'],
    [
      'a text slightly changed',
      ['03-01 -300 CARD PAYMENT REWE 123'],
      ['03-01 -300 Rewe Markt 123, Köln'],
      '0',
    ],
    [
      'another shop, same day and amount',
      ['03-01 -300 CARD PAYMENT TESCO'],
      ['03-01 -300 CARD PAYMENT ALDI'],
      '0?',
    ],
    [
      'new ids on every row',
      [`${coffee} @1`, '03-02 -900 Books @2'],
      [`${coffee} @8`, '03-02 -900 Books @9'],
      '0 1',
    ],
    [
      'other words on every row',
      [coffee, '03-02 -900 Books'],
      ['03-01 -300 POS 17', '03-02 -900 POS 18'],
      '0 1',
    ],
    ['ids of another format', [`${coffee} @1`], [`${coffee} @A`], '0', 'camt'],
    [
      'value dates of another format',
      [coffee, '03-03 -900 Books'],
      [coffee, '03-04 -900 Books'],
      '0 1',
      'mt940',
    ],
  ];
  for (const [name, before, file, expected, format] of cases) {
    it(name, () => {
      const imported = bankRows(before);
      expect(outcome(matchRows(bankRows(file, format), imported, []), imported)).toBe(expected);
    });
  }

  it('counts each payment once, whatever the periods, their order, the formats and the ids', () => {
    const payment = fc.record({
      day: fc.nat(12),
      amount: fc.constantFrom(-300, -450, 2000),
      shop: fc.constantFrom('Bakery Miller', 'Corner Kiosk', 'Acme'),
    });
    const download = fc.record({
      from: fc.nat(12),
      days: fc.nat(12),
      format: fc.constantFrom('csv', 'ofx', 'camt', 'mt940'),
      newestFirst: fc.boolean(),
    });
    const styles = {
      csv: (shop) => ({ description: shop, bankId: null }),
      ofx: (shop, id) => ({ description: `POS ${shop.toUpperCase()}`, bankId: `${id}` }),
      camt: (shop, id) => ({ description: `${shop} Ltd, receipt ${id}`, bankId: `C${id % 3}${shop}` }),
      mt940: (shop) => ({ description: `Card payment ${shop}`, bankId: 'NONREF' }),
    };
    const property = fc.property(
      fc.array(payment, { maxLength: 40, size: 'max' }),
      fc.array(download),
      (payments, downloads) => {
        const imported = [];
        const seen = new Set<number>();
        for (const { from, days, format, newestFirst } of downloads) {
          const covered = [...payments.entries()].filter(([, { day }]) => day >= from && day <= from + days);
          const rows = (newestFirst ? covered.toReversed() : covered).map(([id, { day, amount, shop }]) => {
            seen.add(id);
            return bankRowOf(
              { date: addDays('2026-03-01', day), amount, payee: '', ...styles[format](shop, id) },
              format,
            );
          });
          const verdicts = matchRows(rows, imported, []);
          imported.push(...rows.filter((_, index) => !verdicts[index]?.isSure));
        }
        const truth = [...seen].map(
          (id) => `${addDays('2026-03-01', payments[id].day)} ${payments[id].amount}`,
        );
        return (
          imported
            .map(({ date, amount }) => `${date} ${amount}`)
            .sort()
            .join() === truth.sort().join()
        );
      },
    );
    expect(() => fc.assert(property, { seed: 4, numRuns: 400 })).not.toThrow();
  });
});

describe('matching rows to what is expected', () => {
  // A text that starts with > is a transfer's, and one that starts with ~ an occurrence's.
  const expectedOf = (line: string) => {
    const { date, amount, description } = row(line);
    return {
      date,
      amount,
      wording: new Wording(description),
      isTransfer: description.includes('>'),
      isRecorded: !description.includes('~'),
    };
  };
  const cases: [name: string, book: string[], file: string[], expected: string][] = [
    ['seven days later', ['03-01 -300 Bakery'], ['03-08 -300 BAKERY MILLER 17'], '0'],
    ['seven days earlier', ['03-08 -300 Bakery'], ['03-01 -300 BAKERY MILLER 17'], '0'],
    ['eight days apart', ['03-01 -300 Bakery', '03-01 -300 >'], ['03-09 -300 Bakery'], '-'],
    ['another amount or sign', ['03-01 -301 Bakery', '03-01 300 Bakery'], ['03-01 -300 Bakery'], '-'],
    ['the nearest of two entries', ['03-01 -300 Bakery', '03-05 -300 Bakery'], ['03-04 -300 Bakery'], '1'],
    ['the nearest of two rows', ['03-05 -300 Bakery'], ['03-01 -300 Bakery', '03-06 -300 Bakery'], '- 0'],
    ['another text', ['03-01 -300 Bakery'], ['03-01 -300 Parking'], '0?'],
    ['no text', ['03-01 -300'], ['03-01 -300'], '0?'],
    ['a text before a nearer date', ['03-01 -300 Bakery', '03-05 -300 Parking'], ['03-05 -300 Bakery'], '0'],
    ['a transfer on its amount', ['03-01 -300 >'], ['03-03 -300 XFER 991'], '0'],
    [
      'a transfer beside a purchase',
      ['03-03 -300 >', '03-01 -300 Bakery'],
      ['03-03 -300 Bakery', '03-05 -300 XFER'],
      '1 0',
    ],
    ['an occurrence', ['03-01 -900 ~Rent'], ['03-02 -900 RENT MARCH'], '0'],
    ['an entry before an occurrence', ['03-02 -900 ~Rent', '03-01 -900 Rent'], ['03-02 -900 Rent'], '1'],
  ];
  for (const [name, book, file, expected] of cases) {
    it(name, () => {
      const others = book.map(expectedOf);
      expect(outcome(matchRows(bankRows(file), [], others), others)).toBe(expected);
    });
  }

  it('does not match a row that was imported before', () => {
    const rows = bankRows(['03-01 -300 Bakery']);
    expect(matchRows(rows, rows, [expectedOf('03-01 -300 Bakery')])[0].kind).toBe('repeat');
  });

  it('compares each row with a bounded number of others', () => {
    const lines = (text: string) => Array.from({ length: 1000 }, () => `03-01 -300 ${text}`);
    const likeness = spyOn(Wording.prototype, 'likeness').and.returnValue(0);
    matchRows(bankRows(lines('Bakery').slice(900)), [], lines('Parking').map(expectedOf));
    expect(likeness.calls.count()).toBeLessThan(100 * 100);
  });
});

describe('similar texts', () => {
  const cases: [typed: string, bank: string, isSimilar: boolean][] = [
    ['Weekly shop at Rewe', 'REWE SAGT DANKE 4711', true],
    ['Bäckerei Müller', 'BACKEREI MULLER//KOELN', true],
    ["McDonald's", 'MCDONALDS 0042', true],
    ['H&M', 'H&M 334 BERLIN', true],
    ['Whole Foods', 'WHOLEFDS MKT', true],
    ['Spotify', 'PAYPAL *SPOTIFYAB', true],
    ['ローソン', 'ローソン渋谷店', true],
    ['Shop', 'SHOP 123', true],
    ['Rent', 'CURRENT ACCOUNT FEE', false],
    ['Card payment for the bike', 'CARD PAYMENT TO THE BAKERY', false],
    ['Coffee shop', 'SHOE SHOP', false],
    ['Gift 2026', 'PARKING 2026', false],
  ];
  for (const [typed, bank, isSimilar] of cases) {
    it(`"${typed}" is ${isSimilar ? 'like' : 'unlike'} "${bank}"`, () => {
      expect(new Wording(bank).likeness(new Wording(typed)) > 0).toBe(isSimilar);
    });
  }
});
