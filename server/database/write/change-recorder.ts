import type { Change } from '../../contract/changes.js';
import type { DbTransaction } from '../db-transaction.js';
import { SCHEMA_VERSION } from '../migrations/index.js';
import { ChangeModel } from '../models/change.js';
import { ChangeRecordModel, type ChangeRecordRow } from '../models/change-record.js';

/** Collects how each record stood before one write, for the history and for undo. */
export class ChangeRecorder {
  private readonly records = new Map<string, Pick<ChangeRecordRow, 'type' | 'recordId' | 'before'>>();

  get isEmpty(): boolean {
    return this.records.size === 0;
  }

  note(type: string, recordId: number, before: object | null): void {
    const key = `${type} ${recordId}`;
    if (!this.records.has(key)) this.records.set(key, { type, recordId, before });
  }

  async store(db: DbTransaction, change: Omit<Change, 'recordCount' | 'reverted'>): Promise<void> {
    const rows = [...this.records.values()].map((record, position) => ({
      changeId: change.id,
      position,
      schemaVersion: SCHEMA_VERSION,
      ...record,
    }));
    await db.bulkInsert(ChangeModel, [{ ...change, recordCount: rows.length, reverted: false }]);
    await db.bulkInsert(ChangeRecordModel, rows);
  }
}

/** A row as the history keeps it. A balance is left out: it follows from the entries, and no undo sets it. */
export function recordStateOf(row: object): object {
  const { balance, ...state } = row as { balance?: number };
  return state;
}
