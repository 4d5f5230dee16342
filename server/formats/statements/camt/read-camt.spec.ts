import { amountsOf, essentialsOf, read, refusalOf, rowsOf } from '../testing/read.js';
import { CAMT, camt, camtBalance, camtEntry, SAMPLE_ROWS } from '../testing/samples.js';

const DAY = '2026-03-13';
const details = (...each: string[]) =>
  `<NtryDtls>${each.map((one) => `<TxDtls>${one}</TxDtls>`).join('')}</NtryDtls>`;

describe('A CAMT file', () => {
  it('may have a namespace prefix', async () => {
    expect(essentialsOf(await read(CAMT.replace(/<(\/?)(?=[A-Z])/g, '<$1ns2:')))).toEqual(SAMPLE_ROWS);
  });

  it('gives the booked balances alone', async () => {
    const { statements } = await read(
      camt(camtBalance('PRCD', '5', 'DBIT'), camtBalance('CLBD', '5', 'DBIT'), camtBalance('CLAV', '9')),
    );
    expect(statements).toEqual([
      {
        account: 'DE4711',
        currency: 'EUR',
        opening: -500,
        closing: -500,
        closingDate: '2026-03-15',
        rows: [],
      },
    ]);
  });

  it('names the other party, of a reversal too', async () => {
    const parties = details(
      '<RltdPties><Dbtr><Nm>Payer</Nm></Dbtr><Cdtr><Pty><Nm>Shop</Nm></Pty></Cdtr></RltdPties>',
    );
    const file = await read(
      camt(
        camtEntry('1', 'DBIT', DAY, parties),
        camtEntry('2', 'CRDT', DAY, parties),
        camtEntry('3', 'CRDT', DAY, `<RvslInd>true</RvslInd>${parties}`),
      ),
    );
    expect(rowsOf(file).map(({ amount, payee }) => [amount, payee])).toEqual([
      [-100, 'Shop'],
      [200, 'Payer'],
      [300, 'Shop'],
    ]);
  });

  it('has one row for a batch and none for a pending entry', async () => {
    const file = await read(
      camt(
        camtEntry('3', 'DBIT', DAY, details('<Amt Ccy="EUR">1</Amt>', '<Amt Ccy="EUR">2</Amt>')),
        camtEntry('4', 'DBIT', DAY, '<Sts><Cd>PDNG</Cd></Sts>'),
        camtEntry('5', '', DAY),
      ),
    );
    expect([amountsOf(file), file.warnings]).toEqual([[-300], ['Left out 1 pending row (line 4).']]);
    expect(file.unreadable.map(({ line }) => line)).toEqual([5]);
  });

  it('is refused with entities, or when cut short', async () => {
    expect(await refusalOf(CAMT.replace('<Document', '<!DOCTYPE d [<!ENTITY a "b">]><Document'))).toContain(
      'declares XML entities',
    );
    expect(await refusalOf(CAMT.slice(0, -40))).toContain('cut short');
  });

  it("reads a status in the bank's own words", async () => {
    const entries = ['PDNG', 'Vorgemerkt', 'Booked'].map((status, at) =>
      camtEntry(String(at + 1), 'DBIT', '2026-03-13', `<Sts><Prtry>${status}</Prtry></Sts>`),
    );
    expect(amountsOf(await read(camt(...entries)))).toEqual([-300]);
  });
});
