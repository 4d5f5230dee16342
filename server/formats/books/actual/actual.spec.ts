import { actualExport, sqliteOf, zipOf } from '../testing/exports.js';
import { readBook } from '../testing/read.js';

const row = (id: string, amount: number, more = {}) => ({
  id,
  acct: 'checking',
  date: 20260105,
  amount,
  ...more,
});

describe("Actual's export", () => {
  it('counts each part by its own account and date', async () => {
    const part = { isChild: 1, parent_id: '1' };
    const { lines } = await readBook(
      actualExport({
        transactions: [
          row('1', -1000, { isParent: 1 }),
          row('1a', -100, part),
          row('1b', -200, { ...part, acct: 'savings' }),
          row('1c', -300, { ...part, date: 20260201 }),
          row('1d', -400, { ...part, date: undefined }),
        ],
      }),
    );
    expect(lines).toEqual([
      '2026-01-05 Checking [] -100',
      '2026-01-05 Savings [] -200',
      '2026-02-01 Checking [] -300',
    ]);
  });

  it('is not stopped by an odd order, month or template', async () => {
    const { lines } = await readBook(
      actualExport({
        transactions: [row('1', -5, { sort_order: 2n ** 60n })],
        zero_budgets: [{ category: 'food', carryover: 1 }],
        notes: [{ id: 'food', note: '#goal 99999999999999999999' }],
      }),
    );
    expect(lines).toEqual(['2026-01-05 Checking [] -5']);
  });

  it('finds the type of an older budget beside the database', async () => {
    const database = sqliteOf({ accounts: [{ id: 'a' }], category_groups: [], transactions: [] });
    const book = await readBook(zipOf({ 'db.sqlite': database, 'metadata.json': { budgetType: 'report' } }));
    expect(book.budgeting).toBe('none');
  });

  it('follows merges, sums only live parts, and counts no category off the budget', async () => {
    const book = await readBook(
      actualExport({
        payee_mapping: [{ id: 'old shop', targetId: 'shop' }],
        category_mapping: [{ id: 'snacks', transferId: 'food' }],
        transactions: [
          row('1', -900, { isParent: 1, description: 'old shop' }),
          row('1a', -500, { isChild: 1, parent_id: '1', category: 'snacks', sort_order: -1 }),
          row('1b', -400, {
            isChild: 1,
            parent_id: '1',
            description: 'to-shares',
            category: 'food',
            sort_order: -2,
          }),
          row('1c', -77, { isChild: 1, parent_id: '1', tombstone: 1 }),
          row('2', 400, { acct: 'shares', description: 'to-checking', category: 'food', date: 20260107 }),
          row('3', -5, { isParent: 1, tombstone: 1 }),
          row('3a', -5, { isChild: 1, parent_id: '3' }),
          row('4', -6, { category: 'deleted for good' }),
          row('5', -7, { acct: undefined }),
        ],
      }),
    );
    expect(book.lines).toEqual([
      '2026-01-05 Checking [Shop] -500 Food, -400 Food <> Shares 400',
      '2026-01-05 Checking [] -6',
    ]);
    expect(book.remarks).toContain('1 transaction without a date or without any of your accounts');
  });

  it('lets carried overspending hold for its own month only, and leaves out a tracking budget', async () => {
    const zero_budgets = [{ month: 202601, category: 'food', amount: 500, carryover: 1 }];
    expect((await readBook(actualExport({ zero_budgets }))).categories[0].months).toEqual({
      '2026-01': { assigned: 500, carriesDebt: true },
      '2026-02': { assigned: 0, carriesDebt: false },
    });
    const tracking = await readBook(
      actualExport({ zero_budgets, preferences: [{ id: 'budgetType', value: 'tracking' }] }),
    );
    expect([tracking.budgeting, tracking.categories[0].months]).toEqual(['none', {}]);
  });

  for (const [note, goal] of [
    ['#template 50', { kind: 'monthly', amount: 5000 }],
    ['Weekly shop\n#template-2 up to $120.50', { kind: 'refill', amount: 12_050 }],
    ['#template 900 by 2027-06', { kind: 'amountByDate', amount: 90_000, date: '2027-06-30' }],
    ['#goal 3000', { kind: 'amount', amount: 300_000 }],
    ['#template 10% of Salary', undefined],
  ] as const) {
    it(`reads the note ${JSON.stringify(note)}`, async () => {
      expect((await readBook(actualExport({ notes: [{ id: 'food', note }] }))).categories[0].goal).toEqual(
        goal,
      );
    });
  }

  it('brings the rules that cash has the like of, and counts the others', async () => {
    const actions = [{ op: 'set', field: 'category', value: 'food' }];
    const text = { field: 'imported_description', op: 'contains', value: 'SHP' };
    const book = await readBook(
      actualExport({
        rules: [
          [text, { field: 'amount', op: 'gt', value: 500, options: { outflow: true } }],
          [{ field: 'description', op: 'is', value: 'shop' }],
          [{ ...text, op: 'matches' }],
          [text, { field: 'acct', op: 'is', value: 'savings' }],
        ].map((conditions, id) => ({ id: `${id}`, conditions, actions })),
      }),
    );
    expect(book.rules).toEqual([
      { text: 'SHP', payee: undefined, category: 0, direction: 'out', minAmount: 501, maxAmount: null },
      { payee: 'Shop', category: 0 },
    ]);
    expect(book.remarks).toContain('2 rules with conditions');
  });

  it('reads a schedule from its rule, going on from its next date', async () => {
    const date = {
      start: '2026-01-01',
      frequency: 'monthly',
      patterns: [{ type: 'day', value: -1 }],
      skipWeekend: true,
      weekendSolveMode: 'before',
      endMode: 'after_n_occurrences',
      endOccurrences: 6,
    };
    const conditions = Object.entries({
      acct: 'checking',
      description: 'shop',
      amount: { num1: -900, num2: -1100 },
      date,
    }).map(([field, value]) => ({ field, op: 'is', value }));
    const book = await readBook(
      actualExport({
        transactions: [row('1', -900, { description: 'shop', category: 'food' })],
        rules: [{ id: 'r', conditions, actions: [{ op: 'link-schedule', value: 's' }] }],
        schedules: [{ id: 's', rule: 'r', posts_transaction: 1 }],
        schedules_next_date: [{ schedule_id: 's', local_next_date: 20260227 }],
      }),
    );
    expect(book.scheduled).toEqual([
      {
        line: '2026-02-28 Checking [Shop] -1000 Food',
        every: { unit: 'month', count: 1, day: 31 },
        end: '2026-06-30',
        weekend: 'before',
        automatic: true,
      },
    ]);
  });
});
