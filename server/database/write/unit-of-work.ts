import { isDeepStrictEqual } from 'node:util';
import type { Change } from '../../contract/changes.js';
import { dateIn, type IsoDate } from '../../contract/dates.js';
import type { StoredEntry } from '../../ledger/entry.js';
import { allowedChange, refuseIfConfirmed } from '../../ledger/guards.js';
import { checkInvariant } from '../../ledger/invariant.js';
import { type LedgerRows, readBookRow, readCounters, readLedger } from '../read-ledger.js';
import { DbTransaction } from '../db-transaction.js';
import { sql } from '../sql.js';
import type { Identified, RecordTable, Table } from '../table.js';
import { type AccountRow, accounts, type RealAccountRow, realAccounts } from '../tables/accounts.js';
import { book, type BookRow, counters } from '../tables/book.js';
import { changes, ENTRY_RECORD } from '../tables/changes.js';
import { RECORD_TABLES } from '../tables/index.js';
import { CardChanges } from './card-changes.js';
import type { EntryWriter } from './entry-writer.js';
import { ChangeRecorder, recordStateOf } from './change-recorder.js';
import { OpeningChanges } from './opening-changes.js';
import { storeEntries } from './store-entries.js';

export interface WriteOptions {
  /** The name of the user who asks for it. */
  readonly author?: string | null;
  /** Set when cash acts by itself, which a user's undo passes over. */
  readonly automatic?: boolean;
  /** For a write whose single statements take seconds, such as a restore. Like `readInBackground`, it holds up no read. */
  readonly isLong?: boolean;
}

export interface Committed<Result> {
  readonly result: Result;
  /** Null if the write changed no record. */
  readonly changeId: number | null;
}

/**
 * One change to the book, made while the book is locked. `Database.write` begins and finishes it.
 * Entries are buffered until the next query, so that ten thousand cost a few statements.
 */
export class UnitOfWork extends DbTransaction implements EntryWriter {
  /** The id that the history will give this change. */
  readonly changeId: number;
  readonly cardChanges = new CardChanges();
  readonly openingChanges = new OpeningChanges();

  private heading: Pick<Change, 'kind' | 'summary' | 'revertsId'>;
  private readonly recorder = new ChangeRecorder();
  private readonly pending = new Map<number, { stored: StoredEntry | null; next: StoredEntry | null }>();
  private readonly increments = new Map<string, number>();

  private constructor(
    private readonly db: DbTransaction,
    readonly now: Date,
    private readonly options: WriteOptions,
    /** Its accounts and holdings follow this write; its `balance` fields stay as they were at the start. */
    readonly ledger: LedgerRows,
    public book: BookRow,
    private readonly counted: ReadonlyMap<string, number>,
  ) {
    super(db.sequelize, db.transaction);
    this.changeId = (counted.get(changes.name) ?? 0) + 1;
    this.heading = {
      kind: options.automatic ? 'automatic' : 'edit',
      summary: 'Changed the book',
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
  describe(summary: string, reversal?: Pick<Change, 'kind' | 'revertsId'>): void {
    this.heading = { ...this.heading, ...reversal, summary };
  }

  /** An id that the table has never used, not even for a row that was deleted. */
  nextId({ name }: Table): number {
    return (this.counted.get(name) ?? 0) + this.increment(name);
  }

  /** Tells the browsers to read again, after a change that is not one of entries or records. */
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

  /** Adds or replaces a record. An account's balance is not saved: only entries change it. */
  async save<Row extends Identified>(
    table: RecordTable<Row>,
    row: Omit<Row, 'balance'> & Identified,
  ): Promise<void> {
    const [stored] = await this.selectFrom(table, sql`WHERE id = ${row.id}`);
    const next = {
      ...('balance' in table.columns && { balance: 0 }),
      ...stored,
      ...recordStateOf(row),
    } as Row;
    if (stored && isDeepStrictEqual({ ...stored }, next)) return;
    this.recorder.note(table.recordType, row.id, stored ? recordStateOf(stored) : null);
    if (stored) await this.update(table, recordStateOf(next), { id: row.id } as Partial<Row>);
    else await this.insert(table, [next]);
    this.follow(table, row.id, next);
  }

  /** Adds new records in a few statements, where `save` takes two for each. Not for accounts or the book. */
  async addAll<Row extends Identified>(
    table: RecordTable<Row>,
    rows: readonly Omit<Row, 'id'>[],
  ): Promise<void> {
    const numbered = rows.map((row) => ({ id: this.nextId(table), ...row }) as Row);
    for (const { id } of numbered) this.recorder.note(table.recordType, id, null);
    await this.insert(table, numbered);
  }

  /** Deletes a record, and first the records that refer to it, such as an account's goal. */
  async remove(table: RecordTable, id: number): Promise<void> {
    const [stored] = await this.selectFrom(table, sql`WHERE id = ${id}`);
    if (!stored) return;
    for (const { table: dependent, columnName } of referencesTo(table)) {
      for (const row of await this.find(dependent, { where: { [columnName]: id } }))
        await this.remove(dependent, row.id);
    }
    this.recorder.note(table.recordType, id, recordStateOf(stored));
    await this.delete(table, { id });
    this.follow(table, id, null);
  }

  /**
   * Brings up to date the entries that follow from others: opening balances, and which pots a card payment
   * squares. Finishing does it too. Returns the payments that changed, by id.
   */
  async updateDependentEntries(): Promise<Map<number, StoredEntry>> {
    await this.openingChanges.apply(this);
    return this.cardChanges.apply(this);
  }

  /** Stores what is left, and checks the invariant on the balances as the database now has them. */
  async finish(): Promise<number | null> {
    await this.updateDependentEntries();
    checkInvariant(await readLedger(this));
    if (!this.recorder.isEmpty) {
      const id = this.nextId(changes);
      await this.recorder.store(this, {
        id,
        at: this.now.toISOString(),
        author: this.author,
        ...this.heading,
      });
      this.markChanged();
    }
    const increments = [...this.increments].map(([name, value]) => ({ name, value }));
    await this.insert(counters, increments, { addTo: ['value'] });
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
    );
  }

  private increment(counter: string): number {
    const increment = (this.increments.get(counter) ?? 0) + 1;
    this.increments.set(counter, increment);
    return increment;
  }

  private follow(table: RecordTable, id: number, row: Identified | null): void {
    const keep = <Row>(rows: Map<number, Row>): unknown => (row ? rows.set(id, row as Row) : rows.delete(id));
    if (table === accounts) keep<AccountRow>(this.ledger.accounts);
    else if (table === realAccounts) keep<RealAccountRow>(this.ledger.realAccounts);
    else if (table === book && row) this.book = row as BookRow;
  }
}

export function referencesTo(target: RecordTable): { table: RecordTable; columnName: string }[] {
  return RECORD_TABLES.flatMap((table) =>
    Object.entries(table.columns)
      .filter(([, { references }]) => typeof references === 'object' && references.model === target.name)
      .map(([columnName]) => ({ table, columnName })),
  );
}
