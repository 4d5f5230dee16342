import { MAX_BOOK_FILE_BYTES } from '../../contract/limits.js';
import { withTags } from './notes.js';
import { sqliteOf, ynabExport } from './testing/exports.js';
import { readBook, refusalOf } from './testing/read.js';

const qif = (text: string) => `${text.replaceAll('|', '\r')}\r`;
const FIREFLY =
  'group_id,journal_id,group_title,type,currency_code,amount,foreign_currency_code,foreign_amount,description,date,source_name,source_type,destination_name,destination_type,category,budget,tags,notes,sepa_cc';
const MINT =
  'Date,Description,Original Description,Amount,Transaction Type,Category,Account Name,Labels,Notes';

describe('a QIF book', () => {
  it('reads splits, classes, openings and transfers, and leaves out investments', async () => {
    const book = await readBook(
      qif(
        "!Type:Cat|NWork|I|^|!Account|NGiro|TBank|^|!Type:Bank|D1/ 1'23|T1,000.00|POpening Balance|L[Giro]|^|D1/15'23|T-30.00|PShop|CX|L--Split--|SHome:Food/Trip|Ebread|$-10.00|S[Purse]|$-20.00|^^" +
          "|D1/16'23|T-5.00|L[Shares]|^|!Account|NPurse|TCash|^|!Type:Cash|D1/16'23|T20.00|L[Giro]|^|!Account|NShares|TInvst|^|!Type:Invst|D1/16'23|NXIn|T5.00|^",
      ),
    );
    expect(book.lines).toEqual([
      '2023-01-01 Giro [Opening Balance] 100000',
      '2023-01-15 Giro [Shop] -1000 Food, -2000 <> Purse 2000',
      '2023-01-16 Giro [Shares] -500',
    ]);
    expect(book.transactions[0].isOpening).toBeTrue();
    expect(book.transactions[1]).toEqual(jasmine.objectContaining({ tags: ['Trip'], state: 'reconciled' }));
    expect(book.categories.map(({ name, isIncome }) => [name, isIncome])).toEqual([
      ['Work', true],
      ['Food', undefined],
    ]);
    expect(book.remarks).toMatch(/other side of 1 transfer[^]*investment account "Shares"/);
  });

  for (const mirrored of ['S[Giro]|$100|SInterest|$-40', 'SInterest|$-40|S[Loan]|$-60']) {
    it(`counts a split once that the other account repeats as ${mirrored}`, async () => {
      const { lines } = await readBook(
        qif(
          `!Account|NGiro|^|!Type:Bank|D20.01.2023|T-100|SInterest|$-40|S[Loan]|$-60|^|!Account|NLoan|^|!Type:Oth L|D20.01.2023|T60|${mirrored}|^`,
        ),
      );
      expect(lines).toEqual(['2023-01-20 Giro [] -4000 Interest, -6000 <> Loan 6000']);
    });
  }

  it('joins several parts for one account with their one row there, in any case', async () => {
    const { lines } = await readBook(
      qif(
        "!Account|NGiro|^|!Type:Bank|D1/15'23|T7|SPay|$10|S[PURSE]|$-2|S[Purse]|$-1|^|!Account|NPurse|^|!Type:Cash|D1/15'23|T3|L[giro]|^",
      ),
    );
    expect(lines).toEqual(['2023-01-15 Giro [] 1000 Pay, -200 <> Purse 200, -100 <> Purse 100']);
  });

  it('keeps the categories of a split that has a part for its own account', async () => {
    const { lines } = await readBook(
      qif("!Account|NGiro|^|!Type:Bank|D1/15'23|T-30|SFood|$-20|S[Giro]|$-10|^"),
    );
    expect(lines).toEqual(['2023-01-15 Giro [] -2000 Food, -1000']);
  });

  it('reads a void last row, and counts the listed accounts that have no rows', async () => {
    const book = await readBook(
      qif(
        "!Option:AutoSwitch|!Account|NGiro|^|NOld|^|!Clear:AutoSwitch|!Account|NGiro|^|!Type:Bank|D1/15'23|PVoid|^",
      ),
    );
    expect(book.lines).toEqual(['2023-01-15 Giro [Void] 0']);
    expect(book.remarks).toContain('1 account without any transaction');
  });

  it('warns of a last row without its end mark', async () => {
    expect((await readBook(qif("!Type:Bank|D1/15'23|T5"))).remarks).toContain('may be cut off');
  });

  for (const payee of ["Solde d'ouverture", 'Eröffnungssaldo', 'Saldo inicial']) {
    it(`knows ${payee} as an opening balance`, async () => {
      const book = await readBook(qif(`!Type:Bank|D20/1'2003|T5,50|P${payee}|L[Giro]|^`));
      expect([book.accounts[0].name, book.transactions[0].isOpening]).toEqual(['Giro', true]);
    });
  }

  it("takes an account's name from its opening balance, as MS Money writes it", async () => {
    const book = await readBook(
      qif(
        "!Type:Bank|D20/1'2003|T5,50|POpening Balance|L[Giro]|^|!Type:CCard|D20/1'2003|T-1,00|POpening Balance|L[Visa]|^",
      ),
    );
    expect(book.accounts).toEqual([
      { name: 'Giro', kind: undefined },
      { name: 'Visa', kind: 'card' },
    ]);
  });
});

