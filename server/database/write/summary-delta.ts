import type { InferAttributes } from 'sequelize';
import { type IsoDate, startOfMonth } from '../../contract/dates.js';
import type { TransactionKind } from '../../contract/log.js';
import type { Money } from '../../contract/money.js';
import { effectOn, type StoredEntry } from '../../ledger/entry.js';
import { balanceTooLarge } from '../../ledger/guards.js';
import type { DbTransaction } from '../db-transaction.js';
import { LabelModel, type LabelRow } from '../models/label.js';
import {
  DailyTotalsModel,
  MonthlyTotalsModel,
  type Subject,
  TOTAL_NAMES,
  type Totals,
  type TotalsRow,
} from '../models/totals.js';
import { payeeKeyOf, tagsOf } from './entry-rows.js';

/** What adding and removing some entries does to the summary tables. */
export class SummaryDelta {
  private readonly days = new TotalsByPeriod();
  private readonly labelRows = new Map<string, InferAttributes<LabelModel>>();

  constructor(private readonly foreignAccountIds: ReadonlySet<number>) {}

  count(entry: StoredEntry, sign: 1 | -1): void {
    this.countAccounts(entry, sign);
    for (const { realAccountId, amount } of entry.bankMovements) {
      const totals = this.days.at('realAccount', realAccountId, entry.date);
      totals.entryCount += sign;
      totals.net += sign * amount;
    }

    this.countRegisters(entry, sign);
    if (entry.payee !== null) this.countLabel('payee', payeeKeyOf(entry.payee), sign);
    for (const tag of new Set(entry.transactions.flatMap((part) => tagsOf(entry, part))))
      this.countLabel('tag', tag, sign);
  }

  async store(db: DbTransaction): Promise<void> {
    const days = this.days.changedRows();
    const months = new TotalsByPeriod();
    for (const day of days) {
      const month = months.at(day.scope, day.subjectId, startOfMonth(day.period));
      for (const name of TOTAL_NAMES) month[name] += day[name];
    }
    const changedLabels = [...this.labelRows.values()].filter(({ entryCount }) => entryCount !== 0);
    await db.bulkInsert(DailyTotalsModel, days, { addTo: TOTAL_NAMES });
    await db.bulkInsert(MonthlyTotalsModel, months.changedRows(), { addTo: TOTAL_NAMES });
    await db.bulkInsert(LabelModel, changedLabels, { addTo: ['entryCount'] });
  }

  private countAccounts({ date, transactions }: StoredEntry, sign: number): void {
    const book = this.days.at('book', 0, date);
    const counted = new Set<number>();
    const add = (accountId: number, kind: TransactionKind, effect: Money): void => {
      const totals = this.days.at('account', accountId, date);
      if (!counted.has(accountId)) totals.entryCount += sign;
      counted.add(accountId);
      addEffect(totals, kind, sign * effect);
      if (!this.foreignAccountIds.has(accountId)) addEffect(book, kind, sign * effect);
    };

    book.entryCount += sign;
    for (const transaction of transactions) {
      const { kind, sourceId, targetId, convertedAmount, postings } = transaction;
      if (sourceId !== null) add(sourceId, kind, effectOn(sourceId, transaction));
      if (targetId !== null) add(targetId, kind, effectOn(targetId, transaction));
      if (convertedAmount === undefined) continue;
      // For the connected accounts, a pot's payment in another currency is an exchange between them.
      for (const { accountId, amount } of postings)
        if (accountId !== sourceId && accountId !== targetId) add(accountId, 'transfer', amount);
    }
  }

  private countRegisters({ date, transactions }: StoredEntry, sign: number): void {
    const counted: number[] = [];
    for (const transaction of transactions) {
      for (const { realAccountId, amount } of transaction.case === 'A' ? [] : transaction.postings) {
        const totals = this.days.at('register', realAccountId, date);
        totals.net += sign * amount;
        if (counted.includes(realAccountId)) continue;
        counted.push(realAccountId);
        totals.entryCount += sign;
      }
    }
  }

  private countLabel(kind: LabelRow['kind'], label: string, sign: number): void {
    const row = this.labelRows.get(kind + label) ?? { kind, label, entryCount: 0 };
    row.entryCount += sign;
    this.labelRows.set(kind + label, row);
  }
}

function addEffect(totals: Totals, kind: TransactionKind, effect: number): void {
  totals.net += effect;
  if (kind === 'income') totals.income += effect;
  else if (kind === 'transfer') totals.transfers += effect;
  else if (kind !== 'opening') totals.spending -= effect;
}

class TotalsByPeriod {
  private readonly rows = new Map<string, TotalsRow>();

  at(scope: Subject['scope'], subjectId: number, period: IsoDate): Totals {
    const key = `${scope}${subjectId} ${period}`;
    let row = this.rows.get(key);
    if (!row) {
      row = { scope, subjectId, period, entryCount: 0, net: 0, income: 0, spending: 0, transfers: 0 };
      this.rows.set(key, row);
    }
    return row;
  }

  changedRows(): TotalsRow[] {
    const rows = [...this.rows.values()].filter((row) => TOTAL_NAMES.some((name) => row[name] !== 0));
    if (!rows.every((row) => TOTAL_NAMES.every((name) => Number.isSafeInteger(row[name]))))
      throw balanceTooLarge();
    return rows;
  }
}
