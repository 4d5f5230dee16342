import { ynabExport, zipOf } from '../testing/exports.js';
import { readBook } from '../testing/read.js';

const REGISTER = 'Account,Date,Payee,Category Group,Category,Memo,Outflow,Inflow';

describe("YNAB's export", () => {
  it('joins splits, pairs each transfer once, and keeps two equal rows', async () => {
    const book = await readBook(
      ynabExport([
        'Checking | 01/13/2026 | Shop | Home: Food | -4.00',
        'Checking | 01/13/2026 | Shop | Home: Food | -4.00',
        'Checking | 01/14/2026 | Chemist | Home: Health | 1.50 | Split (3/3) refund',
        'Checking | 01/14/2026 | Transfer : Wallet | | -20.00 | Split (2/3) ',
        'Checking | 01/14/2026 | Shop | Home: Food | -10.00 | Split (1/3) bread',
        'Wallet | 01/14/2026 | Transfer : Checking | | 20.00',
      ]),
    );
    expect(book.lines).toEqual([
      '2026-01-13 Checking [Shop] -400 Food',
      '2026-01-13 Checking [Shop] -400 Food',
      '2026-01-14 Checking [Shop] -1000 Food, -2000 <> Wallet 2000, 150 Health',
    ]);
    expect(book.transactions[2].parts.map(({ note }) => note)).toEqual(['bread', '', 'Chemist refund']);
    expect(book.currency).toBe('USD');
  });

  for (const [outflow, zero, amount] of [
    ['"1681,50грн."', '"0,00грн."', -168_150],
    ['"Дин.2370,00"', '"Дин.0,00"', -237_000],
    ['"kr 30,00"', '"kr 0,00"', -3000],
    ['370.52$', '0.00$', -37_052],
    ['"1 234-50"', '0-00', -123_450],
    ['"$1,234"', '$0.00', -123_400],
  ] as const) {
    it(`reads the amount ${outflow}`, async () => {
      const { transactions } = await readBook(`${REGISTER}\nCash,2026-01-20,Shop,,,,${outflow},${zero}`);
      expect(transactions[0].parts[0].amount).toBe(amount);
    });
  }

  it("lets the plan's months decide the date order, and says when it has to guess", async () => {
    const rows = [
      'Checking | 02/03/2026 | Shop | Home: Food | -4.00',
      'Checking | 05/03/2026 | Shop | Home: Food | -4.00',
    ];
    const planned = await readBook(ynabExport(rows, ['Mar 2026 | Home: Food | 8.00 | 0.00']));
    expect(planned.transactions.map(({ date }) => date)).toEqual(['2026-03-02', '2026-03-05']);
    expect(planned.remarks).not.toContain('more than one way');

    const guessed = await readBook(ynabExport(rows));
    expect([guessed.dateOrder, guessed.remarks]).toEqual([
      'mdy',
      jasmine.stringContaining('is taken as 2026-05-03'),
    ]);
    expect((await readBook(ynabExport(rows), { dateOrder: 'dmy' })).transactions[0].date).toBe('2026-03-02');
  });

  it('tells cards and tracking accounts by their categories', async () => {
    const { accounts } = await readBook(
      ynabExport(
        [
          'Checking | 2026-01-02 | Transfer : Fund | Goals: Old age | -50.00',
          'Fund | 2026-01-02 | Transfer : Checking | | 50.00',
          'House | 2026-01-02 | Starting Balance | | 900.00',
          'Blue | 2026-01-03 | Shop | Goals: Old age | -5.00',
          'Old card | 2026-01-03 | Transfer : Checking | | 0.00',
        ],
        [
          'Jan 2026 | Credit Card Payments: Blue | 0 | 5.00',
          'Jan 2026 | Hidden Categories: Old card | 0 | 0',
        ],
      ),
    );
    expect(accounts.map(({ name, kind, isOffBudget }) => `${name} ${kind ?? isOffBudget}`).sort()).toEqual([
      'Blue card',
      'Checking false',
      'Fund true',
      'House true',
      'Old card card',
    ]);
  });

  it("reads YNAB 4's columns", async () => {
    const book = await readBook(
      [
        'Account,Flag,Check Number,Date,Payee,Category,Master Category,Sub Category,Memo,Outflow,Inflow,Cleared,Running Balance',
        'Giro,Red,,2016-01-20,Work,Income:Available this month,Income,Available this month,,0.00€,90.00€,R,90.00€',
        'Giro,,,2016-01-21,Shop,Home:Food,Home,Food,(Split 1/2) ,5.00€,0.00€,U,85.00€',
        'Giro,,,2016-01-21,Shop,Home:Soap,Home,Soap,(Split 2/2) ,1.00€,0.00€,U,84.00€',
      ].join('\n'),
    );
    expect(book.lines).toEqual([
      '2016-01-20 Giro [Work] 9000',
      '2016-01-21 Giro [Shop] -500 Food, -100 Soap',
    ]);
    expect(book.transactions.map(({ state, tags }) => [state, tags])).toEqual([
      ['reconciled', ['Red']],
      ['uncleared', undefined],
    ]);
  });
});