describe("Firefly III's export", () => {
  it('goes by source and destination, joins a group, and gives each account its currency', async () => {
    const book = await readBook(
      [
        FIREFLY,
        '4,5,,Deposit,EUR,-9,,,Pay,2026-01-04T00:00:00+01:00,Work,Revenue account,Giro,Asset account,Salary,,,',
        '3,4,,Transfer,EUR,10,JPY,1600.000000000000,Trip,2026-01-03T00:00:00+01:00,Giro,Asset account,Yen,Asset account,,,,',
        '2,3,Errands,Withdrawal,EUR,-2.005,,,Soap,2026-01-02T00:00:00+01:00,Giro,Asset account,Chemist,Expense account,,Home,,',
        '2,2,Errands,Withdrawal,EUR,-1,,,Bread,2026-01-02T00:00:00+01:00,Giro,Asset account,Giro,Expense account,Food,Home,"a,b",',
        '1,1,,Withdrawal,EUR,-50,,,Rate,2026-01-01T00:00:00+01:00,Giro,Asset account,Car,Loan,,,,',
      ].join('\n'),
    );
    expect(book.lines).toEqual([
      '2026-01-01 Giro [] -5000 <> Car 5000',
      '2026-01-02 Giro [Giro] -100 Home, -201 Home',
      '2026-01-03 Giro [] -1000 <> Yen 1600',
      '2026-01-04 Giro [Work] 900 Salary',
    ]);
    expect(book.transactions[1]).toEqual(
      jasmine.objectContaining({ note: 'Errands', tags: ['a', 'b', 'Food'] }),
    );
    expect(book.transactions[1].parts.map(({ note }) => note)).toEqual(['Bread', 'Chemist Soap']);
    expect(book.remarks).toContain('Rounded: 1 amount');
  });

  it('takes no foreign amount that is zero or a mere remark for the currency of an account', async () => {
    const { lines } = await readBook(
      [
        FIREFLY,
        '1,1,,Transfer,EUR,10,USD,11,,2026-01-01,Giro,Asset account,Savings,Asset account,,,,',
        "2,2,,Withdrawal,EUR,'-5,,,,2026-01-02,Savings,Asset account,Shop,Expense account,,,,",
        '  ',
        '3,3,,Transfer,EUR,7,USD,0.00,,2026-01-03,Giro,Asset account,Purse,Asset account,,,,',
      ].join('\n'),
    );
    expect(lines).toEqual([
      '2026-01-01 Giro [] -1000 <> Savings 1000',
      '2026-01-02 Savings [Shop] -500',
      '2026-01-03 Giro [] -700 <> Purse 700',
    ]);
  });

  it('leaves out an account in BTC, and keeps what the others paid into it', async () => {
    const book = await readBook(
      `${FIREFLY}\n1,1,,Transfer,EUR,100,BTC,0.002,,2026-01-01,Giro,Asset account,Coins,Asset account,,,,`,
    );
    expect(book.lines).toEqual(['2026-01-01 Giro [Coins] -10000']);
    expect(book.remarks).toContain('The account "Coins": "BTC" is no currency');
  });

  it('counts a transfer of version 4 once, though both accounts list it', async () => {
    const { lines } = await readBook(
      'journal_id,date,description,currency_code,amount,transaction_type,asset_account_name,opposing_account_name\n1,20171001,Save,EUR,-5,Transfer,Giro,Savings\n1,20171001,Save,EUR,5,Transfer,Savings,Giro',
    );
    expect(lines).toEqual(['2017-10-01 Giro [] -500 <> Savings 500']);
  });
});

describe('the exports of Mint and Monarch', () => {
  it('pair the nearest transfer rows within a week, and no purchase', async () => {
    const { lines } = await readBook(
      [
        MINT,
        ...[
          '1/28/2020,C,,50,credit,Transfer,Visa',
          '1/17/2020,B,,50,credit,Credit Card Payment,Visa',
          '1/15/2020,Shop,,50,debit,Food,Giro',
          '1/14/2020,A,,50,debit,Transfer,Giro',
          '1/2/2020,D,,50,debit,Transfer,Giro',
        ].map((row) => `${row},,`),
      ].join('\n'),
    );
    expect(lines).toEqual([
      '2020-01-02 Giro [D] -5000',
      '2020-01-14 Giro [A] -5000 <> Visa 5000',
      '2020-01-15 Giro [Shop] -5000 Food',
      '2020-01-28 Visa [C] 5000',
    ]);
  });

  it("read Monarch's signed amounts, with a note over two lines", async () => {
    const book = await readBook(
      'Date,Merchant,Category,Account,Original Statement,Notes,Amount,Tags,Owner\n2025-03-01,Shop,Food,Giro,SHP,"one\ntwo",-4.5,"Trip,Tax 2025",Shared',
    );
    expect([book.app, ...book.lines]).toEqual(['monarch', '2025-03-01 Giro [Shop] -450 Food']);
    expect(withTags(book.transactions[0].note, book.transactions[0].tags!)).toBe('one\ntwo #Trip #Tax-2025');
  });
});

