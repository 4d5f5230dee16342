// An entry is one row of the log: a single transaction, or a whole group. It has the id of its first
// transaction, and keeps that id and its bank movements when it is split or joined.
import { z } from 'zod';
import { amountField, dateField, descriptionField, idField, payeeField, textField } from './fields.js';
import { MAX_ACCOUNTS, MAX_BATCH_SIZE } from './limits.js';
import { fieldError } from './message-schema.js';
import { findTags } from './text.js';
import {
  bankMovementSchema,
  confirmField,
  flowFields,
  placementFields,
  transactionPreviewSchema,
  transactionSchema,
  versionField,
} from './transactions.js';

export const movementStateSchema = z.enum(['uncleared', 'cleared', 'reconciled']);
export type MovementState = z.infer<typeof movementStateSchema>;

export const trackedMovementSchema = bankMovementSchema
  .extend({
    state: movementStateSchema,
    bookedOn: dateField.nullable().describe('The date on which the bank booked it.'),
    bankId: z.string().nullable().describe("The bank's own id for it."),
    bankText: z.string().nullable().describe("The bank's own text. Null until a statement has shown it."),
    outOfOpening: z
      .boolean()
      .describe('It is older than the opening balance, which has given up its amount.'),
  })
  .meta({ id: 'TrackedMovement' });
export type TrackedMovement = z.infer<typeof trackedMovementSchema>;

export const bankTransferTermsSchema = z.object({
  fromRealAccountId: z.int(),
  toRealAccountId: z.int(),
  amount: z.int(),
  squareAll: z.boolean(),
  unpaid: z
    .int()
    .optional()
    .describe('With `squareAll` into a card: the debt that pots were relieved of without paying it.'),
});
export type BankTransferTerms = z.infer<typeof bankTransferTermsSchema>;

export const entrySchema = z
  .object({
    id: z.int(),
    kind: z.enum(['single', 'split', 'bankTransfer']),
    date: dateField,
    description: z.string(),
    payee: z.string().nullable(),
    version: z.int(),
    needsReview: z.boolean().describe('Imported, and not yet looked at.'),
    bankTransfer: bankTransferTermsSchema.nullable(),
    transactions: z.array(transactionSchema),
    bankMovements: z.array(trackedMovementSchema),
  })
  .meta({ id: 'Entry' });
export type Entry = z.infer<typeof entrySchema>;

export const partSchema = z
  .strictObject({
    ...flowFields,
    description: descriptionField.optional().describe('A note on one part of a split.'),
    withExchange: z
      .boolean()
      .optional()
      .describe('A transfer into a pot in another currency then becomes two parts: an exchange and a move.'),
  })
  .meta({ id: 'Part' });
export type Part = z.infer<typeof partSchema>;

export const newEntrySchema = z.strictObject({
  date: dateField,
  description: descriptionField.optional(),
  payee: payeeField.nullish(),
  parts: z
    .array(partSchema)
    .min(1, fieldError('field.noPart'))
    .max(MAX_ACCOUNTS)
    .describe('Two or more make a split.'),
  ...placementFields,
  asPayment: z
    .boolean()
    .optional()
    .describe(
      'A transfer into a card then squares its pots, as a bank transfer does, and a new monthly payment of a loan is split into interest and principal. An edited bank transfer stays one.',
    ),
});
export type NewEntry = z.infer<typeof newEntrySchema>;

export const entryEditSchema = newEntrySchema.extend({ version: versionField, confirm: confirmField });

const replacesField = idField
  .optional()
  .describe('The entry that this would replace, for the preview of an edit.');
export const entryPreviewRequestSchema = newEntrySchema.extend({ replacesId: replacesField });

const previewMatchSchema = z.object({
  outcome: z
    .enum(['same', 'unsure'])
    .describe('With `same` the two become one. With `unsure`, cash will ask.'),
  kind: z.enum(['imported', 'occurrence', 'transaction']),
  date: dateField,
  amount: z.int(),
  currency: z.string(),
  text: z.string(),
});
export type PreviewMatch = z.infer<typeof previewMatchSchema>;

const newerOpeningSchema = z.object({ realAccountId: z.int(), statedOn: dateField });
export type NewerOpening = z.infer<typeof newerOpeningSchema>;

export const entryPreviewSchema = z
  .object({
    transactions: z.array(transactionPreviewSchema),
    bankMovements: z.array(bankMovementSchema),
    balances: z
      .array(z.object({ accountId: z.int(), before: z.int(), after: z.int() }))
      .describe('Each account whose balance would change.'),
    matches: z.array(previewMatchSchema).describe('What the book has or expects that this is, or may be.'),
    newerOpenings: z.array(newerOpeningSchema).describe('The opening balances that may hold it already.'),
  })
  .meta({ id: 'EntryPreview' });
export type EntryPreview = z.infer<typeof entryPreviewSchema>;

export const tagField = textField(50).refine(
  (tag) => findTags(`#${tag}`)[0] === tag.toLowerCase().normalize('NFC'),
  fieldError('field.tag'),
);

const selectionFields = {
  entries: z
    .array(z.strictObject({ id: idField, version: versionField }))
    .min(1)
    .max(MAX_BATCH_SIZE),
  confirm: confirmField,
};

export const bulkEditSchema = z.strictObject({
  ...selectionFields,
  accountId: idField
    .optional()
    .describe('Gives incomes and expenses to this account. Their real account stays.'),
  refund: z.boolean().optional().describe('Marks or unmarks the incomes among them as refunds.'),
  date: dateField.optional(),
  payee: payeeField.nullish(),
  addTag: tagField.optional(),
  needsReview: z.boolean().optional().describe('Any edit counts as a review, unless this is true.'),
});
export type BulkEdit = z.infer<typeof bulkEditSchema>;

export const bulkDeleteSchema = z.strictObject(selectionFields);
export type BulkDelete = z.infer<typeof bulkDeleteSchema>;

export const movementPatchSchema = z.strictObject({ state: movementStateSchema, confirm: confirmField });
export type MovementPatch = z.infer<typeof movementPatchSchema>;

export const newBankTransferSchema = z.strictObject({
  fromRealAccountId: idField,
  toRealAccountId: idField,
  amount: amountField,
  date: dateField,
  squareAll: z.boolean().optional().describe("Squares each pot by its whole share of the pair's settlement."),
  description: descriptionField.optional(),
  ...placementFields,
});
export type NewBankTransfer = z.infer<typeof newBankTransferSchema>;

export const newSettlingTransferSchema = newBankTransferSchema.extend({
  settlementAmount: amountField
    .optional()
    .describe(
      "With `squareAll`: the settlement's amount as it was read. If it is another by now, the request is stale.",
    ),
});
export type NewSettlingTransfer = z.infer<typeof newSettlingTransferSchema>;

export const bankTransferEditSchema = newBankTransferSchema.extend({
  version: versionField,
  confirm: confirmField,
});

export const bankTransferPreviewRequestSchema = newBankTransferSchema.extend({ replacesId: replacesField });
