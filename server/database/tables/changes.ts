import type { Change } from '../../contract/changes.js';
import { column, nullable, primary, Table } from '../table.js';

export const changes = new Table<Change>('changes', {
  id: column.id,
  at: column.moment,
  author: nullable(column.string(100)),
  kind: column.string(20),
  summary: column.text,
  recordCount: column.integer,
  revertsId: nullable(column.integer),
  reverted: column.boolean,
});

/** What a record became is not stored: it is the `before` of its next change, or else the record as it stands. */
export interface ChangeRecordRow {
  readonly changeId: number;
  readonly position: number;
  readonly type: string;
  readonly recordId: number;
  readonly before: object | null;
}

export const changeRecords = new Table<ChangeRecordRow>('change_records', {
  changeId: primary(column.reference('changes')),
  position: primary(column.integer),
  type: column.string(40),
  recordId: column.integer,
  before: nullable(column.json),
});

export const ENTRY_RECORD = 'entry';
