import { MAX_ACCOUNTS } from '../../../contract/limits.js';
import { Refusal } from '../../../contract/refusal.js';
import { nameKey } from '../../../contract/text.js';
import type { Identified, Table } from '../../../database/table.js';
import {
  type AccountRow,
  accounts,
  type RealAccountRow,
  realAccounts,
} from '../../../database/tables/accounts.js';
import { book } from '../../../database/tables/book.js';
import { type ChangeRecordRow, changeRecords, ENTRY_RECORD } from '../../../database/tables/changes.js';
import { RECORD_TABLES } from '../../../database/tables/index.js';
import { entries } from '../../../database/tables/log.js';
import { postingsOf, type StoredEntry } from '../../../ledger/entry.js';
import { Holdings } from '../../../ledger/holdings.js';
import { checkInvariant } from '../../../ledger/invariant.js';
import { movementsFit, postingsFit } from '../../verify/index.js';
import { keyOf, UnreadableExport } from './format.js';
import { IdSet } from './id-set.js';

const RECORD_TYPES = new Set([ENTRY_RECORD, ...RECORD_TABLES.map(({ recordType }) => recordType)]);

/** Follows the rows of a file in their order, and refuses those that could not have come from a sound book. */
export class Consistency {
  private readonly ids = new Map<string, IdSet>();
  private readonly accounts: AccountRow[] = [];
  private readonly realAccounts: RealAccountRow[] = [];
  private readonly holdings = Holdings.from([]);

  add(table: Table, row: object): void {
    if (table === entries) this.addEntry(row as StoredEntry);
    else this.addRow(table, row);
  }

  finish(): void {
    if (!this.ids.has(book.name)) throw new UnreadableExport('it has no "book"');
    const held = new Map<number, number>();
    for (const { realAccountId, amount } of this.accounts.flatMap(({ id }) => this.holdings.of(id)))
      held.set(realAccountId, (held.get(realAccountId) ?? 0) + amount);
    try {
      checkInvariant({
        accounts: new Map(this.accounts.map((a) => [a.id, { ...a, balance: this.holdings.balanceOf(a.id) }])),
        realAccounts: new Map(this.realAccounts.map((r) => [r.id, { ...r, balance: held.get(r.id) ?? 0 }])),
        holdings: this.holdings,
      });
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      const name = this.accounts.find(({ id }) => id === error.facts.accountId)?.name;
      throw new UnreadableExport(
        name ? `${name} holds money where it may not` : 'a balance in it is too large',
      );
    }
  }

  private addRow(table: Table, row: object): void {
    for (const [name, { references }] of Object.entries(table.columns)) {
      if (typeof references !== 'object' || typeof references.model !== 'string') continue;
      this.refer(keyOf(table), references.model, row[name as keyof object]);
    }
    if (table === changeRecords) {
      if (RECORD_TYPES.has((row as ChangeRecordRow).type)) return;
      throw new UnreadableExport('its history holds a kind of record that cash does not know');
    }
    this.define(table.name, (row as Identified).id);
    if (table === accounts) addAccount(this.accounts, row as AccountRow);
    if (table === realAccounts) addAccount(this.realAccounts, row as RealAccountRow);
  }

  private addEntry(entry: StoredEntry): void {
    const owner = `transaction ${entry.id}`;
    const isWhole = entry.transactions[0]?.id === entry.id;
    if (!isWhole || (entry.kind === 'single' && entry.transactions.length > 1))
      throw new UnreadableExport(`${owner} has the wrong parts`);
    for (const transaction of entry.transactions) {
      this.define('transactions', transaction.id);
      this.refer(owner, accounts.name, transaction.sourceId);
      this.refer(owner, accounts.name, transaction.targetId);
      for (const { realAccountId } of [transaction, ...transaction.postings])
        this.refer(owner, realAccounts.name, realAccountId);
      if (!postingsFit(transaction))
        throw new UnreadableExport(
          `the postings of transaction ${transaction.id} do not fit its amount and accounts`,
        );
    }
    if (!movementsFit(entry))
      throw new UnreadableExport(`the bank movements of ${owner} differ from its postings`);
    this.holdings.add(postingsOf(entry));
  }

  private define(name: string, id: number): void {
    const ids = this.ids.get(name) ?? new IdSet();
    if (ids.has(id)) throw new UnreadableExport(`two of its ${keyOf({ name })} have the id ${id}`);
    ids.add(id);
    this.ids.set(name, ids);
  }

  private refer(owner: string, name: string, id: number | null): void {
    if (id === null || this.ids.get(name)?.has(id)) return;
    throw new UnreadableExport(`the id ${id}, which ${owner} refers to, is not among its ${keyOf({ name })}`);
  }
}

function addAccount<Row extends { name: string; nameKey: string }>(known: Row[], row: Row): void {
  const key = nameKey(row.name);
  if (known.some((other) => other.nameKey === key))
    throw new UnreadableExport(`it has two accounts called ${row.name}`);
  if (known.length === MAX_ACCOUNTS) throw new UnreadableExport(`it has more than ${MAX_ACCOUNTS} accounts`);
  known.push({ ...row, nameKey: key });
}
