// An import takes three calls, and the server keeps nothing between them: read a file, preview its rows, commit them.
import { z } from 'zod';
import { entrySchema } from './entries.js';
import {
  balanceField,
  dateField,
  descriptionField,
  flagInUrl,
  idField,
  inUrl,
  nameField,
  payeeField,
  signedAmountField,
  textField,
} from './fields.js';
import { MAX_ACCOUNTS, MAX_PAYEE_LENGTH } from './limits.js';
import { limitField } from './log.js';
import { fieldError } from './message-schema.js';
import { previewKeyField } from './rules.js';
import { STATEMENT_FORMATS } from './statement-terms.js';
import { statementFileSchema, statementMappingSchema } from './statements.js';
import { parseJson } from './text.js';
import { versionField } from './transactions.js';

export const fileQuerySchema = z.strictObject({
  realAccountId: inUrl(idField).optional().describe('Reads the file as earlier ones of this account were.'),
  mapping: z.preprocess(parseJson, statementMappingSchema).optional().describe('Corrections, as JSON.'),
  afresh: flagInUrl.optional().describe('Leaves aside what is remembered for the account.'),
});
export type FileQuery = z.infer<typeof fileQuerySchema>;

export const readQuerySchema = fileQuerySchema.extend({
  sample: flagInUrl
    .optional()
    .describe('For a file with too many rows to send back, gives its first rows in place of a refusal.'),
});

export const fileLayoutSchema = z
  .strictObject({
    format: z.enum(STATEMENT_FORMATS),
    corrections: statementMappingSchema.default({}).describe('What the user chose.'),
    mapping: statementMappingSchema.default({}).describe('All that the file was read with.'),
  })
  .meta({ id: 'FileLayout' });
export type FileLayout = z.infer<typeof fileLayoutSchema>;

export const importFileSchema = statementFileSchema
  .extend({
    layout: fileLayoutSchema.describe('Send it with the import, to have it remembered.'),
    realAccountIds: z
      .array(z.int().nullable())
      .describe('For each statement, the real account into which its account was last imported.'),
  })
  .meta({ id: 'ImportFile' });
export type ImportFile = z.infer<typeof importFileSchema>;

const importRowSchema = z.strictObject({
  date: dateField,
  amount: signedAmountField.describe('Money going out is negative.'),
  description: descriptionField,
  payee: payeeField.default(''),
  purchasedOn: dateField.optional().describe('The day of the purchase, if the bank booked it later.'),
  bankId: textField(MAX_PAYEE_LENGTH).nullable().default(null),
  replacesBankId: textField(MAX_PAYEE_LENGTH)
    .optional()
    .describe('The id of an earlier row that this one corrects.'),
});
export type ImportRow = z.infer<typeof importRowSchema>;

const rowActionSchema = z.enum(['add', 'match', 'skip']);
export type RowAction = z.infer<typeof rowActionSchema>;

const rowIndexField = z.string().regex(/^\d+$/);

// The size of a request is what bounds its rows. A million wrong ones would fit, and describing them all would
// take more memory than there is, so these two pass on only what leads up to the first fault.
function upToFaultyRow(rows: unknown): unknown {
  if (!Array.isArray(rows)) return rows;
  const index = rows.findIndex((row) => !importRowSchema.safeParse(row).success);
  return index < 0 ? rows : rows.slice(0, index + 1);
}

function upToFaultyChoice(choices: unknown): unknown {
  const faulty = Object.entries(typeof choices === 'object' ? (choices ?? {}) : {}).find(
    ([index, action]) =>
      !rowIndexField.safeParse(index).success || !rowActionSchema.safeParse(action).success,
  );
  return faulty ? Object.fromEntries([faulty]) : choices;
}

const statementImportSchema = z.strictObject({
  realAccountId: idField,
  account: nameField.nullish().describe("The file's name for the account, to know it again."),
  currency: z
    .string()
    .max(3)
    .nullish()
    .describe("The file's. One that differs from the account's is refused."),
  closing: balanceField.nullish(),
  closingDate: dateField.nullish(),
  rows: z.preprocess(upToFaultyRow, z.array(importRowSchema)),
  withdrawnRows: z
    .preprocess(upToFaultyRow, z.array(importRowSchema))
    .optional()
    .describe('Earlier rows that the bank takes back, each named by its `bankId`.'),
  choices: z
    .preprocess(upToFaultyChoice, z.record(rowIndexField, rowActionSchema))
    .optional()
    .describe('By the index of a row, what to do in place of the suggested action. It answers a doubt.'),
  setOpening: z
    .boolean()
    .optional()
    .describe("Gives an account without an opening balance the one that leads to the bank's balance."),
});
export type StatementImport = z.infer<typeof statementImportSchema>;

export const importRequestSchema = z.strictObject({
  layout: fileLayoutSchema.optional(),
  statements: z.array(statementImportSchema).min(1, fieldError('field.noStatement')).max(MAX_ACCOUNTS),
  skipDeleted: z.boolean().optional().describe('Skips the rows that were imported before and then deleted.'),
});
export type ImportRequest = z.infer<typeof importRequestSchema>;

export const newImportSchema = importRequestSchema.extend({ previewKey: previewKeyField });
export type NewImport = z.infer<typeof newImportSchema>;

