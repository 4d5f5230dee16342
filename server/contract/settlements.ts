import { z } from 'zod';
import { entrySchema } from './entries.js';
import { dateField, flagInUrl, idField, inUrl } from './fields.js';
import { MAX_BATCH_SIZE, MAX_PAGE_SIZE } from './limits.js';
import { fieldError } from './message-schema.js';

export const settlementSchema = z
  .object({
    fromRealAccountId: z.int(),
    toRealAccountId: z.int(),
    amount: z.int().describe('At 0 there are pots to square, but the bank has nothing to do.'),
  })
  .meta({ id: 'Settlement' });
export type Settlement = z.infer<typeof settlementSchema>;

const potShareSchema = z.object({ accountId: z.int(), amount: z.int() });
export type PotShare = z.infer<typeof potShareSchema>;

export const settlementDetailsSchema = settlementSchema
  .extend({
    pots: z
      .array(potShareSchema)
      .describe("Each pot's share. It is negative for a refund, and for money that goes the other way."),
    prepaid: z.int().describe("What a positive balance in the card's connected account took off the amount."),
  })
  .meta({ id: 'SettlementDetails' });
export type SettlementDetails = z.infer<typeof settlementDetailsSchema>;

export const cardCoverSchema = z
  .object({
    owed: z.int().describe('Negative when the card is in credit.'),
    covered: z.int().describe('The part that pots have the money for: the sum of the settlements.'),
    uncovered: z.int(),
    ownDebt: z.int().describe("Debt in the card's connected account, which no pot has been given."),
    shortPots: z.array(potShareSchema).describe('What pots spent on the card beyond the money they have.'),
    settlements: z.array(settlementDetailsSchema).describe('From which real accounts to pay.'),
  })
  .meta({ id: 'CardCover' });
export type CardCover = z.infer<typeof cardCoverSchema>;

export const waitingTransferQuerySchema = z.strictObject({
  toDo: flagInUrl
    .optional()
    .describe(
      "True for those that follow from moving a pot's money and that no bank has shown, false for the others, which the user has made.",
    ),
  offset: inUrl(z.int().min(0)).default(0),
  limit: inUrl(z.int().min(1).max(MAX_PAGE_SIZE)).default(50),
});

export type WaitingTransferQuery = z.infer<typeof waitingTransferQuerySchema>;

export const waitingTransferPageSchema = z.object({
  items: z.array(entrySchema),
  count: z.int().describe('How many are waiting in all.'),
  unmadeCount: z.int().describe('How many of them no bank has shown. The others are on their way.'),
});
export type WaitingTransferPage = z.infer<typeof waitingTransferPageSchema>;

export const transfersDoneSchema = z
  .strictObject({
    entryIds: z.array(idField).min(1).max(MAX_BATCH_SIZE).optional(),
    through: dateField.optional().describe('Every waiting transfer up to and including this date.'),
  })
  .refine(({ entryIds, through }) => (entryIds === undefined) !== (through === undefined), {
    path: ['entryIds'],
    error: fieldError('field.idsOrDate'),
  });
export type TransfersDone = z.infer<typeof transfersDoneSchema>;
