import { z } from 'zod';
import { entrySchema, movementStateSchema, tagField } from './entries.js';
import {
  amountField,
  dateField,
  END_BEFORE_START,
  endsAfterStart,
  flagInUrl,
  idField,
  inUrl,
  payeeField,
  textField,
} from './fields.js';
import { MAX_PAGE_SIZE } from './limits.js';
import { fieldError } from './message-schema.js';
import { missingRateFields } from './rates.js';
import { transactionSchema } from './transactions.js';

const transactionKindSchema = z.enum(['income', 'expense', 'refund', 'transfer', 'opening']);
/** Each transaction is of exactly one kind: a refund is not also an income. */
export type TransactionKind = z.infer<typeof transactionKindSchema>;

export const kindFilterSchema = z.enum([...transactionKindSchema.options, 'valuation', 'capital']);
export type KindFilter = z.infer<typeof kindFilterSchema>;

const logFilterFields = {
  accountId: inUrl(idField).optional(),
  realAccountId: inUrl(idField).optional().describe('The rows which that bank sees.'),
  withMoves: flagInUrl
    .optional()
    .describe('With `realAccountId`: also the moves between its free money and pots.'),
  from: dateField.optional(),
  to: dateField.optional(),
  q: textField(200)
    .optional()
    .describe('Words that must all occur, whatever their case and accents; or an amount.'),
  kind: z
    .preprocess((list) => (typeof list === 'string' ? list.split(',') : list), z.array(kindFilterSchema))
    .optional()
    .describe(
      'One or more kinds, with commas between them. `valuation` is a new value of an asset, which is no income or expense. `capital` is a transfer into a loan or an asset.',
    ),
  withoutCapital: flagInUrl.optional().describe('Leaves out the transfers into loans and assets.'),
  payee: payeeField
    .optional()
    .describe('The whole name, whatever its case and accents. Empty finds rows with none.'),
  tag: z
    .union([z.literal(''), tagField])
    .optional()
    .describe('Without the #. Empty finds rows with none.'),
  minAmount: inUrl(amountField).optional(),
  maxAmount: inUrl(amountField).optional(),
  needsReview: flagInUrl.optional(),
  hasAttachment: flagInUrl.optional().describe('Rows with a receipt, or without one.'),
  state: movementStateSchema.optional().describe('Rows with a bank movement in this state.'),
};

export const logFilterSchema = z.strictObject(logFilterFields).refine(endsAfterStart, END_BEFORE_START);
export type LogFilter = z.infer<typeof logFilterSchema>;

export const limitField = inUrl(z.int().min(1).max(MAX_PAGE_SIZE)).default(100);

export const transactionQuerySchema = logFilterSchema.safeExtend({
  limit: limitField,
  cursor: z
    .string()
    .regex(/^(\d{4}-\d\d-\d\d_\d{1,15})?$/, fieldError('field.cursor'))
    .optional(),
});
export type TransactionQuery = z.infer<typeof transactionQuerySchema>;

export const transactionPageSchema = z.object({
  items: z.array(transactionSchema),
  nextCursor: z.string().nullable(),
});
export type TransactionPage = z.infer<typeof transactionPageSchema>;

const logOrderSchema = z.enum(
  ['date', '-date', 'amount', '-amount', 'payee', '-payee'],
  fieldError('field.sort'),
);
export type LogOrder = z.infer<typeof logOrderSchema>;

export const entryQuerySchema = logFilterSchema.safeExtend({
  sort: logOrderSchema.default('-date').describe('With a minus, descending. `amount` is `matchedAmount`.'),
  limit: limitField,
  offset: inUrl(z.int().min(0)).default(0),
});
export type EntryQuery = z.infer<typeof entryQuerySchema>;

const logRowSchema = entrySchema
  .extend({
    matchedAmount: z
      .int()
      .describe(
        'What its matching transactions add to the filtered account, else to the filtered real account, else to the book, in its currency at the rate of that day.',
      ),
    balance: z
      .int()
      .nullable()
      .describe(
        'The balance after this row. Null under any filter but one account and dates, in any other order, and for a whole book of several currencies.',
      ),
    attachmentCount: z.int().optional().describe('Absent for a row without a receipt.'),
    freeBalance: z
      .int()
      .optional()
      .describe("With `withMoves`, beside a `balance`: the connected account's balance after this row."),
  })
  .meta({ id: 'LogRow' });
export type LogRow = z.infer<typeof logRowSchema>;

export const entryPageSchema = z.object({ items: z.array(logRowSchema) });
export type EntryPage = z.infer<typeof entryPageSchema>;

export const logSummarySchema = z.object({
  count: z.int().describe('How many entries match.'),
  sum: z.int().describe('The sum of their `matchedAmount`.'),
  ...missingRateFields,
});
export type LogSummary = z.infer<typeof logSummarySchema>;

export const suggestionQuerySchema = z.strictObject({
  q: textField(200).default(''),
  limit: inUrl(z.int().min(1).max(MAX_PAGE_SIZE)).default(10),
});

export const payeeSchema = z
  .object({
    name: z.string(),
    count: z.int(),
    last: entrySchema.describe('The latest entry with this payee, to fill a form from.'),
    accountId: z.int().nullable().describe('Its default pot.'),
  })
  .meta({ id: 'Payee' });
export type Payee = z.infer<typeof payeeSchema>;

export const tagSchema = z.object({ name: z.string(), count: z.int() }).meta({ id: 'Tag' });
export type Tag = z.infer<typeof tagSchema>;
