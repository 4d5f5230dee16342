import { type InferAttributes, type InferCreationAttributes, Model } from 'sequelize';
import type { IsoDate } from '../../contract/dates.js';
import type { Money } from '../../contract/money.js';
import { column, primary } from '../table.js';
import type { Columns } from './model-class.js';

/** Sums that every write keeps up to date, so that no request has to add up the whole log. */
class TotalsModel extends Model<InferAttributes<TotalsModel>, InferCreationAttributes<TotalsModel>> {
  /**
   * A `register` is a real account with the moves between its free money and pots, which its bank does not see.
   * The `book` counts all entries, but only the amounts of the accounts in its own currency.
   */
  declare scope: 'book' | 'account' | 'realAccount' | 'register';
  /** 0 for the book. */
  declare subjectId: number;
  /** The day, or the first day of the calendar month. */
  declare period: IsoDate;
  declare entryCount: number;
  /**
   * Income, less spending, plus transfers and opening balances. For a real account, only `net` and
   * `entryCount` are filled in.
   */
  declare net: Money;
  declare income: Money;
  /** Expenses less refunds. */
  declare spending: Money;
  /** Transfers in less transfers out. */
  declare transfers: Money;

  static readonly columns: Columns<TotalsModel> = {
    scope: primary(column.string(20)),
    subjectId: primary(column.integer),
    period: primary(column.date),
    entryCount: column.integer,
    net: column.money,
    income: column.money,
    spending: column.money,
    transfers: column.money,
  };
}

export class DailyTotalsModel extends TotalsModel {
  static override readonly tableName = 'daily_totals';
}

export class MonthlyTotalsModel extends TotalsModel {
  static override readonly tableName = 'monthly_totals';
}

export type TotalsRow = InferAttributes<TotalsModel>;

/** Whose totals they are. */
export type Subject = Readonly<Pick<TotalsRow, 'scope' | 'subjectId'>>;

export const WHOLE_BOOK: Subject = { scope: 'book', subjectId: 0 };

export const TOTAL_NAMES = ['entryCount', 'net', 'income', 'spending', 'transfers'] as const;
export type Totals = Pick<TotalsRow, (typeof TOTAL_NAMES)[number]>;
