import type { Money } from '../../../contract/money.js';
import type { DateOrder, StatementRow } from '../../../contract/statements.js';
import { sumOf } from '../../../contract/statistics.js';
import type { LeftOutKind, ReadingContext } from '../reading.js';
import type { DateParser } from '../values/dates.js';
import { filledCells } from './grid.js';
import type { Layout } from './layout.js';
import type { AmountReader, RowMoney } from './read-amounts.js';
import type { RowTexts } from './row-texts.js';
import type { TableEntry } from './sort-rows.js';

/** A row of a table, with what else its cells say. */
export interface Movement extends StatementRow {
  readonly fee: Money;
  readonly balance: Money | null;
  /** The same object for all rows of one account and currency. */
  readonly owner: Owner;
  /** Why the row is no booked movement, by its words or by the balances. */
  unbooked: LeftOutKind | null;
  /** Set while the amount lacks its sign. */
  unknownMark: string | undefined;
}

export interface Owner {
  readonly account: string | null;
  readonly currency: string | null;
}

export interface CellReaders {
  readonly layout: Layout;
  readonly amounts: AmountReader;
  readonly texts: RowTexts;
  readonly dates: DateParser;
  readonly order: DateOrder;
}

/** Turns a table's entries into movements. A row without a date gets its meaning from the rows around it. */
export class MovementReader {
  private readonly movements: Movement[] = [];
  private readonly owners = new Map<string, Owner>();

  constructor(
    private readonly cells: CellReaders,
    private readonly reading: ReadingContext,
  ) {}

  read(entries: Iterable<TableEntry>): Movement[] {
    let undated: TableEntry[] = [];
    for (const entry of entries) {
      if (this.cells.layout.text(entry.row, 'date') === '') {
        undated.push(entry);
        continue;
      }
      if (undated.length > 0) this.addUndated(undated);
      undated = [];
      this.add(entry, entry.date?.[this.cells.order] ?? null);
    }
    if (this.isTotal(undated.at(-1))) this.reading.leaveOut(undated.pop()?.row.line ?? 0, 'total');
    this.addUndated(undated);
    return this.movements;
  }

  private addUndated(entries: readonly TableEntry[]): void {
    const { layout, amounts } = this.cells;
    const above = this.movements.at(-1);
    const hasBalance = ({ row }: TableEntry): boolean => layout.text(row, 'balance') !== '';
    const sum = sumOf(entries.map(({ row }) => amounts.read(row)[0]?.amount ?? NaN));
    const areDetails = above && Math.abs(sum) === Math.abs(above.amount) && !entries.some(hasBalance);
    for (const entry of entries) {
      if (areDetails) this.reading.leaveOut(entry.row.line, 'detail');
      // Some banks date only the first row of each day. The running balance then checks the rest.
      else this.add(entry, hasBalance(entry) ? (above?.date ?? null) : null);
    }
  }

  private isTotal(entry: TableEntry | undefined): boolean {
    if (!entry || this.movements.length < 2) return false;
    const sum = Math.abs(sumOf(this.movements.map(({ amount }) => amount)));
    return (
      filledCells(entry.row).length <= 3 &&
      Math.abs(this.cells.amounts.read(entry.row)[0]?.amount ?? NaN) === sum
    );
  }

  private add({ row, unbooked, moreText }: TableEntry, day: string | null): void {
    const { layout, amounts, texts, dates, order } = this.cells;
    for (const money of amounts.read(row)) {
      if (unbooked && (day === null || money.amount === null)) {
        this.reading.leaveOut(row.line, unbooked);
        continue;
      }
      const booked = this.reading.accept(
        row.line,
        { text: layout.text(row, 'date'), value: day },
        { text: money.text, value: money.amount },
      );
      if (!booked) continue;
      const purchasedOn = layout.has('purchaseDate')
        ? dates.parseExpected(layout.text(row, 'purchaseDate'))?.[order]
        : null;
      this.movements.push({
        date: booked.date,
        amount: booked.amount,
        description: texts.description(row) + moreText,
        payee: texts.party(row, booked.amount < 0),
        line: row.line,
        bankId: layout.text(row, 'bankId') || null,
        purchasedOn: purchasedOn && purchasedOn < booked.date ? purchasedOn : undefined,
        fee: money.fee,
        balance: money.balance,
        owner: this.ownerOf(layout.text(row, 'account'), money),
        unbooked,
        unknownMark: money.unknownMark,
      });
    }
  }

  private ownerOf(account: string, { currency }: RowMoney): Owner {
    const key = `${currency ?? ''} ${account}`;
    const owner = this.owners.get(key) ?? { account: account || null, currency };
    this.owners.set(key, owner);
    return owner;
  }
}
