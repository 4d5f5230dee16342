import { amountsOf, datesOf, read, rowsOf } from '../testing/read.js';

const lines = (...rows) => rows.join('\n');
const topics = ({ questions }) => questions.map(({ topic }) => topic);
/** The amounts of a file that needs no help. */
async function sureAmounts(text, options?) {
  const file = await read(text, { currency: 'EUR', ...options });
  expect([file.questions, file.unreadable]).toEqual([[], []]);
  return amountsOf(file);
}
const accountsOf = ({ statements }) =>
  statements.map(({ account, currency, rows }) => [account, currency, rows.map(({ amount }) => amount)]);

describe('A table checks its own reading:', () => {
  it('takes a balance from before its row', async () => {
    const { statements } = await read(
      lines(
        'Date,Text,Balance,Amount',
        '2026-03-01,A,10.00,50.00',
        '2026-03-02,B,60.00,-5.00',
        '2026-03-03,C,55.00,-1.00',
      ),
    );
    expect([statements[0].opening, statements[0].closing]).toEqual([1000, 5400]);
  });

  it("takes a day's closing balance that each of its rows repeats", async () => {
    const rows = [
      '2026-03-01,A,-1.00,99.00',
      '2026-03-02,B,-2.00,94.00',
      '2026-03-02,C,-3.00,94.00',
      '2026-03-03,D,-4.00,90.00',
    ];
    expect(await sureAmounts(lines('Date,Text,Amount,Balance', ...rows))).toEqual([-100, -200, -300, -400]);
  });

  it('finds a fee under a heading that it does not know', async () => {
    const rows = [
      '2026-03-01,A,-10.00,0.00,90.00',
      '2026-03-02,B,-20.00,0.50,69.50',
      '2026-03-03,C,-5.00,0.00,64.50',
    ];
    expect(await sureAmounts(lines('Date,Text,Amount,Þóknun,Balance', ...rows))).toEqual([
      -1000, -2050, -500,
    ]);
  });

  it('books a row that is called pending but moves the balance, and none that leaves it alone', async () => {
    const rows = [
      '2026-03-01,Shop,Completed,-9.00,-9.00',
      '2026-03-02,Top-up,Pending,9.00,0.00',
      '2026-03-03,Hold,Completed,-7.00,0.00',
      '2026-03-04,Shop,Completed,-6.00,-6.00',
    ];
    expect(await sureAmounts(lines('Date,Text,Status,Amount,Balance', ...rows))).toEqual([-900, 900, -600]);
  });

  it('learns two marks of direction from the balance, and asks without one', async () => {
    const rows = [
      '2026-03-01;A;J;50,00;150,00',
      '2026-03-02;B;T;20,00;130,00',
      '2026-03-03;C;T;5,00;125,00',
      '2026-03-04;D;J;1,00;126,00',
      '2026-03-05;E;T;1,00;125,00',
    ];
    expect(await sureAmounts(lines('Dátum;Közlemény;T/J;Összeg;Egyenleg', ...rows))).toEqual([
      5000, -2000, -500, 100, -100,
    ]);

    const text = lines('Dátum;Közlemény;T/J;Összeg', ...rows.map((row) => row.slice(0, -7)));
    const { questions } = await read(text);
    expect(questions[0].choices.map(({ label }) => label).slice(0, 2)).toEqual([
      '"T" is money going out',
      '"J" is money going out',
    ]);
    expect(await sureAmounts(text, { mapping: questions[0].choices[1].mapping })).toEqual([
      -5000, 2000, 500, -100, 100,
    ]);
  });

  it('finds the balance of unsigned amounts under a heading that it does not know', async () => {
    const rows = [
      '01,A,inn,50.00,150.00',
      '02,B,út,20.00,130.00',
      '03,C,inn,5.00,135.00',
      '04,D,út,1.00,134.00',
    ];
    const text = lines('Date,Text,X,Amount,Staða', ...rows.map((row) => `2026-03-${row}`));
    expect(await sureAmounts(text)).toEqual([5000, -2000, 500, -100]);
  });

  it('settles the decimal mark by the balance', async () => {
    const rows = ['2026-03-01;A;500;2.000', '2026-03-02;B;-1.250;750', '2026-03-03;C;-50;700'];
    expect(await sureAmounts(lines('Datum;Text;Betrag;Saldo', ...rows), { currency: undefined })).toEqual([
      50_000, -125_000, -5000,
    ]);
  });

  it('lets a total choose between two columns of amounts', async () => {
    const text = lines(
      'Date,Text,Amount,Value',
      '2026-03-01,A,-10.00,-9.00',
      '2026-03-02,B,-20.00,-18.50',
      'Total,,,-27.50',
    );
    expect(await sureAmounts(text)).toEqual([-900, -1850]);
  });

  it('asks where no reading adds up, and goes on once the user accepts that', async () => {
    const text = lines('Date,Text,Amount,Balance', '2026-03-01,A,-1.00,99.00', '2026-03-02,B,-2.00,50.00');
    const file = await read(text);
    expect(topics(file)).toEqual(['balances']);
    expect(await sureAmounts(text, { mapping: file.questions[0].choices[0].mapping })).toEqual([-100, -200]);
    expect(
      topics(
        await read(lines('Date,Text,Amount', '2026-03-01,A,-1.00', '2026-03-02,B,-2.00', 'Total,,-9.00')),
      ),
    ).toEqual(['balances']);
  });
});

