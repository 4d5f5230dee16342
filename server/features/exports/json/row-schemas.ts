// These schemas are looser than the forms. They ask only for what both databases can store and cash can work
// with, since a restore must never refuse a book that cash itself has kept.
import { z } from 'zod';
import { realAccountSchema } from '../../../contract/accounts.js';
import { attachmentTypeSchema, contentHashField } from '../../../contract/attachments.js';
import { linkProblemSchema, providerSchema, storedAccountSchema } from '../../../contract/bank-links.js';
import { bookPatchSchema } from '../../../contract/book.js';
import { changeSchema } from '../../../contract/changes.js';
import { bankTransferTermsSchema, entrySchema, movementStateSchema } from '../../../contract/entries.js';
import { balanceField, currencyField, dateField, textField } from '../../../contract/fields.js';
import { MAX_BALANCE } from '../../../contract/limits.js';
import { movedInSchema } from '../../../contract/moving-in.js';
import { rateField, rateSourceSchema } from '../../../contract/rates.js';
import { AccountModel } from '../../../database/models/account.js';
import { AttachmentModel } from '../../../database/models/attachment.js';
import { AttachmentChunkModel } from '../../../database/models/attachment-chunk.js';
import { BankLinkModel } from '../../../database/models/bank-link.js';
import { BankMovementModel } from '../../../database/models/bank-movement.js';
import { BookModel } from '../../../database/models/book.js';
import { ChangeModel } from '../../../database/models/change.js';
import { ChangeRecordModel } from '../../../database/models/change-record.js';
import { EntryModel } from '../../../database/models/entry.js';
import type { ModelClass } from '../../../database/models/model-class.js';
import { RateModel } from '../../../database/models/rate.js';
import { RealAccountModel } from '../../../database/models/real-account.js';
import { type Column, column } from '../../../database/table.js';
import { derivedColumnsOf } from './format.js';

const id = z.int32().min(1);

export const lastIdsSchema = z.record(z.string().regex(/^\w{1,100}$/), z.int32().min(0));

const storedEntrySchema = z.strictObject({
  ...fieldsOf(EntryModel),
  kind: entrySchema.shape.kind,
  version: id,
  bankTransfer: bankTransferTermsSchema.nullable(),
  transactions: z.array(
    z.strictObject({
      id,
      kind: z.enum(['income', 'expense', 'refund', 'transfer', 'opening']),
      note: z.string(),
      amount: z.int().min(0).max(MAX_BALANCE),
      convertedAmount: z.int().min(0).max(MAX_BALANCE).optional(),
      sourceId: id.nullable(),
      targetId: id.nullable(),
      realAccountId: id.nullable(),
      case: z.enum(['A', 'B', 'C', 'D', 'E', 'F']),
      postings: z.array(z.strictObject({ accountId: id, realAccountId: id, amount: balanceField })),
    }),
  ),
  bankMovements: z.array(
    z.strictObject({ ...fieldsOf(BankMovementModel), realAccountId: id, state: movementStateSchema }),
  ),
});

const currency = currencyField.nullable().default(null);

const NARROWER_FIELDS = new Map<ModelClass, z.ZodRawShape>([
  [
    BookModel,
    {
      id: z.literal(1),
      ...bookPatchSchema.required().shape,
      rateSource: rateSourceSchema.nullable().default(null),
      movedIn: movedInSchema.nullable().default(null),
    },
  ],
  [RealAccountModel, { kind: realAccountSchema.shape.kind, currency }],
  [AccountModel, { name: textField(100).min(1), currency }],
  [RateModel, { origin: z.enum(['own', 'published']), rate: rateField, divisor: rateField }],
  [
    BankLinkModel,
    {
      provider: providerSchema,
      accounts: z.array(storedAccountSchema),
      problems: z.array(linkProblemSchema),
    },
  ],
  [AttachmentModel, { type: attachmentTypeSchema, hash: contentHashField }],
  [AttachmentChunkModel, { hash: contentHashField }],
  [ChangeModel, { at: changeSchema.shape.at, kind: changeSchema.shape.kind }],
  [ChangeRecordModel, { before: z.looseObject({}).nullable() }],
]);

/** Built from the model's columns, so that a new model or column needs no change here. */
export function rowSchemaOf(model: ModelClass): z.ZodType<object> {
  if (model === EntryModel) return storedEntrySchema;
  return z.strictObject({ ...fieldsOf(model), ...NARROWER_FIELDS.get(model) });
}

function fieldsOf(model: ModelClass): z.ZodRawShape {
  const fields = Object.entries(model.columns)
    .filter(([name]) => !derivedColumnsOf(model).includes(name))
    .map(([name, described]): [string, z.ZodType] => [name, name === 'id' ? id : fieldOf(described)]);
  return Object.fromEntries(fields);
}

// An older file lacks the newer columns. They get the default that the migration gave to existing rows.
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
