import { z } from 'zod';
import { minorDigits, type Money } from '../../../contract/money.js';
import type { BookBuilder } from '../book-builder.js';
import { anyNumber, flagOrFalse, intOrZero, textOrEmpty } from '../loose-fields.js';
import type { SqliteFile } from '../sqlite-file.js';

// The columns of Actual's database that cash reads.

const record = { id: z.string(), tombstone: flagOrFalse };
const sorted = { ...record, name: textOrEmpty, sort_order: anyNumber };
const listed = { ...sorted, is_income: flagOrFalse, hidden: flagOrFalse };

const ACTUAL_TABLES = {
  accounts: z.object({ ...sorted, offbudget: flagOrFalse, closed: flagOrFalse }),
  category_groups: z.object(listed),
  categories: z.object({ ...listed, cat_group: textOrEmpty, goal_def: textOrEmpty }),
  category_mapping: z.object({ id: z.string(), transferId: textOrEmpty }),
  payees: z.object({ ...record, name: textOrEmpty, transfer_acct: textOrEmpty }),
  payee_mapping: z.object({ id: z.string(), targetId: textOrEmpty }),
  preferences: z.object({ id: z.string(), value: textOrEmpty }),
  notes: z.object({ id: z.string(), note: textOrEmpty }),
  zero_budgets: z.object({
    month: intOrZero,
    category: textOrEmpty,
    amount: z.number().default(0),
    carryover: flagOrFalse,
  }),
  rules: z.object({ ...record, conditions_op: textOrEmpty, conditions: textOrEmpty, actions: textOrEmpty }),
  schedules: z.object({
    ...record,
    name: textOrEmpty,
    rule: textOrEmpty,
    completed: flagOrFalse,
    posts_transaction: flagOrFalse,
  }),
  schedules_next_date: z.object({
    schedule_id: textOrEmpty,
    local_next_date: intOrZero,
    local_next_date_ts: intOrZero,
    base_next_date: intOrZero,
    base_next_date_ts: intOrZero,
  }),
  transactions: z.object({
    ...record,
    acct: textOrEmpty,
    date: intOrZero,
    amount: z.number().default(0),
    /** The payee's id. */
    description: textOrEmpty,
    category: textOrEmpty,
    notes: textOrEmpty,
    isParent: flagOrFalse,
    isChild: flagOrFalse,
    parent_id: textOrEmpty,
    starting_balance_flag: flagOrFalse,
    cleared: flagOrFalse,
    reconciled: flagOrFalse,
    sort_order: anyNumber,
  }),
};

type Tables = typeof ACTUAL_TABLES;
export type ActualRow<Table extends keyof Tables> = z.output<Tables[Table]>;

/** Actual's database, with its ids followed through merges of payees and categories. */
export class ActualData {
  readonly preferences: ReadonlyMap<string, string>;
  private readonly payees: ReadonlyMap<string, ActualRow<'payees'>>;
  private readonly mergedInto: ReadonlyMap<string, string>;
  private readonly perUnit: number;

  constructor(
    private readonly file: SqliteFile,
    readonly book: BookBuilder,
  ) {
    this.preferences = new Map(this.live('preferences').map(({ id, value }) => [id, value]));
    this.payees = new Map(this.live('payees').map((payee) => [payee.id, payee]));
    this.mergedInto = new Map([
      ...this.live('payee_mapping').map(({ id, targetId }) => [id, targetId] as const),
      ...this.live('category_mapping').map(({ id, transferId }) => [id, transferId] as const),
    ]);
    this.perUnit = minorDigits(this.preferences.get('defaultCurrencyCode') ?? '') === 0 ? 1 : 100;
  }

  /** A table's rows without the deleted ones. */
  live<Table extends keyof Tables>(table: Table): ActualRow<Table>[] {
    const rows: ActualRow<Table>[] = [];
    for (const row of this.file.rows(table, ACTUAL_TABLES[table] as z.ZodObject))
      if (row['tombstone'] !== true) rows.push(row as ActualRow<Table>);
    return rows;
  }

  money(amount: number): Money {
    return this.book.money(Math.round(amount), this.perUnit);
  }

  category(id: string): number | undefined {
    return this.book.categories.placeOf(this.mergedInto.get(id) ?? id);
  }

  /** A transfer's payee stands for the other account, and has no name of its own. */
  payee(id: string): { name: string; account: number | undefined } {
    const { name = '', transfer_acct } = this.payees.get(this.mergedInto.get(id) ?? id) ?? {};
    return {
      name: this.book.accounts.get(transfer_acct)?.name ?? name,
      account: this.book.accounts.placeOf(transfer_acct),
    };
  }
}
