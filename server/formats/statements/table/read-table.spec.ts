import { amountsOf, datesOf, read, rowsOf } from '../testing/read.js';

/** Each of these is a payment of 10.00 on 13 March and a credit of 25.50 on the 14th. */
const LAYOUTS = {
  tabs: 'Date\tText\tAmount\n2026-03-13\ta, b\t-10\n2026-03-14\tc\t25.5',
  'a declared separator': 'sep=|\nDate|Text|Amount\n2026-03-13|a|-10\n2026-03-14|c|25.5',
  'title and footer rows':
    'My bank\nFrom;01.03.2026;to;31.03.2026\n\nDatum;Text;Betrag\n13.03.2026;a;-10,00\n14.03.2026;b;25,50\nSumme;;15,50\nNo guarantee',
  'debit and credit columns': 'Date,Paid in,Paid out\n13/03/2026,,10.00\n14/03/2026,25.50,',
  'debits that have a minus': 'Date,Débit,Crédit\n13/03/2026,-10.00,0.00\n14/03/2026,0.00,25.50',
  'credits that have a minus': 'Date,Debit,Credit\n03/13/2026,10.00,\n03/14/2026,,-25.50',
  'payments beside charges': 'Date,Charges,Payments\n03/13/2026,10.00,\n03/14/2026,,25.50',
  'a column of marks': 'Datum,Af Bij,Bedrag\n20260313,Af,"10,00"\n20260314,Bij,"25,50"',
  'marks beside signed amounts': 'Date,Type,Amount\n2026-03-13,DEBIT,-10\n2026-03-14,CREDIT,25.50',
  'a mark on credits alone': 'Date,Amount\n2026-03-13,10.00\n2026-03-14,25.50 CR',
  'a booking date among others':
    'Value date,Transaction date,Posted,Amount\n2026-03-01,2026-03-02,2026-03-13,-10\n2026-03-01,2026-03-02,2026-03-14,25.5',
  'a foreign amount': 'Date,Original amount,Currency,Amount\n2026-03-13,-12,USD,-10\n2026-03-14,,,25.5',
  'fees on top': 'Date,Amount,Fee,Balance\n2026-03-13,-10,0,90\n2026-03-14,26,0.50,115.50',
  'fees included': 'Date,Amount,Fee,Balance\n2026-03-13,-10,0,90\n2026-03-14,25.50,0.50,115.50',
  'no header and the balance first': '13.03.2026;0042;a;90,00;-10,00\n14.03.2026;0043;b;115,50;25,50',
  'no header and credits before debits': '13.03.2026,a,,10.00,90.00\n14.03.2026,b,25.50,,115.50',
  'unknown headings': 'Tarehe;Maelezo;Kiasi\n13.03.2026;a;-10,00\n14.03.2026;b;25,50',
  'signs shown by the balance alone':
    'Date,Text,Amount,Balance\n,Opening balance,,100\n2026-03-13,a,10,90\n2026-03-14,b,25.50,115.50',
  'a repeated header': 'Date,Amount\n2026-03-13,-10\nDate,Amount\n2026-03-14,25.50',
  'stray quotes': 'Date,Text,Amount\n2026-03-13,"Open,-10\n2026-03-14,12" pie,25.50',
  'whole lines in quotes': '"Date,Text,Amount"\n"2026-03-13,""a, b"",-10"\n"2026-03-14,c,25.50"',
};

