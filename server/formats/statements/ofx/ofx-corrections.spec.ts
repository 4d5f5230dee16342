import { read } from '../testing/read.js';

const row = (id: string, amount: string, corrected = '', action = '') =>
  `<STMTTRN><DTPOSTED>20260313<TRNAMT>${amount}<FITID>${id}${corrected && `<CORRECTFITID>${corrected}<CORRECTACTION>${action}`}<NAME>Hotel</STMTTRN>`;

describe('the corrections in an OFX file', () => {
  it('replace and delete rows of the same file, and name those of an earlier one', async () => {
    const rows = [
      row('a', '-1.00'),
      row('b', '-2.00'),
      row('c', '-3.00', 'a', 'REPLACE'),
      row('d', '-2.00', 'b', 'DELETE'),
      row('e', '-5.00', 'old', 'REPLACE'),
    ];
    const [statement] = (await read(`<OFX><STMTRS><CURDEF>EUR${rows.join('')}</STMTRS></OFX>`)).statements;
    expect(statement.rows.map(({ amount, replacesBankId }) => [amount, replacesBankId])).toEqual([
      [-300, 'a'],
      [-500, 'old'],
    ]);
    expect(statement.withdrawnRows.map(({ bankId }) => bankId)).toEqual(['b']);
  });
});
