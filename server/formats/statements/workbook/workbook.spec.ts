import { unzipSync } from 'fflate';
import { MAX_UNPACKED_BYTES } from '../size-limits.js';
import { amountsOf, datesOf, essentialsOf, read, refusalOf } from '../testing/read.js';
import { SAMPLE_ROWS, SHEET, spreadsheet, workbookParts, zip } from '../testing/samples.js';

describe('A workbook', () => {
  it('is read from the sheet that has rows', async () => {
    const file = await read(zip(workbookParts({ Notes: [['Hello']], March: SHEET })));
    expect([file.format, essentialsOf(file), file.questions]).toEqual(['xlsx', SAMPLE_ROWS, []]);
  });

  for (const [type, format] of [
    ['biff8', 'xls'],
    ['xlml', 'xls'],
    ['ods', 'ods'],
  ] as const) {
    it(`is read from ${type}`, async () => {
      const file = await read(spreadsheet(type));
      expect([file.format, essentialsOf(file), file.questions]).toEqual([format, SAMPLE_ROWS, []]);
    });
  }

  it('is read as a spreadsheet program writes it, with shared texts and its own date format', async () => {
    expect(essentialsOf(await read(spreadsheet('xlsx')))).toEqual(SAMPLE_ROWS);
  });

  it('may hold each line of a CSV file in one cell', async () => {
    const lines = [
      'Date,Description,Amount',
      '2026-03-13,Café Müller,-19.99',
      '2026-03-14,"Salary, March",1250',
    ];
    const file = await read(zip(workbookParts({ March: lines.map((line) => [line]) })));
    expect(essentialsOf(file)).toEqual(SAMPLE_ROWS);
  });

  it('of OpenDocument may repeat empty rows a million times, but not filled ones', async () => {
    const parts = unzipSync(spreadsheet('ods'));
    const withRows = (cell) => {
      const row = `<table:table-row table:number-rows-repeated="1048000">${cell}</table:table-row></table:table>`;
      return zip({
        ...parts,
        'content.xml': Buffer.from(parts['content.xml']).toString().replace('</table:table>', row),
      });
    };
    expect(
      essentialsOf(await read(withRows('<table:table-cell table:number-columns-repeated="1024"/>'))),
    ).toEqual(SAMPLE_ROWS);
    expect(await refusalOf(withRows('<table:table-cell><text:p>a</text:p></table:table-cell>'))).toContain(
      'too_large',
    );
  });

  it('is refused when a few bytes of it would fill the memory', async () => {
    const parts = unzipSync(spreadsheet('ods'));
    const row =
      '<table:table-row><table:table-cell table:number-columns-repeated="60000" office:value-type="string"><text:p>a</text:p></table:table-cell></table:table-row>';
    const content = Buffer.from(parts['content.xml'])
      .toString()
      .replace('</table:table>', `${row.repeat(2000)}$&`);
    expect(await refusalOf(zip({ ...parts, 'content.xml': content }))).toContain('too much memory');
  }, 40_000);

  it("in Excel's XML is refused above 25 MB", async () => {
    expect(await refusalOf(`<Workbook>${' '.repeat(26 * 1024 * 1024)}</Workbook>`)).toContain('25 MB');
  });

  it('may count its days from 1904', async () => {
    expect(datesOf(await read(zip(workbookParts({ March: SHEET }, 'date1904="1"'))))).toEqual([
      '2030-03-14',
      '2030-03-15',
    ]);
  });

  it('never takes the decimals of a number for thousands', async () => {
    const file = await read(
      zip(
        workbookParts({
          March: [
            ['Date', 'Amount'],
            [46094, -1.234],
            [46094, -2],
          ],
        }),
      ),
      { currency: 'EUR' },
    );
    expect([amountsOf(file), file.unreadable.length]).toEqual([[-200], 1]);
  });

  it('asks which of several sheets to read', async () => {
    const bytes = zip(
      workbookParts({
        March: SHEET,
        April: [
          ['Date', 'Amount'],
          [46125, -7],
        ],
      }),
    );
    const [question] = (await read(bytes)).questions;
    expect(amountsOf(await read(bytes, { mapping: question?.choices[1]?.mapping }))).toEqual([-700]);
  });

  it('is refused if it unpacks to an absurd size or extent', async () => {
    const parts = workbookParts({ March: SHEET });
    const name = 'xl/worksheets/sheet0.xml';
    expect(await refusalOf(zip({ ...parts, [name]: new Uint8Array(MAX_UNPACKED_BYTES + 1) }))).toContain(
      'too_large',
    );
    expect(
      await refusalOf(zip({ ...parts, [name]: parts[name]?.replace('"C3"', '"XFDXFD3"') ?? '' })),
    ).toContain('too_large');
  });

  it('is told from other archives and damaged ones', async () => {
    expect(await refusalOf(zip({ 'a.txt': 'a' }))).toContain('a ZIP archive');
    expect(await refusalOf(zip(workbookParts({ March: SHEET })).subarray(0, 100))).toContain('damaged');
  });
});
