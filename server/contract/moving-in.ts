import { z } from 'zod';
import { realAccountSchema } from './accounts.js';
import { SOURCE_APPS } from './app-names.js';
import { bookPatchSchema } from './book.js';
import { currencyField, dateField, signedAmountField } from './fields.js';
import { MAX_ACCOUNTS } from './limits.js';
import { messageSchema } from './message-schema.js';
import { DATE_ORDERS } from './statement-terms.js';
import { parseJson } from './text.js';

const choicesSchema = z.strictObject({
  currency: currencyField
    .optional()
    .describe('Corrects the currency. Of a file with several, it chooses the main one.'),
  defaultCurrency: currencyField
    .optional()
    .describe("For a file that gives no sign of one. By default, the book's."),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  timeZone: bookPatchSchema.shape.timeZone,
  accounts: z
    .array(
      z.strictObject({
        index: z.int().min(0).describe("The account's place in the preview, counted from 0."),
        kind: realAccountSchema.shape.kind.optional(),
        balance: signedAmountField
          .optional()
          .describe('An opening balance makes up the difference from the rows.'),
      }),
    )
    .max(MAX_ACCOUNTS)
    .optional(),
});
export type MoveInChoices = z.infer<typeof choicesSchema>;

export const moveInQuerySchema = z.strictObject({
  choices: z.preprocess(parseJson, choicesSchema).default({}).describe('As JSON.'),
});

const comparisonFields = {
  name: z.string(),
  oldName: z.string().describe('Differs from `name` where that was taken.'),
  currency: z.string(),
  oldBalance: z.int().nullable().describe('Null where the old app has no such balance.'),
  balance: z.int(),
  archived: z.boolean(),
};

const noteSchema = z.object({ text: z.string(), message: messageSchema });

export const moveInSummarySchema = z
  .object({
    app: z.enum(SOURCE_APPS),
    currency: z.string(),
    dateOrder: z.enum(DATE_ORDERS).nullable().describe('Null where the dates can be read in one way only.'),
    period: z.object({ from: dateField, to: dateField }).nullable(),
    transactionCount: z.int(),
    scheduleCount: z.int(),
    goalCount: z.int(),
    ruleCount: z.int().describe("With the payees' default pots."),
    accounts: z.array(
      z.object({
        ...comparisonFields,
        kind: realAccountSchema.shape.kind,
        needsBalance: z.boolean().describe('The file has no opening balance for it.'),
      }),
    ),
    pots: z
      .array(z.object({ ...comparisonFields, potGroup: z.string().nullable() }))
      .describe('At the end of this month.'),
    leftToAssign: z.int(),
    notes: z.array(noteSchema).describe('What cash assumed or recorded so that the balances agree.'),
    leftOut: z.array(noteSchema),
  })
  .meta({ id: 'MoveInSummary' });
export type MoveInSummary = z.infer<typeof moveInSummarySchema>;

export const moveInProgressSchema = z.object({
  done: z.int(),
  total: z.int().describe('Of transactions. 0 while no book is being written.'),
});
export type MoveInProgress = z.infer<typeof moveInProgressSchema>;

export const movedInSchema = z.strictObject({
  lastEntryId: z.int().describe('The entries up to this one came from the other app.'),
  bookedBy: dateField.describe('By this day, the banks had booked those that are cleared.'),
});
export type MovedIn = z.infer<typeof movedInSchema>;
