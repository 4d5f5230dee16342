import { gzipSync } from 'node:zlib';
import { sqliteOf } from '../testing/exports.js';
import { readBook, refusalOf } from '../testing/read.js';
import { gncDay } from './gnucash-data.js';

const ACCOUNTS = [
  ['Root', 'ROOT', ''],
  ['Expenses', 'EXPENSE', 'Root'],
  ['Car', 'EXPENSE', 'Expenses'],
  ['Fuel', 'EXPENSE', 'Car'],
  ['Equity', 'EQUITY', 'Root'],
  ['Giro', 'BANK', 'Root'],
  ['Unused', 'BANK', 'Root'],
  ['Loan', 'LIABILITY', 'Root'],
  ['Abroad', 'ASSET', 'Root', 'USD'],
  ['Acme', 'STOCK', 'Root', 'ACME'],
];

/** A split is 'account value quantity', in hundredths. */
const TRANSACTIONS: [string, string, ...string[]][] = [
  ['2015-01-01 10:59:00', 'Start', 'Giro 90000', 'Loan -50000', 'Equity -40000'],
  ['2015-01-02 23:00:00', 'Bank', 'Loan 10000', 'Fuel 3000', 'Giro -13000'],
  ['2015-01-04 10:59:00', 'Exchange', 'Giro -10000', 'Abroad 10000 12000'],
  ['2015-01-05 10:59:00', 'Station', 'Abroad -1000 -1201', 'Fuel 333', 'Fuel 667'],
  ['2015-01-06 10:59:00', 'Shares', 'Giro -5000', 'Acme 5000 700'],
  ['2015-01-07 10:59:00', 'Rebooked', 'Car -100', 'Fuel 100'],
];
const splitsOf = (splits: string[]) =>
  splits
    .map((split) => split.split(' '))
    .map(([account, value, quantity = value]) => ({ account, value, quantity }));

function asXml() {
  const slot = (key: string, value: string) =>
    `<slot><slot:key>${key}</slot:key><slot:value>${value}</slot:value></slot>`;
  const transaction = (date: string, text: string, splits: string) =>
    `<gnc:transaction><trn:currency><cmdty:id>EUR</cmdty:id></trn:currency><trn:date-posted><ts:date>${date} +0000</ts:date></trn:date-posted><trn:description>${text}</trn:description><trn:splits>${splits}</trn:splits></gnc:transaction>`;
  const template = (account: string, side: string) =>
    `<trn:split><split:account>T</split:account><split:slots>${slot('sched-xaction', slot('account', account) + slot(`${side}-numeric`, '70/1'))}</split:slots></trn:split>`;
  return `<?xml version="1.0"?><gnc-v2><gnc:book>
    ${ACCOUNTS.map(([name, type, parent, code = 'EUR']) => `<gnc:account><act:name>${name}</act:name><act:id>${name}</act:id><act:type>${type}</act:type><act:commodity><cmdty:id>${code}</cmdty:id></act:commodity><act:parent>${parent}</act:parent></gnc:account>`).join('')}
    ${TRANSACTIONS.map(([date, text, ...splits]) =>
      transaction(
        date,
        text,
        splitsOf(splits)
          .map(
            ({ account, value, quantity }) =>
              `<trn:split><split:value>${value}/100</split:value><split:quantity>${quantity}/100</split:quantity><split:account>${account}</split:account></trn:split>`,
          )
          .join(''),
      ),
    ).join('')}
    <gnc:template-transactions>${transaction('2015-01-01 10:59:00', 'Station', template('Giro', 'credit') + template('Fuel', 'debit'))}</gnc:template-transactions>
    <gnc:schedxaction><sx:name>Fuel</sx:name><sx:last><gdate>2015-02-10</gdate></sx:last><sx:templ-acct>T</sx:templ-acct><sx:schedule><gnc:recurrence><recurrence:mult>1</recurrence:mult><recurrence:period_type>nth weekday</recurrence:period_type><recurrence:start><gdate>2015-01-13</gdate></recurrence:start></gnc:recurrence></sx:schedule></gnc:schedxaction>
  </gnc:book></gnc-v2>`;
}

function asSqlite() {
  const split = (tx_guid: string, { account, value, quantity }, at: number) => ({
    guid: `${tx_guid}${at}`,
    tx_guid,
    account_guid: account,
    value_num: Number(value),
    value_denom: 100,
    quantity_num: Number(quantity),
    quantity_denom: 100,
  });
  const all = [...TRANSACTIONS, ['', 'Template', 'T 0', 'T 0'] as const];
  return sqliteOf({
    books: [{ root_template_guid: 'Templates' }],
    commodities: ['EUR', 'USD', 'ACME'].map((code) => ({ guid: code, mnemonic: code })),
    accounts: [...ACCOUNTS, ['T', 'BANK', 'Templates']].map(
      ([name, account_type, parent_guid, commodity_guid = 'EUR']) => ({
        guid: name,
        name,
        account_type,
        parent_guid,
        commodity_guid,
      }),
    ),
    transactions: all.map(([date, text]) => ({
      guid: text,
      currency_guid: 'EUR',
      post_date: date.replace(/\D/g, ''),
      description: text === 'Template' ? 'Station' : text,
    })),
    splits: all.flatMap(([, text, ...splits]) => splitsOf(splits).map((each, at) => split(text, each, at))),
    slots: [
      ['Giro', 'credit'],
      ['Fuel', 'debit'],
    ].flatMap(([account, side], at) => [
      { obj_guid: `Template${at}`, name: 'sched-xaction', guid_val: `frame${at}` },
      { obj_guid: `frame${at}`, name: 'sched-xaction/account', guid_val: account },
      {
        obj_guid: `frame${at}`,
        name: `sched-xaction/${side}-numeric`,
        numeric_val_num: 70,
        numeric_val_denom: 1,
      },
    ]),
    schedxactions: [{ guid: 's', name: 'Fuel', enabled: 1, last_occur: '20150210', template_act_guid: 'T' }],
    recurrences: [
      {
        obj_guid: 's',
        recurrence_mult: 1,
        recurrence_period_type: 'nth weekday',
        recurrence_period_start: '20150113',
      },
    ],
  });
}

