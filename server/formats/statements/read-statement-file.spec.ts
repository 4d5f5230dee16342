import iconv from 'iconv-lite';
import { MAX_STATEMENT_BYTES } from '../../contract/limits.js';
import { essentialsOf, read, refusalOf, rowsOf } from './testing/read.js';
import { CSV, MT940, OFX, QIF, SAMPLE_ROWS, TEXT_SAMPLES } from './testing/samples.js';

const SPELLINGS: Record<string, (text: string) => string | Uint8Array> = {
  'as it is': (text) => text,
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'in UTF-16': (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  'in UTF-16 without a mark': (text) => iconv.encode(text, 'utf-16be'),
  'in Windows-1252': (text) => iconv.encode(text, 'windows-1252'),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'with empty lines': (text) => `\n\n${text.replaceAll('\n', '\n\n')}`,
  'with a DOS end mark': (text) => `${text}\x1a`,
};

describe('readStatementFile', () => {
  for (const [format, sample] of Object.entries(TEXT_SAMPLES)) {
    for (const [spelling, respell] of Object.entries(SPELLINGS)) {
      it(`reads ${format} ${spelling}`, async () => {
        const file = await read(respell(sample), { currency: 'EUR' });
        expect(essentialsOf(file)).toEqual(SAMPLE_ROWS);
        expect(file).toEqual(
          jasmine.objectContaining({ format, warnings: [], questions: [], unreadable: [] }),
        );
      });
    }
  }

  it('does not mind letter case', async () => {
    for (const sample of [CSV, OFX, QIF, MT940].flatMap((text) => [text.toLowerCase(), text.toUpperCase()])) {
      expect(rowsOf(await read(sample)).map(({ amount }) => amount)).toEqual([-1999, 125000]);
    }
  });

  for (const [encoding, text] of [
    ['windows-1250', 'Opłata za usługę świąteczną'],
    ['windows-1251', 'Оплата за телефон'],
    ['cp850', 'Gebühr für Überweisung'],
    ['shift_jis', 'カードのご利用ありがとうございます'],
  ] as const) {
    it(`recognises ${encoding}`, async () => {
      const file = await read(iconv.encode(`Date,Text,Amount\n2026-03-13,${text},-1`, encoding));
      expect(rowsOf(file)[0]?.description).toBe(text);
    });
  }

  it('says when the encoding is a guess, and takes another', async () => {
    const bytes = iconv.encode('Date,Text,Amount\n2026-03-13,Peč,-1', 'windows-1250');
    expect((await read(bytes)).warnings).toEqual([jasmine.stringContaining('read as windows-1252')]);
    expect(rowsOf(await read(bytes, { mapping: { encoding: 'windows-1250' } }))[0]?.description).toBe('Peč');
    expect(await refusalOf(bytes, { mapping: { encoding: 'morse' } })).toContain('not a known encoding');
  });

  it('keeps UTF-8 that has one broken byte', async () => {
    const file = await read(
      Buffer.concat([Buffer.from('Date,Amount,Text\n2026-03-13,-1,Crème brûlée à'), Buffer.of(0xc3)]),
    );
    expect(rowsOf(file)[0]?.description).toBe('Crème brûlée à\ufffd');
    expect(file.warnings).toEqual([jasmine.stringContaining('not valid UTF-8')]);
  });

  it('cuts text to what a book can hold', async () => {
    const [row] = rowsOf(
      await read(`Date,Payee,Memo,Amount\n2026-03-13,${'p'.repeat(300)},${'m'.repeat(3000)},-1`),
    );
    expect([row?.payee.length, row?.description.length]).toEqual([200, 2000]);
  });

  it('refuses what is no statement, by name', async () => {
    expect(await refusalOf('%PDF-1.7')).toContain('unreadable_file: This file is a PDF');
    expect(await refusalOf(Buffer.from('d0cf11e0a1b11ae1', 'hex'))).toContain('damaged');
    expect(await refusalOf('<!DOCTYPE html><html>')).toContain('a web page');
    expect(await refusalOf('{"rows": []}')).toContain('JSON');
    expect(await refusalOf(' \n')).toBe('unreadable_file: This file is empty.');
    expect(await refusalOf(new Uint8Array(MAX_STATEMENT_BYTES + 1))).toContain('too_large');
  });

  it('refuses another currency', async () => {
    expect(await refusalOf(OFX, { currency: 'USD' })).toBe(
      'wrong_currency: This statement is in EUR, not in USD.',
    );
    for (const table of [
      'Date,Amount\n2026-03-13,-$1',
      'Date,Amount (GBP)\n2026-03-13,-1',
      'Currency:,CHF\nDate,Amount\n2026-03-13,-1',
    ]) {
      expect(await refusalOf(table, { currency: 'EUR' })).toContain('wrong_currency');
    }
  });

  it('warns when the stated balances do not add up', async () => {
    const { warnings } = await read(MT940.replace('1330,01', '1330,02'));
    expect(warnings).toEqual([
      jasmine.stringContaining('from 100.00 to 1330.01, but the file states 1330.02'),
    ]);
  });
});