describe('Rows that are no payments are left out:', () => {
  const header = 'Date,Text,Amount';

  it('daily balances in a language that cash does not know', async () => {
    const rows = [
      '01,Staða,100.00',
      '02,A,-1.00',
      '02,Staða,99.00',
      '03,B,-2.00',
      '03,C,-3.00',
      '03,Staða,94.00',
    ];
    expect(await sureAmounts(lines(header, ...rows.map((row) => `2026-03-${row}`)))).toEqual([
      -100, -200, -300,
    ]);
  });

  it('dated turnover, and a last row that is the sum of the rest', async () => {
    const rows = ['2026-03-01,A,-1.00', '2026-03-02,B,-2.00', '2026-03-03,C,-4.00'];
    for (const last of ['2026-03-31,Obroty,-9.00', '2026-03-31,Samtals,-7.00', ',,7.00'])
      expect(await sureAmounts(lines(header, ...rows, last))).toEqual([-100, -200, -400]);
  });

  it('a row with a word in place of its date and no balance, and an opening row without an amount', async () => {
    const rows = [
      'Óbókað,Hold,-9.00,',
      '2026-03-03,B,-2.00,97.00',
      '2026-03-02,A,-1.00,99.00',
      '2026-03-01,Upphaf,,100.00',
    ];
    expect(await sureAmounts(lines(`${header},Balance`, ...rows))).toEqual([-200, -100]);
  });

  it('cancelled orders', async () => {
    expect(
      await sureAmounts(
        lines(`${header},Stato`, '2026-03-01,A,-1.00,Eseguito', '2026-03-02,B,-2.00,Annullata'),
      ),
    ).toEqual([-100]);
  });

  it('the details of a collective booking, with or without dates and balances', async () => {
    const [first, head, last] = [
      '2026-03-01,A,-1.00',
      '2026-03-02,Sammelauftrag,-30.00',
      '2026-03-03,B,-2.00',
    ];
    for (const date of ['', '2026-03-02']) {
      const details = [`${date},Gas,-10.00`, `${date},Water,-20.00`];
      expect(await sureAmounts(lines(header, first, head, ...details, last))).toEqual([-100, -3000, -200]);
      const withBalances = [
        `${first},99.00`,
        `${head},69.00`,
        ...details.map((row) => `${row},`),
        `${last},67.00`,
      ];
      expect(await sureAmounts(lines(`${header},Balance`, ...withBalances))).toEqual([-100, -3000, -200]);
    }
  });

  it('but not a row that is only undated, where the balance bears it out', async () => {
    const file = await read(
      lines(`${header},Balance`, '2026-03-01,A,-1.00,99.00', ',B,-2.00,97.00', '2026-03-02,C,-3.00,94.00'),
    );
    expect(datesOf(file)).toEqual(['2026-03-01', '2026-03-01', '2026-03-02']);
  });
});

describe('A long CSV file', () => {
  it('keeps cells of several lines whole, and counts their lines', async () => {
    const rows = rowsOf(
      await read(lines('Date,Text,Amount', ...Array(9000).fill('2026-03-01,"Shop\nMill Lane\nUlm",-1.00'))),
    );
    expect([rows.length, new Set(rows.map(({ description }) => description)).size, rows.at(-1).line]).toEqual(
      [9000, 1, 26_999],
    );
  });
});

describe('A row that is wider than its header', () => {
  const table = (row) =>
    lines('Date,Text,Amount,Note', '2026-03-01,Shop,-1.00,', row, '2026-03-03,Shop,-3.00,Gift');

  it('gets its text joined again', async () => {
    const [, row] = rowsOf(await read(table('2026-03-02,Rent Mill Lane, 12,-650.00,')));
    expect([row.description, row.amount]).toEqual(['Rent Mill Lane, 12', -65_000]);
  });

  it('is reported where the amount may be the one that is broken', async () => {
    const file = await read(table('2026-03-02,Salary,1,250.00,'));
    expect([amountsOf(file), file.unreadable.map(({ line }) => line)]).toEqual([[-100, -300], [3]]);
  });
});

