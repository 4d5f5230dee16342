import { crossesCurrencies } from '../../../contract/currencies.js';
import { MAX_ACCOUNTS } from '../../../contract/limits.js';
import { msg } from '../../../contract/message.js';
import { Refusal } from '../../../contract/refusal.js';
import { nameKey } from '../../../contract/text.js';
import { AccountModel, type AccountRow } from '../../../database/models/account.js';
import { BookModel, type BookRow } from '../../../database/models/book.js';
import {
  ChangeRecordModel,
  type ChangeRecordRow,
  ENTRY_RECORD,
} from '../../../database/models/change-record.js';
import { EntryModel } from '../../../database/models/entry.js';
import { RECORD_MODELS } from '../../../database/models/index.js';
import { type Identified, type ModelClass, referencedTable } from '../../../database/models/model-class.js';
import { RealAccountModel, type RealAccountRow } from '../../../database/models/real-account.js';
import { postingsOf, type StoredEntry } from '../../../ledger/entry.js';
import { Holdings } from '../../../ledger/holdings.js';
import { checkInvariant, InvariantBreach, type StoredLedger } from '../../../ledger/invariant.js';
import type { Ledger } from '../../../ledger/ledger.js';
import { movementsFit, postingsFit } from '../../verify/index.js';
import { keyOf, UnreadableExport } from './format.js';
import { IdSet } from './id-set.js';

const RECORD_TYPES = new Set([ENTRY_RECORD, ...RECORD_MODELS.map(({ recordType }) => recordType)]);

/** Follows the rows of a file in their order, and refuses those that could not have come from a sound book. */
export class Consistency {
  private readonly ids = new Map<string, IdSet>();
  private readonly accounts: AccountRow[] = [];
  private readonly realAccounts: RealAccountRow[] = [];
  private currency = '';
  /** Built at the first entry, when all accounts are known. */
  private ledger?: Ledger;
  private readonly holdings = Holdings.from([]);

  add(model: ModelClass, row: object): void {
    if (model === EntryModel) this.addEntry(row as StoredEntry);
    else this.addRow(model, row);
  }

  finish(): void {
    if (!this.ids.has(BookModel.tableName)) throw new UnreadableExport(msg('restore.noBook'));
    try {
      checkInvariant(this.toLedger());
    } catch (error) {
      if (
        error instanceof InvariantBreach ||
        (error instanceof Refusal && error.code === 'currency_mismatch')
      )
        throw new UnreadableExport(msg('restore.mixedCurrencies'));
      if (!(error instanceof Refusal)) throw error;
      const name = this.accounts.find(({ id }) => id === error.facts.accountId)?.name;
      throw new UnreadableExport(name ? msg('restore.strayMoney', { name }) : msg('restore.balanceTooLarge'));
    }
  }

  private toLedger(): StoredLedger {
    const held = new Map<number, number>();
    for (const { realAccountId, amount } of this.accounts.flatMap(({ id }) => this.holdings.of(id)))
      held.set(realAccountId, (held.get(realAccountId) ?? 0) + amount);
    return {
      currency: this.currency,
      accounts: new Map(this.accounts.map((a) => [a.id, { ...a, balance: this.holdings.balanceOf(a.id) }])),
      realAccounts: new Map(this.realAccounts.map((r) => [r.id, { ...r, balance: held.get(r.id) ?? 0 }])),
      holdings: this.holdings,
    };
  }

  private addRow(model: ModelClass, row: object): void {
    for (const [name, definition] of Object.entries(model.columns)) {
      const target = referencedTable(definition);
      if (target) this.refer(keyOf(model), target, row[name as keyof object]);
    }
    if (model === ChangeRecordModel) {
      if (RECORD_TYPES.has((row as ChangeRecordRow).type)) return;
      throw new UnreadableExport(msg('restore.unknownRecord'));
    }
    this.define(model.tableName, (row as Identified).id);
    if (model === BookModel) this.currency = (row as BookRow).currency;
    if (model === AccountModel) addAccount(this.accounts, row as AccountRow);
    if (model === RealAccountModel) addAccount(this.realAccounts, row as RealAccountRow);
  }

  private addEntry(entry: StoredEntry): void {
    const owner = `transaction ${entry.id}`;
    const isWhole = entry.transactions[0]?.id === entry.id;
    if (!isWhole || (entry.kind === 'single' && entry.transactions.length > 1))
      throw new UnreadableExport(msg('restore.wrongParts', { id: entry.id }));
    for (const transaction of entry.transactions) {
      this.define('transactions', transaction.id);
      this.refer(owner, AccountModel.tableName, transaction.sourceId);
      this.refer(owner, AccountModel.tableName, transaction.targetId);
      for (const { realAccountId } of [transaction, ...transaction.postings])
        this.refer(owner, RealAccountModel.tableName, realAccountId);
      const isConverted = crossesCurrencies((this.ledger ??= this.toLedger()), transaction);
      if (!postingsFit(transaction) || isConverted === (transaction.convertedAmount === undefined))
        throw new UnreadableExport(msg('restore.wrongPostings', { id: transaction.id }));
    }
    if (!movementsFit(entry)) throw new UnreadableExport(msg('restore.wrongMovements', { id: entry.id }));
    this.holdings.add(postingsOf(entry));
  }

  private define(tableName: string, id: number): void {
    const ids = this.ids.get(tableName) ?? new IdSet();
    if (ids.has(id)) throw new UnreadableExport(msg('restore.sameId', { list: keyOf({ tableName }), id }));
    ids.add(id);
    this.ids.set(tableName, ids);
  }

  private refer(owner: string, tableName: string, id: number | null): void {
    if (id === null || this.ids.get(tableName)?.has(id)) return;
    throw new UnreadableExport(msg('restore.missingId', { id, owner, list: keyOf({ tableName }) }));
  }
}

function addAccount<Row extends { name: string; nameKey: string }>(known: Row[], row: Row): void {
  const key = nameKey(row.name);
  if (known.some((other) => other.nameKey === key))
    throw new UnreadableExport(msg('restore.sameName', { name: row.name }));
  if (known.length === MAX_ACCOUNTS)
    throw new UnreadableExport(msg('restore.tooManyAccounts', { max: MAX_ACCOUNTS }));
  known.push({ ...row, nameKey: key });
}
