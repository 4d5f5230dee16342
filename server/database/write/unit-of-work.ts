import { isDeepStrictEqual } from 'node:util';
import type { CreationAttributes, Model } from 'sequelize';
import type { Change } from '../../contract/changes.js';
import { dateIn, type IsoDate } from '../../contract/dates.js';
import { inEnglish, msg } from '../../contract/message.js';
import type { Amount, Message } from '../../contract/messages/formats.js';
import type { Money } from '../../contract/money.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { allowedChange, refuseIfConfirmed } from '../../ledger/guards.js';
import { checkInvariant } from '../../ledger/invariant.js';
import { Rates } from '../../ledger/rates/rates.js';
import { DbTransaction } from '../db-transaction.js';
import { AccountModel, type AccountRow } from '../models/account.js';
import { BookModel, type BookRow } from '../models/book.js';
import { ChangeModel } from '../models/change.js';
import { ENTRY_RECORD } from '../models/change-record.js';
import { CounterModel } from '../models/counter.js';
import { referencesTo } from '../models/index.js';
import type { Identified, ModelClass, RecordModel, Row } from '../models/model-class.js';
import { RealAccountModel, type RealAccountRow } from '../models/real-account.js';
import { type LedgerRows, readBalances, readBookRow, readCounters, readLedger } from '../read-ledger.js';
import { CardChanges } from './card-changes.js';
import { ChangeRecorder, recordStateOf } from './change-recorder.js';
import type { EntryWriter } from './entry-writer.js';
import { OpeningChanges } from './opening-changes.js';
import { storeEntries } from './store-entries.js';

const MAX_PENDING = 5000;

export interface WriteOptions {
  /** The name of the user who asks for the write. */
  readonly author?: string | null;
  /** Set when cash acts by itself. A user's undo skips such a change. */
  readonly automatic?: boolean;
  /** For a write whose single statements take seconds, such as a restore. Like `readInBackground`, it holds up no read. */
  readonly isLong?: boolean;
}

type ChangeHeading = Pick<Change, 'kind' | 'summary' | 'message' | 'revertsId'>;

export interface Committed<Result> {
  readonly result: Result;
  /** Null if the write changed no record. */
  readonly changeId: number | null;
}

/**
 * One change to the book, made while the book is locked. `Database.write` begins and finishes it. Entries
 * are buffered until the next query, so that ten thousand entries cost a few SQL statements.
 */
export class UnitOfWork extends DbTransaction implements EntryWriter {
  /** The id that the history will give this change. */
  readonly changeId: number;
  readonly cardChanges = new CardChanges();
  readonly openingChanges = new OpeningChanges();

  private heading: ChangeHeading;
  private readonly recorder = new ChangeRecorder();
  private readonly pending = new Map<number, { stored: StoredEntry | null; next: StoredEntry | null }>();
  private readonly increments = new Map<string, number>();

  private constructor(
    private readonly db: DbTransaction,
    readonly now: Date,
    private readonly options: WriteOptions,
    /**
     * The accounts and holdings are updated during this write. The `balance` fields keep their first values.
     */
    readonly ledger: LedgerRows,
    public book: BookRow,
    private readonly counted: ReadonlyMap<string, number>,
  ) {
    super(db.orm, db.transaction);
    this.changeId = (counted.get(ChangeModel.tableName) ?? 0) + 1;
    this.heading = {
      kind: options.automatic ? 'automatic' : 'edit',
      ...summaryOf(msg('history.bookChanged')),
      revertsId: null,
    };
  }

  static async begin(db: DbTransaction, now: Date, options: WriteOptions): Promise<UnitOfWork> {
    return new UnitOfWork(
      db,
      now,
      options,
      await readLedger(db),
      await readBookRow(db),
      await readCounters(db),
    );
  }

  get today(): IsoDate {
    return dateIn(this.book.timeZone, this.now);
  }

  get author(): string | null {
    return this.options.author ?? null;
  }

  /** Says what the history calls this change, such as "Added the pot Holiday". The last call counts. */
  describe(message: Message): void {
    this.heading = { ...this.heading, ...summaryOf(message) };
  }

  /**
   * Marks this change as the undo of the given change, or as a redo if that was an undo. Copies its summary.
   */
  reverts({ id, kind, summary, message }: Change): ChangeHeading {
    this.heading = { kind: kind === 'undo' ? 'redo' : 'undo', summary, message, revertsId: id };
    return this.heading;
  }

  /** An amount of an account, for a message. */
  amountIn({ currency }: { readonly currency: string | null }, amount: Money): Amount {
    return { amount, currency: currency ?? this.book.currency };
  }

  /** An id that the table has never used, not even for a row that was deleted. */
  nextId({ tableName }: ModelClass): number {
    return (this.counted.get(tableName) ?? 0) + this.increment(tableName);
  }

  /** Tells the browsers to read again, after a write that changed no entry or record. */
  markChanged(): void {
    this.increments.set('revision', 1);
  }

