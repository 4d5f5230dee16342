import { column, primary, RecordTable, Table } from '../table.js';

export interface BookRow {
  readonly id: number;
  readonly currency: string;
  readonly timeZone: string;
  readonly monthStartDay: number;
}

export const book = new RecordTable<BookRow>('book', 'book', {
  id: column.id,
  currency: column.string(3),
  timeZone: column.string(64),
  monthStartDay: column.integer,
});

export interface CounterRow {
  /** `revision`, `transactionCount`, or the name of a table for the last id that it gave out. */
  readonly name: string;
  readonly value: number;
}

export const counters = new Table<CounterRow>('counters', {
  name: primary(column.string(100)),
  value: column.money,
});

export interface IdempotencyKeyRow {
  readonly keyHash: string;
  readonly requestHash: string;
  readonly at: string;
  readonly answer: { readonly body: unknown };
}

export const idempotencyKeys = new Table<IdempotencyKeyRow>('idempotency_keys', {
  keyHash: primary(column.string(64)),
  requestHash: column.string(64),
  at: column.moment,
  answer: column.json,
});
