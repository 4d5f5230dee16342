import fc from 'fast-check';
import { Refusal } from '../../contract/refusal.js';
import { statementFileSchema } from '../../contract/statements.js';
import { read } from './testing/read.js';
import { SHEET, spreadsheet, TEXT_SAMPLES, workbookParts, zip } from './testing/samples.js';

const RUNS = { seed: 20260313, numRuns: 300 };
const FRAGMENTS = [
  ...'"\n,;\t<>&^!:-.\0\xff',
  '99999999999999999999',
  '31/02/2026',
  '<![CDATA[',
  ':61:',
  '&#x110000;',
];

const mutations = fc.array(
  fc.record({
    at: fc.nat(),
    cut: fc.oneof(fc.nat(3), fc.nat(60)),
    insert: fc.oneof(
      fc.constantFrom(...FRAGMENTS).map((text) => Buffer.from(text, 'latin1')),
      fc.uint8Array({ maxLength: 3 }),
      fc.record({ from: fc.nat(), length: fc.nat(80) }),
    ),
  }),
  { minLength: 1, maxLength: 5 },
);
type Mutations = typeof mutations extends fc.Arbitrary<infer Value> ? Value : never;

function mutate(original: Uint8Array, changes: Mutations) {
  return changes.reduce<Uint8Array>((bytes, { at, cut, insert }) => {
    const start = at % (bytes.length + 1);
    const added =
      'from' in insert ? original.subarray(insert.from % original.length).subarray(0, insert.length) : insert;
    return Buffer.concat([bytes.subarray(0, start), added, bytes.subarray(start + cut)]);
  }, original);
}

async function survives(make: (changes: Mutations) => Uint8Array, numRuns = RUNS.numRuns) {
  const check = fc.asyncProperty(mutations, async (changes) => {
    try {
      statementFileSchema.parse(await read(make(changes)));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
  });
  await expectAsync(fc.assert(check, { ...RUNS, numRuns })).toBeResolved();
}

describe('A mutated file ends in rows or a refusal:', () => {
  const samples = {
    ...TEXT_SAMPLES,
    'two tables with balances':
      'Giro\nDate;Text;X;Amount;Fee;Balance\n13.03.26;A;T;1,00;0,10;8,90\n;B;T;1,00;;\n14.03.26;C;J;2,00;;10,90\nCard\nDate;Text;Amount\n13.03.26;D;-1\nTotal;;-1',
    'csv without a header': '13.03.26;Shop;19,99;;80,01\n14.03.26;Pay;;5,00;85,01\n',
  };
  for (const [format, sample] of Object.entries(samples)) {
    it(format, () => survives((changes) => mutate(Buffer.from(sample), changes)));
  }

  it('a ZIP of statements', () => survives((changes) => mutate(zip(TEXT_SAMPLES), changes)));
  // Each of these runs starts a process.
  for (const type of ['xlml', 'biff8'] as const)
    it(type, () => survives((changes) => mutate(spreadsheet(type), changes), 5), 30_000);

  const parts = workbookParts({ March: SHEET });
  it('xlsx, in its archive', () => survives((changes) => mutate(zip(parts), changes)));
  it('xlsx, in its sheet', () => {
    const name = 'xl/worksheets/sheet0.xml';
    return survives((changes) => zip({ ...parts, [name]: mutate(Buffer.from(parts[name] ?? ''), changes) }));
  });
});
