import { z } from 'zod';
import { amountField, dateField, descriptionField, flagInUrl, idField, payeeField } from './fields.js';
import { MAX_BATCH_SIZE } from './limits.js';

const ledgerCaseSchema = z.enum(['A', 'B', 'C', 'D', 'E', 'F']);
export type LedgerCase = z.infer<typeof ledgerCaseSchema>;

export const postingSchema = z
  .object({ accountId: z.int(), realAccountId: z.int(), amount: z.int() })
  .meta({ id: 'Posting' });
export type Posting = z.infer<typeof postingSchema>;

export const bankMovementSchema = z.object({ realAccountId: z.int(), amount: z.int() });
export type BankMovement = z.infer<typeof bankMovementSchema>;

export const transactionSchema = z
  .object({
    id: z.int(),
    date: dateField,
    description: z.string(),
    amount: z.int(),
    convertedAmount: z.int().nullable().describe('Null unless it touches two currencies.'),
    sourceId: z.int().nullable(),
    targetId: z.int().nullable(),
    realAccountId: z.int().nullable(),
    case: ledgerCaseSchema,
    version: z.int(),
    payee: z.string().nullable(),
    refund: z.boolean(),
    opening: z.boolean(),
    groupId: z.int().nullable(),
    postings: z.array(postingSchema),
    bankMovements: z.array(bankMovementSchema),
  })
  .meta({ id: 'Transaction' });
export type Transaction = z.infer<typeof transactionSchema>;

/** The fields that say how much goes from where to where. */
export const flowFields = {
  amount: amountField.describe('What leaves the source, or for an income or expense what the bank sees.'),
  convertedAmount: amountField
    .nullish()
    .describe("Across two currencies, what the target gets or the pot pays. By default, at the day's rate."),
  sourceId: idField.nullish().describe('Absent for an income.'),
  targetId: idField.nullish().describe('Absent for an expense.'),
  realAccountId: idField.nullish().describe("Where a pot's money is paid from, drawn from or received."),
  refund: z.boolean().optional().describe('For an income: counts against spending, not as income.'),
};

export const confirmField = z
  .boolean()
  .optional()
  .describe('Allows changing a cleared or reconciled bank movement.');
export const versionField = z
  .int()
  .min(1)
  .optional()
  .describe('The version that the client saw. A stale one is refused.');

/** What the user knows of a typed payment, and cash cannot. */
export const placementFields = {
  separate: z
    .boolean()
    .optional()
    .describe('It is no imported row and no occurrence, whatever it looks like.'),
  inOpeningBalance: z
    .boolean()
    .optional()
    .describe("It is older than the opening balance, which holds it already. Today's balance then stays."),
};
export interface Placement {
  readonly separate?: boolean;
  readonly inOpeningBalance?: boolean;
}

export const newTransactionSchema = z
  .strictObject({
    date: dateField,
    description: descriptionField,
    payee: payeeField.nullish(),
    ...flowFields,
    ...placementFields,
  })
  .meta({ id: 'NewTransaction' });
export type NewTransaction = z.infer<typeof newTransactionSchema>;

export const transactionPatchSchema = newTransactionSchema
  .partial()
  .extend({ version: versionField, confirm: confirmField });
export type TransactionPatch = z.infer<typeof transactionPatchSchema>;

export const transactionBatchSchema = z.strictObject({
  transactions: z.array(newTransactionSchema).max(MAX_BATCH_SIZE),
});

export const transactionPreviewSchema = transactionSchema.pick({
  case: true,
  convertedAmount: true,
  realAccountId: true,
  postings: true,
  bankMovements: true,
});
export type TransactionPreview = z.infer<typeof transactionPreviewSchema>;

export const confirmQuerySchema = z.strictObject({
  confirm: flagInUrl.optional().describe('Allows removing a cleared or reconciled bank movement.'),
});