describe('Directions', () => {
  it('are read in other scripts', async () => {
    for (const [out, into] of [
      ['Списание', 'Зачисление'],
      ['借', '贷'],
      ['Χρέωση', 'Πίστωση'],
    ])
      expect(
        await sureAmounts(
          lines('Date,Text,X,Amount', `2026-03-01,A,${out},1.00`, `2026-03-02,B,${into},2.00`),
        ),
      ).toEqual([-100, 200]);
  });

  it('that are neutral take their sign from the balance, or are reported', async () => {
    const rows = ['2026-03-01,A,收入,9.00,9.00', '2026-03-02,B,/,4.00,5.00', '2026-03-03,C,支出,1.00,4.00'];
    expect(await sureAmounts(lines('Date,Text,X,Amount,Balance', ...rows))).toEqual([900, -400, -100]);
    const { unreadable } = await read(lines('Date,Text,X,Amount', ...rows.map((row) => row.slice(0, -5))));
    expect(unreadable.map(({ line }) => line)).toEqual([3]);
  });

  it('choose the side of a table that gives both, and an exchange has both', async () => {
    const text = lines(
      'Direction,Date,Source fee,Source amount (after fees),Source currency,Target amount (after fees),Target currency',
      'OUT,2026-03-01,0.10,9.00,EUR,10.00,USD',
      'IN,2026-03-02,,50.00,GBP,58.00,EUR',
      'NEUTRAL,2026-03-03,0.50,20.00,EUR,22.00,USD',
    );
    expect(accountsOf(await read(text))).toEqual([
      [null, 'EUR', [-910, 5800, -2050]],
      [null, 'USD', [2200]],
    ]);
  });
});

describe('One file gives a statement for each account:', () => {
  it('by a column that only the balances point to', async () => {
    const rows = [
      '01,A,Main,-1.00,99.00',
      '02,B,Vault,5.00,505.00',
      '03,C,Main,-2.00,97.00',
      '04,D,Vault,6.00,511.00',
    ];
    const file = await read(lines('Date,Text,Veski,Amount,Balance', ...rows.map((row) => `2026-03-${row}`)));
    expect(accountsOf(file)).toEqual([
      ['Main', null, [-100, -200]],
      ['Vault', null, [500, 600]],
    ]);
  });

  it('by a column for each currency', async () => {
    const file = await read(
      lines('Fecha;Detalle;Pesos;Dólares', '2026-03-01;A;-100,00;0,00', '2026-03-02;B;0,00;-7,00'),
      { currency: 'ARS' },
    );
    expect(accountsOf(file)).toEqual([
      [null, 'ARS', [-10_000]],
      [null, 'USD', [-700]],
    ]);
  });

  it('by a second table, unless the user joins them or it is only a second page', async () => {
    const first = ['Current account', 'Date,Text,Amount', '13/03/2026,A,-1.00'];
    const second = lines(...first, 'Savings', 'Date,Text,Paid out,Paid in', '02/03/2026,B,,2.00');
    const file = await read(second);
    expect(accountsOf(file)).toEqual([
      ['Current account', null, [-100]],
      ['Savings', null, [200]],
    ]);
    expect([datesOf(file), file.questions]).toEqual([['2026-03-13', '2026-03-02'], []]);
    expect(accountsOf(await read(second, { mapping: { tables: 'joined' } }))).toEqual([
      [null, null, [-100, 200]],
    ]);
    const paged = lines(...first, 'Page 2 of 2', 'Date,Text,Amount', '14/03/2026,B,-2.00');
    expect(accountsOf(await read(paged))).toEqual([[null, null, [-100, -200]]]);
  });
});

describe('A table', () => {
  it('gives the booked amount, not the original one before it', async () => {
    const text = lines(
      'Dato;Tekst;Sum;Mynt;Beløp',
      '2026-03-01;A;-10,00;USD;-104,50',
      '2026-03-02;B;-80,00;NOK;-80,00',
    );
    const file = await read(text, { currency: 'NOK' });
    expect(accountsOf(file)).toEqual([[null, 'NOK', [-10_450, -8000]]]);
  });

  it('gives the later of two dates in any language, and keeps the day of purchase', async () => {
    const rows = rowsOf(
      await read(
        lines(
          'Færsludagur;Bókunardagur;Skýring;Upphæð',
          '2026-03-01;2026-03-03;A;-1',
          '2026-03-04;2026-03-04;B;-2',
        ),
      ),
    );
    expect(rows.map(({ date, purchasedOn }) => [date, purchasedOn])).toEqual([
      ['2026-03-03', '2026-03-01'],
      ['2026-03-04', undefined],
    ]);
  });

  it('may count its years by an era, and be in a former currency', async () => {
    const dates = ['H27.03.02', '令和元年5月7日', 'R8/3/2', '115/03/04'];
    const file = await read(lines('Date,Text,Amount (DEM)', ...dates.map((date) => `${date},A,-1.00`)), {
      currency: 'DEM',
    });
    expect([datesOf(file), file.statements[0].currency]).toEqual([
      ['2015-03-02', '2019-05-07', '2026-03-02', '2026-03-04'],
      'DEM',
    ]);
  });
});
