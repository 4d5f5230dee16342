import { amountsOf, datesOf, read, rowsOf } from '../testing/read.js';
import { MT940 } from '../testing/samples.js';

const message = (...fields: string[]) => ['{1:F01}{4::20:X', ':25:1', ...fields, '-}'].join('\n');

describe('An MT940 file', () => {
  it('turns round reversals, and tells them from a funds code', async () => {
    const file = await read(
      message(...['RC1,', 'RD2,', 'CR3,', 'DR4,5'].map((amount) => `:61:260313${amount}NTRFX`)),
    );
    expect(amountsOf(file)).toEqual([-100, 200, 300, -450]);
  });

  it('dates a row by its booking day, across New Year too', async () => {
    const file = await read(
      message(...['2512310102', '2601021231', '2602300302', '260230'].map((days) => `:61:${days}C1,NTRF`)),
    );
    expect(datesOf(file)).toEqual(['2026-01-02', '2025-12-31', '2026-03-02', '2026-02-28']);
  });

  it('reads structured details', async () => {
    const file = await read(
      message(
        ':61:260313D1,NTRFNONREF//b7',
        ':86:105?00LASTSCHRIFT?20EREF+9?21SVWZ+Rent Mar?2',
        '2ch?32Landlord?33 Ltd',
        ':61:260313D1,NTRF',
        ':86:/EREF/9/CNTP/NL1/BANK/Shop/Town//REMI/USTD//Order 5/',
        ':61:260313D1,NTRF',
        ':86:Paid at',
        ':12:30',
      ),
    );
    expect(rowsOf(file).map(({ payee, description, bankId }) => [payee, description, bankId])).toEqual([
      ['Landlord Ltd', 'Rent March', 'b7'],
      ['Shop', 'Order 5', null],
      ['Paid at', 'Paid at :12:30', null],
    ]);
  });

  it("joins an account's statements, in whichever order they come", async () => {
    const later = ':20:NEXT\n:25:4711\n:60F:C260315EUR1330,01\n:61:260316D0,01NMSC\n:62F:C260316EUR1330,\n';
    const { statements, warnings } = await read(later + MT940);
    expect(statements.map(({ opening, closing, rows }) => [opening, closing, rows.length])).toEqual([
      [10000, 133000, 3],
    ]);
    expect(warnings).toEqual([]);
  });

  it('reports a bad row and a missing end', async () => {
    const file = await read(MT940.replace('D19,99', 'X19,99').replace(/:62F.*/, ''));
    expect(file.unreadable.map(({ line }) => line)).toEqual([4]);
    expect(file.warnings).toEqual([jasmine.stringContaining('ends before its closing balance')]);
  });
});
