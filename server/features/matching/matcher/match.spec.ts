import fc from 'fast-check';
import { addDays } from '../../../contract/dates.js';
import { toBankRow } from '../../imports/plan-rows.js';
import { row } from '../../imports/testing/statements.js';
import { matchRows } from './match.js';
import { PayeeText } from './payee-text.js';
import { RULES } from './rules.js';

const bankRows = (lines: string[], format = 'ofx') => lines.map((line) => toBankRow(row(line), format));

/** For each row '-' if it is different, else the index of its counterpart, with '?' if that is unsure. */
function outcome(results, others) {
  return results
    .map((found) =>
      found && found.outcome !== 'different'
        ? `${others.indexOf(found.other)}${found.outcome === 'same' ? '' : '?'}`
        : '-',
    )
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
    ['a like row on the next day, which the bank may have moved', [coffee], ['03-02 -300 Coffee'], '0?'],
    ['a like row a week later', [coffee], ['03-08 -300 Coffee'], '-'],
    ['a daily purchase on the next day', ['02-28 -300 Coffee', coffee], ['03-02 -300 Coffee'], '-'],
    [
      'a row moved within a file that repeats the others',
      ['02-27 -5 Fee', coffee],
      ['02-27 -5 Fee', '03-02 -300 Coffee'],
      '0 1',
    ],
    [
      'a row moved to the first day of the file',
      [coffee, '03-02 -5 Fee'],
      ['03-02 -300 Coffee', '03-02 -5 Fee'],
      '0 1',
    ],
    ['a like row in a file that repeats nothing', [coffee], ['02-27 -5 Fee', '03-02 -300 Coffee'], '- 0?'],
    [
      'a vanished row beside one with a tip',
      ['02-26 -7 Tax', '02-27 -5 Fee', '02-28 -6 Toll', '02-28 -8 Due', coffee],
      ['02-26 -7 Tax', '02-27 -5 Fee', '02-28 -6 Toll', '02-28 -8 Due', '03-02 -360 Coffee'],
      '0 1 2 3 4?',
    ],
    ['the same id and text with a tip', [`${coffee} @1`], ['02-27 -5 Fee @0', '03-03 -360 Coffee @1'], '- 0'],
    ['the same id with a tip, outside the file', [`${coffee} @A831`], ['03-03 -360 Coffee @A831'], '0'],
    ['the same, where the id may count the rows', [`${coffee} @1`], ['03-03 -360 Coffee @1'], '0?'],
    [
      'the same, where the bank reuses ids',
      [`${coffee} @831`, '03-01 -900 Books @832'],
      ['03-03 -360 Coffee @831', '03-03 -50 Fee @832'],
      '0? -',
    ],

    [
      'the next instalment, under the same id and date',
      ['03-01 -900 Sofa 1/3 @7'],
      ['03-01 -900 Sofa 2/3 @7'],
      '-',
    ],
    ['the next instalment, in words', ['03-01 -900 Sofa 1 of 3'], ['03-01 -900 Sofa 2 of 3'], '-'],
    ['the same instalment', ['03-01 -900 Sofa 1/3'], ['03-01 -900 SOFA 1 / 3 STORE'], '0'],
    [
      'booking dates after purchase dates, with a daily fare',
      ['03-01 -700 Books', '03-02 -290 Tram', '03-03 -290 Tram', '03-04 -900 Shoes'],
      ['03-03 -700 Books', '03-04 -290 Tram', '03-05 -290 Tram', '03-06 -900 Shoes', '03-06 -290 Tram'],
      '0 1 2 3 -',
      'csv',
    ],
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
    [
      'a name with another tail in another format',
      ['03-01 -300 Vet, ref 7011'],
      ['03-01 -300 VET DAYTON OH'],
      '0',
      'csv',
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
            return toBankRow(
              { date: addDays('2026-03-01', day), amount, payee: '', ...styles[format](shop, id) },
              format,
            );
          });
          const results = matchRows(rows, imported, []);
          imported.push(...rows.filter((_, index) => results[index]?.outcome !== 'same'));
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
      payeeText: new PayeeText(description),
      origin: description.includes('~') ? ('scheduled' as const) : ('typed' as const),
      isOpen: description.includes('~'),
      transfer: description.includes('>')
        ? { accounts: '1,2', otherName: new PayeeText('Visa'), isMade: false }
        : undefined,
    };
  };
  const cases: [name: string, book: string[], file: string[], expected: string][] = [
    ['seven days later', ['03-01 -300 Bakery'], ['03-08 -300 BAKERY MILLER 17'], '0'],
    ['seven days earlier', ['03-08 -300 Bakery'], ['03-01 -300 BAKERY MILLER 17'], '0'],
    ['eight days apart', ['03-01 -300 Bakery', '03-01 -300 >'], ['03-09 -300 Bakery'], '-'],
    ['another sign', ['03-01 300 Bakery'], ['03-01 -300 Bakery'], '-'],
    ['a tip', ['03-01 -300 Bakery'], ['03-03 -360 Bakery'], '0?'],
    ['a tip booked long before the meal', ['03-06 -300 Bakery'], ['03-01 -360 Bakery'], '-'],
    ['quite another amount', ['03-01 -300 Bakery'], ['03-03 -500 Bakery'], '-'],
    ['a near amount under another name', ['03-01 -300 Bakery'], ['03-01 -310 Parking'], '-'],
    [
      'the exact amount before a near one',
      ['03-01 -300 Bakery'],
      ['03-01 -310 Bakery', '03-04 -300 Bakery'],
      '- 0',
    ],
    ['a bill a quarter above its schedule', ['03-01 -800 ~Power'], ['03-02 -1000 POWER CO'], '0'],
    ['a bill further from it', ['03-01 -800 ~Power'], ['03-02 -1001 POWER CO'], '0?'],
    ['a row far from any bill', ['03-01 -800 ~Power'], ['03-02 -100 POWER CO'], '-'],
    ['an occurrence under another name', ['03-01 -800 ~Gym'], ['03-01 -800 FITCO'], '0?'],
    ['a scheduled transfer on its amount', ['03-01 -800 ~>'], ['03-01 -800 FURNITURE'], '0?'],
    ["a scheduled transfer by its account's name", ['03-01 -800 ~>'], ['03-01 -800 VISA AUTOPAY'], '0'],
    ['a scheduled transfer and a purchase by that card', ['03-01 -800 ~>'], ['03-01 -800 VISA TESCO'], '0?'],
    ['a transfer that was recorded weeks late', ['03-20 -800 >'], ['03-01 -800 VISA AUTOPAY'], '0?'],
    ['the nearest of two entries', ['03-01 -300 Bakery', '03-05 -300 Bakery'], ['03-04 -300 Bakery'], '1'],
    ['the nearest of two rows', ['03-05 -300 Bakery'], ['03-01 -300 Bakery', '03-06 -300 Bakery'], '- 0'],
    [
      'daily fares, booked two days late',
      ['03-01 -290 Tram', '03-02 -290 Tram', '03-03 -290 Tram', '03-04 -290 Tram'],
      ['03-03 -290 TRAM', '03-04 -290 TRAM'],
      '0 1',
    ],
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
    expect(matchRows(rows, rows, [expectedOf('03-01 -300 Bakery')])[0].other).toBe(rows[0]);
  });

  it('compares each row with a bounded number of others', () => {
    const lines = (text: string) => Array.from({ length: 1000 }, () => `03-01 -300 ${text}`);
    const likeness = spyOn(PayeeText.prototype, 'likeness').and.returnValue(0);
    matchRows(bankRows(lines('Bakery').slice(900)), [], lines('Parking').map(expectedOf));
    expect(likeness.calls.count()).toBeLessThan(100 * 64 * RULES.length);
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
      expect(new PayeeText(bank).likeness(new PayeeText(typed)) > 0).toBe(isSimilar);
    });
  }
});
