// These ask for what both databases can store and cash can work with, not for all that a form asks:
// a book that cash has kept must never be refused.
import { z } from 'zod';
import { realAccountSchema } from '../../../contract/accounts.js';
import { bookPatchSchema } from '../../../contract/book.js';
import { changeSchema } from '../../../contract/changes.js';
import { bankTransferTermsSchema, entrySchema, movementStateSchema } from '../../../contract/entries.js';
import { balanceField, dateField, textField } from '../../../contract/fields.js';
import { MAX_BALANCE, MAX_PAYEE_LENGTH } from '../../../contract/limits.js';
import { type Column, column, type Table } from '../../../database/table.js';
import { accounts, realAccounts } from '../../../database/tables/accounts.js';
import { book } from '../../../database/tables/book.js';
import { changeRecords, changes } from '../../../database/tables/changes.js';
import { entries } from '../../../database/tables/log.js';
import type { StoredEntry } from '../../../ledger/entry.js';
import { derivedColumnsOf } from './format.js';

const id = z.int32().min(1);

export const lastIdsSchema = z.record(z.string().regex(/^\w{1,100}$/), z.int32().min(0));

const storedEntrySchema: z.ZodType<StoredEntry> = z.strictObject({
  id,
  kind: entrySchema.shape.kind,
  date: dateField,
  description: z.string(),
  payee: textField(MAX_PAYEE_LENGTH).nullable(),
  version: id,
  needsReview: z.boolean(),
  bankTransfer: bankTransferTermsSchema.nullable(),
  transactions: z.array(
    z.strictObject({
      id,
      kind: z.enum(['income', 'expense', 'refund', 'transfer', 'opening']),
      note: z.string(),
      amount: z.int().min(0).max(MAX_BALANCE),
      sourceId: id.nullable(),
      targetId: id.nullable(),
      realAccountId: id.nullable(),
      case: z.enum(['A', 'B', 'C', 'D', 'E', 'F']),
      postings: z.array(z.strictObject({ accountId: id, realAccountId: id, amount: balanceField })),
    }),
  ),
  bankMovements: z.array(
    z.strictObject({
      realAccountId: id,
      amount: z.int(),
      state: movementStateSchema,
      bookedOn: dateField.nullable(),
      bankId: textField(255).nullable(),
      bankText: z.string().nullable(),
      importKey: textField(100).nullable(),
      matched: z.boolean().default(false),
      outOfOpening: z.boolean().default(false),
    }),
  ),
});

const NARROWER_FIELDS = new Map<Table, z.ZodRawShape>([
  [book, { id: z.literal(1), ...bookPatchSchema.required().shape }],
  [realAccounts, { kind: realAccountSchema.shape.kind }],
  [accounts, { name: textField(100).min(1) }],
  [changes, { at: changeSchema.shape.at, kind: changeSchema.shape.kind }],
  [changeRecords, { before: z.looseObject({}).nullable() }],
]);

/** Made from the table's columns, so that a new table of records is covered as it stands. */
export function rowSchemaOf(table: Table): z.ZodType<object> {
  if (table === entries) return storedEntrySchema;
  const fields = Object.entries(table.columns)
    .filter(([name]) => !derivedColumnsOf(table).includes(name))
    .map(([name, described]): [string, z.ZodType] => [name, name === 'id' ? id : fieldOf(described)]);
  return z.strictObject({ ...Object.fromEntries(fields), ...NARROWER_FIELDS.get(table) });
}

// A file from before a column was added lacks it, and gets what the migration gave the rows of its day.
function fieldOf(described: Column): z.ZodType {
  const field = valueOf(described);
  if (described.allowNull) return field.nullable().default(described.defaultValue ?? null);
  return described.defaultValue === undefined ? field : field.default(described.defaultValue);
}

function valueOf({ type, codec }: Column): z.ZodType {
  if (codec === 'boolean') return z.boolean();
  if (codec === 'json') return z.unknown().refine((value) => value !== null && value !== undefined);
  if (type === column.date.type) return dateField;
  const { length } = (type as { options?: { length?: number } }).options ?? {};
  if (length !== undefined) return textField(length);
  if (type === column.text.type) return z.string();
  return type === column.money.type ? z.int() : z.int32();
}