describe("YNAB's API", () => {
  it('takes a balance of null for none', async () => {
    const { accounts } = await readBook({
      budget: { accounts: [{ id: 'a', name: 'Bank', balance: null }], months: [], transactions: [] },
    });
    expect(accounts[0].statedBalance).toBeUndefined();
  });

  const row = { date: '2026-01-05', account_id: 'a', cleared: 'cleared' };
  const budget = (more: object) => ({
    currency_format: { iso_code: 'JPY' },
    accounts: [
      { id: 'a', name: 'Bank', type: 'checking', on_budget: true },
      { id: 'b', name: 'Purse', type: 'cash', on_budget: true, closed: true },
      { id: 'gone', deleted: true },
    ],
    category_groups: [
      { id: 'g', name: 'Home' },
      { id: 'i', name: 'Internal Master Category' },
    ],
    categories: [
      { id: 'c', name: 'Food', category_group_id: 'g' },
      { id: 'r', name: 'Inflow: Ready to Assign', category_group_id: 'i' },
    ],
    months: [],
    transactions: [],
    ...more,
  });

  it("takes thousandths in any currency, and finds the unlinked side of a part's transfer", async () => {
    const book = await readBook({
      data: {
        plan: budget({
          transactions: [
            { ...row, id: '1', amount: -1_500_000, category_id: 'c' },
            { ...row, id: '2', amount: 500_000, account_id: 'b' },
            { ...row, id: '3', amount: 9000, category_id: 'r' },
            { ...row, id: '4', amount: 7000, deleted: true },
          ],
          subtransactions: [
            { transaction_id: '1', amount: -1_000_000, category_id: 'c' },
            { transaction_id: '1', amount: -500_000, transfer_account_id: 'b' },
          ],
        }),
      },
    });
    expect([book.currency, ...book.lines]).toEqual([
      'JPY',
      '2026-01-05 Bank [] -1000 Food, -500 <> Purse 500',
      '2026-01-05 Bank [] 9',
    ]);
  });

  it("lets the file's currency win over an assumed one, and a correction over both", async () => {
    expect((await readBook({ budget: budget({}) }, { assumedCurrency: 'USD' })).currency).toBe('JPY');
    expect((await readBook({ budget: budget({}) }, { currency: 'USD' })).currency).toBe('USD');
  });

  it('reads targets and schedules', async () => {
    const targets = [
      { goal_type: 'TB' },
      { goal_type: 'TBD', goal_target_month: '2027-02-01' },
      { goal_type: 'MF' },
      { goal_type: 'NEED', goal_cadence: 1 },
      { goal_type: 'NEED', goal_cadence: 2 },
    ];
    const book = await readBook({
      budget: budget({
        categories: targets.map((target, at) => ({
          id: `${at}`,
          name: `${at}`,
          category_group_id: 'g',
          goal_target: 5000,
          ...target,
        })),
        scheduled_transactions: ['twiceAMonth', 'everyOtherWeek', 'never', 'atEaster'].map((frequency) => ({
          id: frequency,
          frequency,
          account_id: 'a',
          date_next: '2026-04-20',
          amount: -1000,
          transfer_account_id: 'b',
        })),
      }),
    });
    expect(book.categories.map(({ goal }) => goal && Object.values(goal).join(' '))).toEqual([
      'amount 5',
      'amountByDate 5 2027-02-28',
      'monthly 5',
      'refill 5',
      undefined,
    ]);
    expect(book.scheduled.map(({ every }) => every)).toEqual([
      { unit: 'month', count: 1, days: [5, 20] },
      { unit: 'week', count: 2 },
      null,
    ]);
    expect(book.scheduled[0].line).toBe('2026-04-20 Bank [] -1 <> Purse 1');
    expect(book.remarks).toMatch(/The schedule[^]*1 goal of a kind/);
  });
});