describe('a GnuCash book', () => {
  for (const [format, make] of Object.entries({
    XML: asXml,
    'gzipped XML': () => gzipSync(asXml()),
    SQLite: asSqlite,
  })) {
    it(`is read from ${format}`, async () => {
      const book = await readBook(make());
      expect(book.lines).toEqual([
        '2015-01-01 Giro [] 90000',
        '2015-01-01 Loan [] -50000',
        '2015-01-03 Giro [Bank] -3000 Fuel, -10000 <> Loan 10000',
        '2015-01-04 Giro [] -10000 <> Abroad 12000',
        '2015-01-05 Abroad [Station] -400 Fuel, -801 Fuel',
        '2015-01-06 Giro [] -5000 <> Acme 5000',
      ]);
      expect(book.accounts.map(({ name, kind, currency }) => `${name} ${kind} ${currency}`)).toEqual([
        'Giro bank EUR',
        'Loan loan EUR',
        'Abroad asset USD',
        'Acme asset EUR',
      ]);
      expect(book.categories[0]).toEqual(jasmine.objectContaining({ name: 'Fuel', group: 'Car' }));
      expect(book.scheduled).toEqual([
        jasmine.objectContaining({
          line: '2015-03-10 Giro [Station] -7000 Fuel',
          every: { unit: 'month', count: 1, weekday: 2, nth: 2 },
        }),
      ]);
      expect(book.remarks).toMatch(/Acme counts shares[^]*1 transaction without[^]*1 account without/);
    });
  }

  it('is refused when it is cut off', async () => {
    expect(await refusalOf(asXml().slice(0, -300))).toMatch(
      /^unreadable_file: Line \d+ of this file is cut off/,
    );
    expect(await refusalOf(gzipSync(asXml()).subarray(0, 400))).toContain('cut off or damaged');
    expect(await refusalOf(asSqlite().subarray(0, 9000))).toContain('cut off or damaged');
  });
});

describe('an unusual GnuCash book', () => {
  const declared = (xml: string) => xml.replace('?>', ' encoding="utf-8" ?>');

  it('is read in pieces, which may end within a character', async () => {
    const text = '€'.repeat(100_000);
    const xml = declared(asXml()).replace('>Bank<', `>${text}\u0002<`);
    for (const file of [xml, gzipSync(xml)])
      expect((await readBook(file)).transactions.some(({ payee }) => payee === text)).toBeTrue();
    expect(await refusalOf(gzipSync(xml).subarray(0, -20))).toContain('cut off or damaged');
    expect(await refusalOf(xml.slice(0, -20))).toContain('cut off or damaged');
  });

  it('may have the oldest types of account', async () => {
    const { accounts } = await readBook(asXml().replace('>BANK<', '>CHECKING<'));
    expect([accounts[0].name, accounts[0].kind]).toEqual(['Giro', 'bank']);
  });

  it('loses only the account that is kept in an unknown currency', async () => {
    const book = await readBook(
      asXml()
        .replace('>USD<', '>DEM<')
        .replace(/EUR(?=<\/cmdty:id><\/trn:currency><trn:date-posted><ts:date>2015-01-05)/, 'DEM'),
    );
    expect(book.lines).toContain('2015-01-04 Giro [Exchange] -10000');
    expect(book.remarks).toContain('The account "Abroad": "DEM" is no currency');
  });

  it('may hold very large fractions, and a transaction that was never filled in', async () => {
    const [num, denom] = [5n * 10n ** 17n, 10n ** 17n];
    const amounts = { value_num: num, value_denom: denom, quantity_num: num, quantity_denom: denom };
    const { lines } = await readBook(
      sqliteOf({
        books: [],
        commodities: [{ guid: 'e', mnemonic: 'EUR' }],
        accounts: [{ guid: 'a', name: 'Giro', account_type: 'BANK', commodity_guid: 'e' }],
        transactions: [
          { guid: 't', currency_guid: 'e', post_date: '20150102105900' },
          { guid: 'blank', currency_guid: 'e' },
        ],
        splits: [{ guid: 's', tx_guid: 't', account_guid: 'a', ...amounts }],
      }),
    );
    expect(lines).toEqual(['2015-01-02 Giro [] 500']);
  });

  it('may store midnight in Nepal', () => {
    expect(gncDay('2015-01-02 18:15:00', '')).toBe('2015-01-03');
  });
});