describe('A table', () => {
  for (const [name, text] of Object.entries(LAYOUTS)) {
    it(`is read with ${name}`, async () => {
      const file = await read(text);
      expect([datesOf(file), amountsOf(file)]).toEqual([
        ['2026-03-13', '2026-03-14'],
        [-1000, 2550],
      ]);
      expect([...file.warnings, ...file.questions, ...file.unreadable]).toEqual([]);
    });
  }

  it('gives the texts, the id and the line of each row', async () => {
    const file = await read(
      'ID,Date,Payer,Recipient,Memo,Amount\n\nx1,2026-03-13,Me,Shop,"two\nlines",-1\n,,,,and more,\nx2,2026-03-14,Firm,Me,,2',
    );
    expect(rowsOf(file)).toEqual([
      {
        date: '2026-03-13',
        amount: -100,
        description: 'two lines and more',
        payee: 'Shop',
        line: 3,
        bankId: 'x1',
      },
      { date: '2026-03-14', amount: 200, description: 'Firm', payee: 'Firm', line: 6, bankId: 'x2' },
    ]);
  });

  it('has a statement for each account and currency', async () => {
    const { statements } = await read(
      'Account,Date,Amount,Currency\nA,2026-03-13,-1,EUR\nB,2026-03-13,-2,EUR\nA,2026-03-14,-3,JPY',
    );
    expect(statements.map(({ account, currency, rows }) => [account, currency, rows[0]?.amount])).toEqual([
      ['A', 'EUR', -100],
      ['B', 'EUR', -200],
      ['A', 'JPY', -3],
    ]);
  });

  it('leaves out pending and cancelled rows, and says so', async () => {
    const file = await read(
      'Date,Amount,State\n2026-03-13,-1,Posted\n2026-03-14,-2,PENDING\nPending,-3,\n2026-03-14,-4,Declined',
    );
    expect(amountsOf(file)).toEqual([-100]);
    expect(file.warnings).toEqual([
      'Left out 2 pending rows (lines 3, 4).',
      'Left out 1 cancelled row (line 5).',
    ]);
  });

  it('leaves out a reservation that has no balance, and a balance that has no label', async () => {
    for (const text of [
      'Date,Type,Amount,Balance\n2026-03-15,Reserved,-3,\n2026-03-14,Card,-1,7\n2026-03-13,Card,-2,8',
      '14/03/2026;-1,00;Carte;Shop\n13/03/2026;-2,00;Carte;Shop\n31/03/2026;7,00;0123',
    ]) {
      const file = await read(text);
      expect([amountsOf(file), file.warnings]).toEqual([
        [-100, -200],
        [jasmine.stringContaining('Left out 1')],
      ]);
    }
  });

  it('reports each row that it cannot read', async () => {
    const file = await read(
      'Date,Text,Amount\n2026-03-13,a,-1\n2026-02-30,Total,-2\n,c,-3\n2026-03-14,d,ten\n2026-03-14,e,\n2026-03-14,f,-1,234.50\n2026-03-14;g;-1.00\n2026-03-15,h,-5',
    );
    expect(amountsOf(file)).toEqual([-100, -500]);
    expect(file.unreadable.map(({ line, reason }) => ({ line, reason }))).toEqual([
      { line: 3, reason: '"2026-02-30" is not a valid date.' },
      { line: 4, reason: 'It has no date.' },
      { line: 5, reason: '"ten" is not a valid amount in this currency.' },
      { line: 6, reason: 'It has no amount.' },
      { line: 7, reason: 'It has more cells than the other rows, and its amount is not clear.' },
      { line: 8, reason: '"2026-03-14;g;-1.00" does not fit the columns.' },
    ]);
  });

  it('may have no rows', async () => {
    const { statements, questions } = await read('Date,Text,Amount\nNothing in this period');
    expect([statements.map(({ rows }) => rows), questions]).toEqual([[[]], []]);
  });

  describe('has balances', () => {
    const balancesOf = async (text: string, card = false) => {
      const [statement] = (await read(text, { card })).statements;
      return [statement?.opening, statement?.closing, statement?.closingDate];
    };

    it('from a running balance, newest first and once a day', async () => {
      const text = 'Date,Amount,Balance\n2026-03-14,-1,94\n2026-03-14,-2,\n2026-03-13,-3,97';
      expect(await balancesOf(text)).toEqual([10000, 9400, '2026-03-14']);
    });

    it('from labelled lines', async () => {
      const text =
        'Kontostand vom 31.03.2026:;5,00;S\nDatum;Text;Betrag\n13.03.2026;a;-15,00\n;Anfangssaldo;10,00';
      expect(await balancesOf(text)).toEqual([1000, -500, '2026-03-31']);
    });

    it("that are negative for a card's debt", async () => {
      expect(await balancesOf('Date,Amount,Balance\n2026-03-13,10,110\n2026-03-14,5,115', true)).toEqual([
        -10000,
        -11500,
        '2026-03-14',
      ]);
    });

    it('that show where a row is missing', async () => {
      const { warnings } = await read(
        'Date,Amount,Balance\n2026-03-13,-1,99\n2026-03-14,-2,97\n2026-03-15,-3,90',
      );
      expect(warnings).toEqual([jasmine.stringContaining('does not follow from the amounts (line 4)')]);
    });
  });

  it("finds a card's charges beside a rising debt, or among types that it does not know", async () => {
    for (const text of [
      '03/13/2026,a,1.00,,11.00\n03/14/2026,b,2.00,,13.00\n03/15/2026,c,,3.00,10.00',
      'Date,Type,Amount\n03/13/2026,Purchase,1\n03/14/2026,Interest,2\n03/15/2026,Payment,-3\n03/16/2026,Purchase,4',
    ]) {
      expect(amountsOf(await read(text, { card: true })).slice(0, 3)).toEqual([-100, -200, 300]);
    }
  });

  it("turns round a card's positive charges, and only those", async () => {
    const card = async (rows: string) => amountsOf(await read(`Date,Text,Amount\n${rows}`, { card: true }));
    expect(await card('2026-03-13,a,1\n2026-03-13,b,2\n2026-03-14,c,-3')).toEqual([-100, -200, 300]);
    expect(await card('2026-03-13,a,-1\n2026-03-13,b,-2\n2026-03-14,c,3')).toEqual([-100, -200, 300]);
    expect(await card('2026-03-14,PAYMENT - THANK YOU,3')).toEqual([300]);
    expect(await card('2026-03-14,Transfer from Checking,3')).toEqual([300]);
    expect(await card('2026-03-13,Shop,3\n2026-03-14,Refund Shop,-3')).toEqual([-300, 300]);
    expect((await read('Date,Text,Amount\n2026-03-14,Shop,3', { card: true })).warnings).toEqual([
      "The positive amounts were read as the card's charges.",
    ]);
  });
});
