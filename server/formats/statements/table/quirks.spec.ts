import { amountsOf, datesOf, read, rowsOf } from '../testing/read.js';

async function sure(...lines) {
  const file = await read(lines.join('\n'), { currency: 'EUR' });
  expect([file.questions, file.unreadable]).toEqual([[], []]);
  return file;
}

describe('The booking date', () => {
  for (const headings of ['Abschlussdatum;Buchungsdatum', 'Belegdatum;Wertstellung'])
    it(`is the later one of ${headings}`, async () => {
      const file = await sure(`${headings};Text;Betrag`, '13.03.2026;14.03.2026;Inn;-1,00');
      expect(datesOf(file)).toEqual(['2026-03-14']);
    });

  it('is not the day on which the money is available', async () => {
    const file = await sure('Created,Available on,Text,Amount', '2026-03-14,2026-03-20,Inn,-1.00');
    expect(datesOf(file)).toEqual(['2026-03-14']);
  });

  it('may have a second day after it', async () => {
    const file = await sure('Date,Text,Amount', '03/14/2026 as of 03/13/2026,Inn,-1.00');
    expect(datesOf(file)).toEqual(['2026-03-14']);
  });
});

describe('A row', () => {
  it('is left out by a word in its status, or a mark in its text', async () => {
    const file = await sure(
      'Date,Text,Status,Amount',
      '2026-03-01,Inn,Card charged,-1.00',
      '2026-03-02,Mill,Card declined,-2.00',
      '2026-03-03,Dairy,Hold released,-3.00',
      '2026-03-04,Forge (pending),,-4.00',
    );
    expect(amountsOf(file)).toEqual([-100, -300]);
  });

  it('with only a fee is booked, even as the last one', async () => {
    const file = await sure(
      'Date,Text,Amount,Fee,Balance',
      '2026-03-01,Inn,-1.00,,9.00',
      '2026-03-02,Mill,-2.00,-0.50,6.50',
      '2026-03-03,Monthly fee,,-1.50,5.00',
    );
    expect(amountsOf(file)).toEqual([-100, -250, -150]);
  });

  it('keeps the parts of its text that have no heading, and finds the name among them', async () => {
    const file = await sure('Date,Amount,Details,,', '2026-03-01,-1.00,Account: 12,Name: Inn,Title: Rent');
    expect(rowsOf(file).map(({ payee, description }) => [payee, description])).toEqual([
      ['Inn', 'Account: 12 Name: Inn Title: Rent'],
    ]);
  });

  it("takes the other party's name rather than its account", async () => {
    const file = await sure('Date,Counterparty,Name,Amount', '2026-03-01,NL22BANK0001234567,Inn,-1.00');
    expect(rowsOf(file)[0].payee).toBe('Inn');
  });
});

describe('The closing balance', () => {
  const TABLE = ['Date;Text;Amount (EUR)', '2026-03-01;Inn;-1,00', '2026-03-02;Mill;-2,00'];
  const closingOf = async (...lines) => (await sure(...lines)).statements[0].closing;

  for (const title of [
    'Solde au 20/03/2026 1 628,20 €',
    'Ledger Balance : 1628,20 as of 20260320',
    'Solde (EUROS);1628,20\nSolde (FRANCS);10680,29',
  ])
    it(`is read from "${title}"`, async () => expect(await closingOf(title, ...TABLE)).toBe(162820));

  it('is read from under its label', async () => {
    expect(await closingOf(...TABLE, 'Opening Balance;Debits;Closing Bal', '10,00;3,00;7,00')).toBe(700);
  });

  it('on every row is no running balance', async () => {
    const rows = [1, 2, 3].map((day) => `2026-03-0${day},Inn,-${day}.00,50.00`);
    expect(amountsOf(await sure('Date,Text,Amount,Balance', ...rows))).toEqual([-100, -200, -300]);
  });
});