  /** Adds (`before` is null), edits, or deletes (`after` is null) an entry. `before` is the entry as it stands. */
  replaceEntry(before: StoredEntry | null, after: StoredEntry | null, { confirm = false } = {}): void {
    const id = before?.id ?? after?.id;
    if (id === undefined) return;
    const change = allowedChange(this.ledger, before, after);
    if (before && !confirm) refuseIfConfirmed(this.ledger, before, after);
    this.ledger.holdings.add(change);
    this.cardChanges.note(this.ledger, before, after, change);
    this.openingChanges.note(before, after);
    this.recorder.note(ENTRY_RECORD, id, before);
    const { stored = before } = this.pending.get(id) ?? {};
    this.pending.set(id, { stored, next: after });
  }

  /** For a write of very many entries, which would not all fit into memory. */
  async storeIfMany(): Promise<void> {
    if (this.pending.size >= MAX_PENDING) await this.beforeQuery();
  }

  /** Adds or replaces a record. An account's balance is not saved: only entries change it. */
  async save<M extends Model & Identified>(
    model: RecordModel<M>,
    row: Omit<Row<M>, 'balance'> & Identified,
  ): Promise<void> {
    const stored = await this.findByPk(model, row.id);
    const next = {
      ...('balance' in model.columns && { balance: 0 }),
      ...stored,
      ...recordStateOf(row),
    } as Row<M>;
    if (isDeepStrictEqual(stored, next)) return;
    this.recorder.note(model.recordType, row.id, stored ? recordStateOf(stored) : null);
    if (stored) await this.update(model, row.id, recordStateOf(next));
    else await this.create(model, next as CreationAttributes<M>);
    this.follow(model, row.id, next);
  }

  /** Adds new records in a few statements, where `save` takes two for each. Not for accounts or the book. */
  async addAll<M extends Model & Identified>(
    model: RecordModel<M>,
    rows: readonly Omit<Row<M>, 'id'>[],
  ): Promise<void> {
    const numbered = rows.map((row) => ({ id: this.nextId(model), ...row }));
    for (const { id } of numbered) this.recorder.note(model.recordType, id, null);
    await this.bulkInsert(model, numbered as unknown as Row<M>[]);
  }

  /** Deletes a record, and first the records that refer to it, such as an account's goal. */
  async remove(model: RecordModel, id: number): Promise<void> {
    const stored = await this.findByPk(model, id);
    if (!stored) return;
    for (const { model: dependent, foreignKey } of referencesTo(model)) {
      for (const row of await this.findAll(dependent, { where: { [foreignKey]: id } }))
        await this.remove(dependent, row.id);
    }
    this.recorder.note(model.recordType, id, recordStateOf(stored));
    await this.destroy(model, { where: { id } });
    this.follow(model, id, null);
  }

  /**
   * Updates the entries that depend on other entries: opening balances, and the squaring in card payments.
   * `finish` calls this too. Returns the card payments that changed, by id.
   */
  async updateDependentEntries(): Promise<Map<number, StoredEntry>> {
    await this.openingChanges.apply(this);
    return this.cardChanges.apply(this);
  }

  /** Stores what is still buffered, and checks the invariant on the balances read back from the database. */
  async finish(): Promise<number | null> {
    await this.updateDependentEntries();
    checkInvariant(await readBalances(this));
    if (!this.recorder.isEmpty) {
      const id = this.nextId(ChangeModel);
      await this.recorder.store(this, {
        id,
        at: this.now.toISOString(),
        author: this.author,
        ...this.heading,
      });
      this.markChanged();
    }
    const increments = [...this.increments].map(([name, value]) => ({ name, value }));
    await this.bulkInsert(CounterModel, increments, { addTo: ['value'] });
    return this.recorder.isEmpty ? null : this.changeId;
  }

  protected override async beforeQuery(): Promise<void> {
    if (this.pending.size === 0) return;
    const pending = [...this.pending.values()];
    this.pending.clear();
    await storeEntries(
      this.db,
      pending.flatMap(({ stored }) => stored ?? []),
      pending.flatMap(({ next }) => next ?? []),
      this.ledger,
    );
  }

  private increment(counter: string): number {
    const increment = (this.increments.get(counter) ?? 0) + 1;
    this.increments.set(counter, increment);
    return increment;
  }

  /** The rates were read for the currency that the book had, and a book that can change it has none in use. */
  private followCurrency(): void {
    const { currency } = this.book;
    if (currency !== this.ledger.currency)
      Object.assign(this.ledger, { currency, rates: new Rates(currency) });
  }

  private follow(model: RecordModel, id: number, row: object | null): void {
    const keep = <Kept>(rows: Map<number, Kept>): unknown =>
      row ? rows.set(id, row as Kept) : rows.delete(id);
    if (model === AccountModel) keep<AccountRow>(this.ledger.accounts);
    else if (model === RealAccountModel) keep<RealAccountRow>(this.ledger.realAccounts);
    else if (model === BookModel && row) {
      this.book = row as BookRow;
      this.followCurrency();
    }
  }
}

function summaryOf(message: Message): Pick<Change, 'summary' | 'message'> {
  return { summary: inEnglish(message), message };
}