const fileImportSchema = newImportSchema.omit({ layout: true }).extend({
  statements: z
    .array(
      statementImportSchema
        .pick({ realAccountId: true, choices: true, setOpening: true })
        .extend({ index: z.int().min(0).describe("Among the file's statements.") }),
    )
    .min(1, fieldError('field.noStatement'))
    .max(MAX_ACCOUNTS),
  skipUnreadable: z.boolean().optional().describe('Imports the rest of a file with unreadable rows.'),
});
export type FileImport = z.infer<typeof fileImportSchema>;

export const fileImportQuerySchema = fileQuerySchema.extend({
  request: z.preprocess(parseJson, fileImportSchema).describe('What to do with the file, as JSON.'),
});
export type FileImportQuery = z.infer<typeof fileImportQuerySchema>;

const counterpartSchema = z.object({
  kind: z
    .enum(['imported', 'transaction', 'transfer', 'occurrence', 'deleted'])
    .describe(
      'A row imported earlier, something that the bank has not shown yet, a recurring one, or a deleted one.',
    ),
  date: dateField,
  text: z.string(),
  amount: z.int(),
});
export type Counterpart = z.infer<typeof counterpartSchema>;

const rowPreviewSchema = z
  .object({
    action: rowActionSchema,
    suggested: rowActionSchema.describe(
      '`add` with a counterpart is a doubt, which is stored unless a choice answers it.',
    ),
    counterpart: counterpartSchema.nullable(),
    payee: z.string().nullable().describe('If it is added, after the rules.'),
    accountId: z.int().describe('The account that gets it if it is added.'),
    splitAccountIds: z.array(z.int()).optional().describe('Where a rule shares it among several.'),
    transferRealAccountId: z.int().optional().describe('Where a rule makes it a transfer.'),
  })
  .meta({ id: 'RowPreview' });
export type RowPreview = z.infer<typeof rowPreviewSchema>;

export const importCountsSchema = z
  .object({
    added: z.int(),
    matched: z.int(),
    skipped: z.int(),
    offered: z.int().describe('Those of the added rows that may be in the book already.'),
    removed: z.int().describe('Earlier rows that the bank has taken back.'),
    toReview: z.int().describe('Those of the added rows that no rule gives to a pot.'),
  })
  .meta({ id: 'ImportCounts' });
export type ImportCounts = z.infer<typeof importCountsSchema>;

const openingChangeSchema = z.object({
  statedOn: dateField.nullable().describe('The date that it was given for. Null if there was none.'),
  rowCount: z.int().describe('The rows up to that date, which it makes room for.'),
  date: dateField,
  amount: z.int(),
});
export type OpeningChange = z.infer<typeof openingChangeSchema>;

const bankComparisonSchema = z.object({
  date: dateField,
  bankBalance: z.int(),
  bookBalance: z.int().describe("The real account's balance on that date, after the import."),
  waiting: z.int().describe('The part of `bookBalance` that the bank has not shown.'),
});
export type BankComparison = z.infer<typeof bankComparisonSchema>;

const statementPreviewSchema = z
  .object({
    realAccountId: z.int(),
    counts: importCountsSchema,
    balanceBefore: z.int(),
    balanceAfter: z.int(),
    comparison: bankComparisonSchema.nullable().describe('Null if the file states no balance.'),
    opening: openingChangeSchema.nullable().describe('What the opening balance becomes, if it changes.'),
    canSetOpening: z.boolean(),
    rows: z.array(rowPreviewSchema).describe('In the order of the request.'),
  })
  .meta({ id: 'StatementPreview' });
export type StatementPreview = z.infer<typeof statementPreviewSchema>;

export const importPreviewSchema = z
  .object({ statements: z.array(statementPreviewSchema), previewKey: z.string() })
  .meta({ id: 'ImportPreview' });
export type ImportPreview = z.infer<typeof importPreviewSchema>;

export const importResultSchema = importCountsSchema
  .extend({ statements: z.array(statementPreviewSchema.omit({ rows: true })) })
  .meta({ id: 'ImportResult' });
export type ImportResult = z.infer<typeof importResultSchema>;

export const reviewQuerySchema = z.strictObject({ limit: limitField });

const reviewItemSchema = z
  .object({
    entry: entrySchema,
    opposite: entrySchema.nullable().describe('A row of another account that may be its other side.'),
    likelyAccountId: z
      .int()
      .nullable()
      .describe('The pot that last got a row with this payee or such a text.'),
  })
  .meta({ id: 'ReviewItem' });
export type ReviewItem = z.infer<typeof reviewItemSchema>;

export const reviewListSchema = z.object({
  count: z.int().describe('How many rows wait in all.'),
  items: z.array(reviewItemSchema).describe('The newest of them.'),
});
export type ReviewList = z.infer<typeof reviewListSchema>;

export const transferConversionSchema = z.strictObject({
  realAccountId: idField.describe('The real account on the other side.'),
  oppositeId: idField
    .optional()
    .describe(
      'The row that is the other side. By default the nearest that fits; with none, that side waits.',
    ),
  version: versionField,
});
export type TransferConversion = z.infer<typeof transferConversionSchema>;