describe('a file that cannot move in', () => {
  const cases: [string, () => Uint8Array | string | object, string][] = [
    ['nothing', () => '', 'This file is empty.'],
    ["a bank's statement", () => 'Date,Payee,Amount\n2026-01-01,Shop,-1', 'This is no export of YNAB'],
    ['a picture', () => new Uint8Array(500).fill(1), 'This is no export of YNAB'],
    ['other JSON', () => ({ data: null }), 'This is no export of YNAB'],
    ['cut JSON', () => '{"budget": {"accounts": [', 'cut off or damaged (JSON)'],
    [
      'JSON with a wrong field',
      () => ({ budget: { accounts: [{ id: 'a', name: 5 }], months: [], transactions: [] } }),
      '(accounts.0.name)',
    ],
    ['a cut archive', () => ynabExport([], []).subarray(0, 200), 'archive is damaged'],
    ['a plan alone', () => 'Month,Category Group,Category,Assigned,Available\n', 'without its register'],
    ['headings alone', () => MINT, 'holds no account'],
    ['a missing column', () => MINT.replace(',Amount', ''), 'lacks the column "amount"'],
    [
      'a cut row',
      () => `${MINT}\n1/2/2020,A,,5,debit,Food,Giro,,\n1/2/2020,A,,5`,
      'Line 3 of this file is cut off',
    ],
    ['an open quote', () => `${MINT}\n1/2/2020,A,,5,debit,Food,Giro,,"no`, 'Line 2 of this file is cut off'],
    ['a bad date', () => `${MINT}\n13/13/2020,A,,5,debit,Food,Giro,,`, 'The date "13/13/2020" (line 2)'],
    ['a bad amount', () => `${MINT}\n1/2/2020,A,,five,debit,Food,Giro,,`, 'The amount "five" (line 2)'],
    ['a huge amount', () => `${MINT}\n1/2/2020,A,,999999999999999,debit,Food,Giro,,`, 'The amount'],
    ['a cut QIF file', () => '!Type:Bank\nD1/20/2020\nT-12', 'Line 2 of this file is cut off'],
    [
      'a QIF file cut within a split',
      () => qif('!Type:Bank|D1/20/2020|T-12|SFood|$-2'),
      'Line 2 of this file is cut off',
    ],
    ["a spreadsheet's error", () => `${MINT}\n1/2/2020,A,,#DIV/0!,debit,Food,Giro,,`, 'The amount "#DIV/0!"'],
    ['no amount', () => `${MINT}\n1/2/2020,A,,,debit,Food,Giro,,`, 'The amount "" (line 2)'],
    [
      'a row cut in the columns that are not read',
      () => `${MINT},A,B\n1/2/2020,A,,5,debit,Food,Giro,,,,\n1/2/2020,A,,5,debit,Food,Giro,,`,
      'Line 3 of this file is cut off',
    ],
    [
      'a row whose cells have shifted',
      () => `${FIREFLY}\n1,1,,Deposit,EUR,1,,,a,b,2026-01-01,A,Revenue account,B,Asset account,,,`,
      'The date "b"',
    ],
    [
      'nothing but an account in BTC',
      () => `${FIREFLY}\n1,1,,Deposit,BTC,1,,,,2026-01-01,A,Revenue account,B,Asset account,,,,`,
      'an account in "BTC"',
    ],
    [
      'too many accounts',
      () => [MINT, ...Array.from({ length: 2001 }, (_, at) => `1/2/2020,A,,5,debit,,${at},,`)].join('\n'),
      'too_large: This file has more than 2,000',
    ],
    [
      'too many bytes',
      () => new Uint8Array(MAX_BOOK_FILE_BYTES + 1),
      'too_large: This file is larger than 200 MB',
    ],
    [
      'a view in place of a table',
      () => sqliteOf({ accounts: [], category_groups: [] }, 'CREATE VIEW transactions AS SELECT 1 AS id'),
      'This is no export of YNAB',
    ],
  ];
  for (const [what, make, reason] of cases) {
    it(`is refused for ${what}`, async () => {
      expect(await refusalOf(make())).toContain(reason);
    });
  }
});
