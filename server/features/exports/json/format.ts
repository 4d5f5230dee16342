// The JSON export. Every release reads all earlier formats, and docs/backups.md describes it.
import { createHash } from 'node:crypto';
import { Refusal } from '../../../contract/refusal.js';
import type { Table } from '../../../database/table.js';
import { accounts, realAccounts } from '../../../database/tables/accounts.js';
import { changeRecords, changes } from '../../../database/tables/changes.js';
import { RECORD_TABLES } from '../../../database/tables/index.js';
import { entries } from '../../../database/tables/log.js';

export const APPLICATION = 'cash';
export const FORMAT = 2;

/** The backup before an upgrade states the format of the old release, which can then still restore it. */
export function formatOf(schema: string): number {
  return schema <= '005-users' ? 1 : FORMAT;
}

/** A member of the export's one object, or one element of a member that is a list. */
export interface Item {
  readonly key: string;
  readonly value: unknown;
}

/** In the order of the file, where each follows those that it refers to. */
export const EXPORTED_TABLES: readonly Table[] = [...RECORD_TABLES, entries, changes, changeRecords];

/** The file's name for a table: `real_accounts` is `realAccounts`. */
export function keyOf({ name }: Pick<Table, 'name'>): string {
  return name.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
}

/** What a restore works out again, and the file therefore leaves out. */
export function derivedColumnsOf(table: Table): readonly string[] {
  return table === accounts || table === realAccounts ? ['balance', 'nameKey'] : [];
}

/** Covers the values and not the bytes, so that it outlasts a change of indentation. */
export class Checksum {
  private readonly hash = createHash('sha256');

  add(key: string, compactJson: string): void {
    this.hash.update(`${key}:${compactJson}\n`);
  }

  finish(): string {
    return this.hash.digest('hex');
  }
}

export class UnreadableExport extends Refusal {
  constructor(readonly fault: string) {
    super('unreadable_file', `This file cannot be restored: ${fault}.`);
  }
}

export const NOT_AN_EXPORT = 'it is neither a backup nor a JSON export of cash';
