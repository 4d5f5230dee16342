import { amountsOf, read, refusalOf, rowsOf } from '../testing/read.js';
import { OFX, ofx } from '../testing/samples.js';

const row = (amount: string, more = '') => `<STMTTRN><DTPOSTED>20260313<TRNAMT>${amount}${more}</STMTTRN>`;

describe('An OFX file', () => {
  it('gives the account, the ledger balance, ids and lines', async () => {
    const file = await read(OFX);
    expect(file.statements[0]).toEqual(
      jasmine.objectContaining({
        account: '4711',
        currency: 'EUR',
        closing: 133001,
        closingDate: '2026-03-15',
      }),
    );
    expect(rowsOf(file).map(({ bankId, line }) => [bankId, line])).toEqual([
      ['a1', 6],
      ['a2', 7],
    ]);
  });

  it('may be XML with several accounts', async () => {
    const { statements } = await read(`<?xml version="1.0"?><!-- <STMTTRN> --><OFX>
      <STMTRS><ACCTID>1</ACCTID>${row('-1,50</TRNAMT>', '<NAME><![CDATA[A <b>]]></NAME>')}</STMTRS>
      <CCSTMTRS><ACCTID>2</ACCTID>${row('-2</TRNAMT>', '<NAME>B&amp;Q &#233; & co</NAME>')}</CCSTMTRS></OFX>`);
    expect(statements.map(({ account, rows }) => [account, rows[0]?.amount, rows[0]?.payee])).toEqual([
      ['1', -150, 'A <b>'],
      ['2', -200, 'B&Q é & co'],
    ]);
  });

  it('takes a point before three digits for the decimal mark', async () => {
    expect(amountsOf(await read(`<OFX>${row('-8.850')}</OFX>`))).toEqual([-885]);
  });

  it('does not expand entities', async () => {
    const file = await read(`<!DOCTYPE OFX [<!ENTITY big "boom">]><OFX>${row('-1', '<NAME>&big;')}</OFX>`);
    expect(rowsOf(file)[0]?.description).toBe('&big;');
  });

  it('leaves out trades and pending rows, and reports bad ones', async () => {
    const file = await read(
      ofx(
        `<BUYSTOCK><INVTRAN></INVTRAN></BUYSTOCK><INVBANKTRAN>${row('5')}</INVBANKTRAN>\n<STMTTRNP><TRNAMT>-1</STMTTRNP>\n${row('x')}`,
      ),
    );
    expect(amountsOf(file)).toEqual([500]);
    expect(file.warnings).toEqual([
      'Left out 1 securities transaction (line 6).',
      'Left out 1 pending row (line 7).',
    ]);
    expect(file.unreadable.map(({ line }) => line)).toEqual([8]);
  });

  it('takes the direction from the type where no amount has a sign', async () => {
    const file = await read(
      ofx(row('1', '<TRNTYPE>POS') + row('2', '<TRNTYPE>DEP') + row('3', '<TRNTYPE>XFER')),
    );
    expect([amountsOf(file), file.questions, file.unreadable.length]).toEqual([[-100, 200], [], 1]);
  });

  it('asks where signs and types contradict each other', async () => {
    const text = ofx(row('1', '<TRNTYPE>DEBIT') + row('-2', '<TRNTYPE>CREDIT'));
    const file = await read(text);
    expect([file.questions.map(({ topic }) => topic), amountsOf(file)]).toEqual([['charges'], [-100, 200]]);
    expect(amountsOf(await read(text, { mapping: { charges: 'negative' } }))).toEqual([100, -200]);
  });

  it('converts an amount inside CURRENCY, but not one beside ORIGCURRENCY', async () => {
    const abroad = (tag, rate) => row('-1250', `<${tag}><CURRATE>${rate}<CURSYM>JPY</${tag}>`);
    const file = await read(
      ofx(abroad('CURRENCY', '0.00614') + abroad('ORIGCURRENCY', '0.00614') + abroad('CURRENCY', '0')),
    );
    expect([amountsOf(file), file.unreadable.length]).toEqual([[-768, -125_000], 1]);
  });

  it('leaves out a balance that is dated later than its list ends', async () => {
    const closingWith = async (end) => (await read(ofx(`<DTEND>${end}${row('-1')}`))).statements[0].closing;
    expect([await closingWith('20260314'), await closingWith('20260315235959')]).toEqual([null, 133_001]);
  });

  it('leaves out balances that stand among its transactions, and keeps the day of purchase', async () => {
    const file = await read(
      ofx(row('9', '<NAME>Saldo anterior') + row('-1', '<NAME>New Balance<DTUSER>20260311')),
    );
    expect(rowsOf(file).map(({ amount, purchasedOn }) => [amount, purchasedOn])).toEqual([
      [-100, '2026-03-11'],
    ]);
  });

  it('does not trust an amount that may be cut short', async () => {
    const file = await read(OFX.slice(0, OFX.indexOf('50.00')));
    expect([amountsOf(file), file.unreadable.length]).toEqual([[-1999], 1]);
    expect(file.warnings).toEqual([jasmine.stringContaining('ends too early')]);
  });

  it("passes on the bank's error", async () => {
    expect(await refusalOf('<OFX><STATUS><SEVERITY>ERROR<MESSAGE>Wrong PIN</STATUS></OFX>')).toContain(
      'the bank says "Wrong PIN"',
    );
  });
});
