import { z } from 'zod';
import { entrySchema } from './entries.js';
import { balanceField, dateField, idField, inUrl, signedAmountField } from './fields.js';
import { MAX_BATCH_SIZE } from './limits.js';

const MAX_OPEN_ROWS = 2000;

const statementDateField = dateField.describe(
  "The statement's last day. A row counts by the date on which the bank booked it, where that is known.",
);

export const openRowsQuerySchema = z.strictObject({
  date: statementDateField,
  limit: inUrl(z.int().min(1).max(MAX_OPEN_ROWS)).default(250),
});

const tallySchema = z.object({ count: z.int(), amount: z.int() });
export type Tally = z.infer<typeof tallySchema>;

export const openRowsSchema = z
  .object({
    reconciledBalance: z.int().describe('The sum of what is reconciled, up to the date.'),
    reconciledThrough: dateField.nullable().describe('The date of the latest reconciled row of all.'),
    items: z.array(entrySchema).describe('The newest rows that are not yet reconciled, newest first.'),
    older: z
      .object({ cleared: tallySchema, uncleared: tallySchema })
      .describe('The rows beyond the limit, added up.'),
  })
  .meta({ id: 'OpenRows' });
export type OpenRows = z.infer<typeof openRowsSchema>;

const tickRuleSchema = z.enum(['cleared', 'all', 'none']);
export type TickRule = z.infer<typeof tickRuleSchema>;

const entryIdsField = z.array(idField).max(MAX_BATCH_SIZE).default([]);

export const newReconciliationSchema = z.strictObject({
  date: statementDateField,
  balance: balanceField.describe("The statement's closing balance. What is owed is negative."),
  tickedIds: entryIdsField.describe('Entries that the statement shows.'),
  untickedIds: entryIdsField.describe('Entries that it does not show.'),
  others: tickRuleSchema.default('cleared').describe('Which of the other open rows it shows.'),
  adjustment: signedAmountField
    .default(0)
    .describe('A difference to record in the connected account. It must be exactly what is missing.'),
});
export type NewReconciliation = z.infer<typeof newReconciliationSchema>;

export const reconciliationSchema = z.object({
  count: z.int().describe('How many rows were reconciled, an adjustment included.'),
  adjustmentId: z.int().nullable(),
});
export type Reconciliation = z.infer<typeof reconciliationSchema>;