describe('YNAB 4', () => {
  const payment = (entityId: string, amount: number, more = {}) => ({
    entityId,
    entityType: 'transaction',
    accountId: 'a',
    date: '2014-02-03',
    amount,
    categoryId: 'c',
    ...more,
  });
  const full = (currentKnowledge: string, transactions: object[]) => ({
    fileMetaData: { currentKnowledge },
    budgetMetaData: { currencyLocale: 'en_GB' },
    accounts: [{ entityId: 'a', accountName: 'Current', accountType: 'Checking', onBudget: true }],
    payees: [
      { entityId: 'p', name: 'Shop', autoFillCategoryId: 'c', renameConditions: [{ operand: 'SHP 12' }] },
    ],
    masterCategories: [
      {
        entityId: 'MasterCategory/__Hidden__',
        name: 'Hidden',
        subCategories: [{ entityId: 'c', name: 'Home ` Food ` A1' }],
      },
      { entityId: 'm', name: 'Empty', subCategories: null },
    ],
    transactions,
  });

  it('reads a backup, with the own name of a hidden category, and payees as rules', async () => {
    const book = await readBook(
      zipOf({
        'A-3.ynab4': full('A-3', [payment('1', -12.300000000000001), payment('2', 5, { isTombstone: true })]),
      }),
    );
    expect([book.currency, ...book.lines]).toEqual(['GBP', '2014-02-03 Current [] -1230 Food']);
    expect(book.categories).toEqual([{ name: 'Food', group: 'Home', isHidden: true, months: {} }]);
    expect(book.rules).toEqual([
      { payee: 'Shop', category: 0 },
      { text: 'SHP 12', payee: 'Shop' },
    ]);
  });

  it('reads fields that are null or text', async () => {
    const book = await readBook({
      ...full('A-1', [payment('1', -1), payment('2', 0, { date: null })]),
      payees: [{ entityId: 'p', name: null, sortableIndex: '3' }],
      monthlyBudgets: [{ month: '2014-02-01', monthlySubCategoryBudgets: [{ categoryId: null }] }],
      scheduledTransactions: [
        payment('3', -3, { frequency: 'TwiceAMonth', twiceAMonthStartDay: '2' }),
        payment('4', -4, { frequency: null }),
        payment('5', -5, { frequency: 'constructor' }),
      ],
    });
    expect(book.lines).toEqual(['2014-02-03 Current [] -100 Food']);
    expect(book.scheduled.map(({ every }) => every?.days)).toEqual([[2, 17]]);
  });

  it('applies a part listed before its split and a bare deletion, and skips a broken old change', async () => {
    const part = (entityId: string, more: object) => ({ entityId, entityType: 'subTransaction', ...more });
    const subTransactions = [part('old', { amount: -1, categoryId: 'c' })];
    const book = await readBook(
      zipOf({
        'Budget.ymeta': { relativeDataFolderName: 'data' },
        'data/devices/A.ydevice': { deviceGUID: 'X', knowledge: 'A-2', hasFullKnowledge: true },
        'data/X/Budget.yfull': full('A-2', [payment('1', -1, { categoryId: null, subTransactions })]),
        'data/X/A-1_A-2.ydiff': '',
        'data/X/A-2_A-5.ydiff': {
          items: [
            part('new', { entityVersion: 'A-4', parentTransactionId: '2', amount: -5, categoryId: 'c' }),
            payment('2', -5, { entityVersion: 'A-3', categoryId: 'Category/__Split__' }),
            part('old', { entityVersion: 'A-5', isTombstone: true }),
          ],
        },
      }),
    );
    expect(book.lines).toEqual(['2014-02-03 Current [] -100', '2014-02-03 Current [] -500 Food']);
  });

  it('takes the device that knows most, and the changes that came after its copy', async () => {
    const device = (deviceGUID: string, knowledge: string) => ({
      deviceGUID,
      knowledge,
      hasFullKnowledge: true,
    });
    const book = await readBook(
      zipOf({
        'B~1.ynab4/Budget.ymeta': { relativeDataFolderName: 'data2' },
        'B~1.ynab4/data1/devices/A.ydevice': device('X', 'A-99'),
        'B~1.ynab4/data2/devices/A.ydevice': device('X', 'A-2'),
        'B~1.ynab4/data2/devices/B.ydevice': device('Y', 'A-2,B-2'),
        'B~1.ynab4/data2/X/Budget.yfull': full('A-2', []),
        'B~1.ynab4/data2/Y/Budget.yfull': full('A-2,B-2', [payment('1', -1), payment('2', -2)]),
        'B~1.ynab4/data2/Y/A-2,B-1_B-2.ydiff': { items: [payment('1', -77, { entityVersion: 'B-2' })] },
        'B~1.ynab4/data2/Z/A-2,B-2,C-2_C-10.ydiff': { items: [payment('3', -4, { entityVersion: 'C-10' })] },
        'B~1.ynab4/data2/Z/A-2,B-2,C-0_C-2.ydiff': {
          items: [
            payment('2', -2, { entityVersion: 'C-1', isTombstone: true }),
            payment('3', -3, { entityVersion: 'C-2' }),
          ],
        },
      }),
    );
    expect(book.transactions.map(({ parts }) => parts[0].amount)).toEqual([-100, -400]);
  });
});
