import type { ReadOptions, StatementFile } from '../../../contract/statements.js';
import { amountsOf, datesOf, read } from '../testing/read.js';

/** What each choice of the file's one question leads to. Any of them must settle it. */
async function outcomes(
  text: string,
  topic: string,
  pick: (file: StatementFile) => unknown[],
  options: ReadOptions = {},
) {
  const file = await read(text, options);
  expect<string[]>(file.questions.map((question) => question.topic)).toEqual([topic]);
  const answered = await Promise.all(
    (file.questions[0]?.choices ?? []).map(({ mapping }) => read(text, { ...options, mapping })),
  );
  expect(answered.flatMap(({ questions }) => questions)).toEqual([]);
  expect(answered[0]?.statements).toEqual(file.statements);
  return answered.map((answer) => pick(answer)[0]);
}

describe('An ambiguous table', () => {
  it('asks for the order of dates, and puts the custom of the currency first', async () => {
    const text = 'Date,Amount\n01/02/2026,-1';
    expect(await outcomes(text, 'dateOrder', datesOf, { currency: 'USD' })).toEqual([
      '2026-01-02',
      '2026-02-01',
    ]);
    expect(await outcomes(text, 'dateOrder', datesOf, { currency: 'GBP' })).toEqual([
      '2026-02-01',
      '2026-01-02',
    ]);
  });

  it('asks whether a year of two digits comes first', async () => {
    expect(await outcomes('Date,Amount\n26-03-13,-1\n26-03-15,-1', 'dateOrder', datesOf)).toEqual([
      '2026-03-13',
      '2013-03-26',
    ]);
  });

  it('does not ask when something in the file shows the order', async () => {
    for (const text of [
      'Date,Amount\n01/02/2026,-1\n13/02/2026,-1',
      'Date,Amount\n01.02.2026,-1',
      'Date (DD/MM/YYYY),Amount\n01/02/2026,-1',
      'Until 28/02/2026\nDate,Amount\n01/02/2026,-1',
    ]) {
      const file = await read(text, { currency: 'USD' });
      expect([datesOf(file)[0], file.questions])
        .withContext(text)
        .toEqual(['2026-02-01', []]);
    }
  });

  it('asks for the decimal mark, unless another amount or the currency shows it', async () => {
    const text = 'Date;Amount\n2026-03-13;-1.250';
    expect(await outcomes(text, 'decimalMark', amountsOf)).toEqual([-125000, -125]);
    expect(amountsOf(await read(`${text}\n2026-03-14;2,5`))).toEqual([-125000, 250]);
    expect(amountsOf(await read(`${text}\n2026-03-14;2.5`))).toEqual([-125, 250]);
    expect(amountsOf(await read(text, { currency: 'JOD' }))).toEqual([-1250]);
  });

  it('asks which way unsigned amounts go', async () => {
    expect(await outcomes(`Date,Amount${'\n2026-03-13,1'.repeat(5)}`, 'charges', amountsOf)).toEqual([
      100, -100,
    ]);
    expect(
      await outcomes('Date,Amount\n2026-03-13,1\n2026-03-13,-2', 'charges', amountsOf, { card: true }),
    ).toEqual([100, -100]);
  });

  it('asks about columns that nothing tells apart', async () => {
    expect(await outcomes('2026-03-13,a,1.00,\n2026-03-14,b,,2.00', 'columns', amountsOf)).toEqual([
      -100, 100,
    ]);
    expect(await outcomes('2026-03-13,2026-03-14,a,-1.00', 'columns', datesOf)).toEqual([
      '2026-03-13',
      '2026-03-14',
    ]);
    expect(await outcomes('Date,Amount,Fee\n2026-03-13,-1,0.10', 'columns', amountsOf)).toEqual([-110, -100]);
  });

  it('is shown for mapping when its columns are unknown', async () => {
    const text = 'When,What,How much\n260313,a,-1.00';
    const file = await read(text);
    expect([file.statements, file.questions[0]?.choices]).toEqual([[], []]);
    expect([file.table?.headings, file.table?.sampleRows]).toEqual([
      ['When', 'What', 'How much'],
      [['260313', 'a', '-1.00']],
    ]);
    const mapped = await read(text, { mapping: { columns: ['date', 'payee', 'amount'], dateOrder: 'ymd' } });
    expect([datesOf(mapped), amountsOf(mapped)]).toEqual([['2026-03-13'], [-100]]);
  });

  it('does not follow saved columns once the bank has moved them', async () => {
    const { table } = await read('Date,Amount,Balance\n2026-03-13,-1,99');
    const file = await read('Date,Balance,Amount\n2026-04-13,97,-2', { mapping: table?.mapping });
    expect([amountsOf(file), file.warnings]).toEqual([[-200], [jasmine.stringContaining('other headings')]]);
  });
});
