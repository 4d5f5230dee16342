import type { Change } from '../../contract/changes.js';
import type { DbTransaction } from '../db-transaction.js';
import { SCHEMA_VERSION } from '../migrations/index.js';
import { ChangeModel } from '../models/change.js';
import { ChangeRecordModel, type ChangeRecordRow } from '../models/change-record.js';

const ROWS_AT_ONCE = 10_000;

/** Collects how each record stood before one write, for the history and for undo. */
export class ChangeRecorder {
  /** By type and id. */
  private readonly states = new Map<string, Map<number, object | null>>();
  /** The type and id of each record, in the order of their first change. */
  private readonly types: string[] = [];
  private readonly ids: number[] = [];

  get isEmpty(): boolean {
    return this.ids.length === 0;
  }

  note(type: string, recordId: number, before: object | null): void {
    const states = this.states.get(type) ?? new Map<number, object | null>();
    if (states.has(recordId)) return;
    this.states.set(type, states.set(recordId, before));
    this.types.push(type);
    this.ids.push(recordId);
  }

  async store(db: DbTransaction, change: Omit<Change, 'recordCount' | 'reverted'>): Promise<void> {
    await db.bulkInsert(ChangeModel, [{ ...change, recordCount: this.ids.length, reverted: false }]);
    for (let start = 0; start < this.ids.length; start += ROWS_AT_ONCE) {
      const rows = this.ids.slice(start, start + ROWS_AT_ONCE).map((recordId, at): ChangeRecordRow => {
        const type = this.types[start + at] ?? '';
        const before = this.states.get(type)?.get(recordId) ?? null;
        return {
          changeId: change.id,
          position: start + at,
          schemaVersion: SCHEMA_VERSION,
          type,
          recordId,
          before,
        };
      });
      await db.bulkInsert(ChangeRecordModel, rows);
    }
  }
}

/** A row as the history keeps it. A balance is left out: it follows from the entries, and no undo sets it. */
export function recordStateOf(row: object): object {
  const { balance, ...state } = row as { balance?: number };
  return state;
}
