import { amountsOf, essentialsOf, read, refusalOf } from './testing/read.js';
import { CAMT, CSV, SAMPLE_ROWS, zip } from './testing/samples.js';

describe('A ZIP archive', () => {
  const csv = (...rows) => ['Date,Text,Amount', ...rows].join('\n');

  it('gives one statement for the files of one account, and an overlapping row once', async () => {
    const fare = '2026-03-31,Bus,-2.00';
    const file = await read(
      zip({
        'giro-2026-03.csv': csv('2026-03-01,A,-1.00', fare),
        'giro-2026-04.csv': csv(fare, fare, '2026-04-01,B,-3.00'),
      }),
    );
    expect([file.statements.length, amountsOf(file)]).toEqual([1, [-100, -200, -200, -300]]);
  });

  it('keeps files with other names apart', async () => {
    const { statements } = await read(
      zip({ 'giro.csv': csv('2026-03-01,A,-1.00'), 'savings.csv': csv('2026-03-01,A,-1.00') }),
    );
    expect(statements.map(({ account, rows }) => [account, rows.length])).toEqual([
      ['giro', 1],
      ['savings', 1],
    ]);
  });

  it('reads one format, and names the files that it leaves out', async () => {
    const file = await read(zip({ 'a.xml': CAMT, 'a.csv': CSV, 'a.pdf': '%PDF-1.4' }));
    expect([file.format, essentialsOf(file)]).toEqual(['camt', SAMPLE_ROWS]);
    expect(file.warnings).toEqual([jasmine.stringContaining('"a.csv"'), jasmine.stringContaining('"a.pdf"')]);
  });

  it('is refused if one statement is damaged, if it is cut short, or if it holds an archive', async () => {
    expect(await refusalOf(zip({ 'a.xml': CAMT, 'b.xml': CAMT.slice(0, -40) }))).toMatch(
      /"b.xml": This CAMT file is cut short/,
    );
    expect(await refusalOf(zip({ 'a.xml': CAMT }).subarray(0, -30))).toContain('damaged');
    expect(await refusalOf(zip({ 'a.zip': zip({ 'a.xml': CAMT }) }))).toContain('without a statement');
  });
});
