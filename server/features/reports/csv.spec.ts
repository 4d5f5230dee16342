import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { csvStream, toCsv } from './csv.js';

describe('CSV for spreadsheets', () => {
  const cellsOf = (csv: string) => parse(csv, { bom: true }).flat();

  it("writes amounts as plain numbers with the currency's digits", () => {
    const row = [{ amount: -1250 }, { amount: 5 }, 7, null];
    expect(toCsv([row], 'EUR')).toBe('\ufeff-12.50,0.05,7,\r\n');
    expect(toCsv([row], 'JPY')).toBe('\ufeff-1250,5,7,\r\n');
  });

  it('keeps text that starts like a formula as text', () => {
    const texts = ['=1+1', '+49 30', '-5 off', '@home', '\tx', '\r=1', '  =1', '＝1'];
    expect(cellsOf(toCsv([texts], 'EUR'))).toEqual(texts.map((text) => `'${text}`));
  });

  it('leaves all other text as it is', () => {
    const texts = ['a, "b"', 'two\nlines', 'a;b', 'Café 🍰', '2026-03-01', 'a=b', ''];
    expect(cellsOf(toCsv([texts], 'EUR'))).toEqual(texts);
  });

  it('streams the same file', async () => {
    const rows = [
      ['Name', 'Amount'],
      ['=Rent', { amount: -90000 }],
    ];
    const streamed = await buffer(Readable.from(rows).pipe(csvStream('EUR')));
    expect(streamed.toString()).toBe(toCsv(rows, 'EUR'));
  });
});
