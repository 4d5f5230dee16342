import { z } from 'zod';
import { amountField, dateField, descriptionField, idField } from './fields.js';
import { MAX_ACCOUNTS } from './limits.js';
import { fieldError } from './message-schema.js';

const goalKindSchema = z
  .enum(['amount', 'amountByDate', 'monthly', 'refill'], fieldError('field.goalKind'))
  .describe('Save up an amount, do so by a date, put in so much each month, or refill up to it each month.');
export type GoalKind = z.infer<typeof goalKindSchema>;

export const goalTermsSchema = z
  .strictObject({
    kind: goalKindSchema,
    amount: amountField.refine((amount) => amount !== 0, fieldError('field.aboveZero')),
    date: dateField.nullish().describe('For `amountByDate`, and for no other kind.'),
  })
  .refine(({ kind, date }) => kind !== 'amountByDate' || Boolean(date), {
    path: ['date'],
    error: fieldError('field.goalNeedsDate'),
  })
  .refine(({ kind, date }) => kind === 'amountByDate' || !date, {
    path: ['date'],
    error: fieldError('field.goalTakesNoDate'),
  });
export type GoalTerms = z.infer<typeof goalTermsSchema>;

const monthSchema = z.object({ from: dateField, to: dateField });

const goalStandingSchema = z.object({
  status: z
    .enum(['underfunded', 'funded', 'saving', 'reached', 'expired'])
    .describe('`funded`: this month needs no more. `saving`: under way, with no date to meet.'),
  progress: z.int().describe('How much of `amount` is there, or for a goal of each month, has been there.'),
  needed: z.int().describe('What this month still needs.'),
  pace: z.int().describe('By how much the pot has lately grown in a month.'),
  reachedIn: monthSchema
    .nullable()
    .describe('The month in which that pace gets there. Null if it never does, or nothing is left to save.'),
});
export type GoalStanding = z.infer<typeof goalStandingSchema>;

export const goalSchema = z
  .object({
    accountId: z.int(),
    kind: goalKindSchema,
    amount: z.int(),
    date: dateField.nullable(),
    ...goalStandingSchema.shape,
  })
  .meta({ id: 'Goal' });
export type Goal = z.infer<typeof goalSchema>;

const sourceIdField = idField.describe('The connected account whose free money is shared out.');

const sharesField = z.array(z.strictObject({ accountId: idField, amount: amountField })).max(MAX_ACCOUNTS);

export const fundingPreviewRequestSchema = z.strictObject({
  sourceId: sourceIdField,
  needsOnly: z
    .boolean()
    .optional()
    .describe('Gives nothing to the goals without a date, which otherwise get the rest.'),
  shares: sharesField.optional().describe("The user's own amounts, to learn whether they are safe."),
});
export type FundingPreviewRequest = z.infer<typeof fundingPreviewRequestSchema>;

export const fundingPreviewSchema = z
  .object({
    available: z.int().describe("The account's free money."),
    safe: z.int().describe('The part of it that no bill and no card needs before the next main income.'),
    spare: z.int().describe('What the goals without a date get, or would get without `needsOnly`.'),
    shares: z
      .array(z.object({ accountId: z.int(), needed: z.int(), amount: z.int() }))
      .describe("One for each pot with a goal, in the user's order, and then for each other overspent pot."),
    keptForBills: z
      .int()
      .describe('The part of `available` that the proposal leaves alone, since bills need it.'),
    unsafe: z.int().describe("How much of the request's `shares` bills need."),
    unfunded: z.int().describe('What this month would still need afterwards.'),
  })
  .meta({ id: 'FundingPreview' });
export type FundingPreview = z.infer<typeof fundingPreviewSchema>;

export const newFundingSchema = z.strictObject({
  sourceId: sourceIdField,
  date: dateField.optional().describe('By default, today.'),
  description: descriptionField.optional(),
  shares: sharesField
    .refine((shares) => shares.some(({ amount }) => amount > 0), fieldError('field.noShare'))
    .describe('Shares of zero are left out.'),
});
export type NewFunding = z.infer<typeof newFundingSchema>;
