import { z } from 'zod';
import { tagField } from './entries.js';
import { amountField, dateField, idField, inUrl, payeeField, textField } from './fields.js';
import { fieldError } from './message-schema.js';

const MAX_TAGS = 10;

const MAX_SPLIT_PARTS = 50;

const splitPartSchema = z
  .strictObject({
    accountId: idField,
    amount: amountField
      .min(1, fieldError('field.aboveZero'))
      .optional()
      .describe('Taken first, as far as the row goes.'),
    share: z
      .int(fieldError('field.share'))
      .min(1, fieldError('field.share'))
      .max(10_000, fieldError('field.share'))
      .optional()
      .describe('Of what the amounts leave: shares of 2 and 1 get two thirds and one third.'),
  })
  .refine(({ amount, share }) => (amount === undefined) !== (share === undefined), {
    path: ['amount'],
    error: fieldError('field.amountOrShare'),
  })
  .meta({ id: 'RuleSplitPart' });
export type RuleSplitPart = z.infer<typeof splitPartSchema>;

const directionSchema = z.enum(['in', 'out']);

export const ruleSchema = z
  .object({
    id: z.int(),
    text: z.string().nullable(),
    direction: directionSchema.nullable(),
    minAmount: z.int().nullable(),
    maxAmount: z.int().nullable(),
    payee: z.string().nullable(),
    accountId: z.int().nullable(),
    refund: z.boolean(),
    tags: z.array(z.string()),
    transferRealAccountId: z.int().nullable(),
    split: z.array(splitPartSchema).nullable(),
  })
  .meta({ id: 'Rule' });
export type Rule = z.infer<typeof ruleSchema>;
export type RuleTerms = Omit<Rule, 'id'>;

export const newRuleSchema = z
  .strictObject({
    text: textField(200)
      .trim()
      .min(1, fieldError('field.ruleText'))
      .nullable()
      .default(null)
      .describe("Must occur in the bank's text, whatever its case and accents."),
    direction: directionSchema.nullable().default(null).describe('Only money coming in, or only going out.'),
    minAmount: amountField.nullable().default(null),
    maxAmount: amountField.nullable().default(null),
    payee: payeeField.min(1, fieldError('field.rulePayee')).nullable().default(null),
    accountId: idField.nullable().default(null).describe('The pot that gets the row.'),
    refund: z.boolean().default(false).describe('Money coming in to that pot is a refund, not an income.'),
    transferRealAccountId: idField
      .nullable()
      .default(null)
      .describe('Makes the row a transfer to or from this real account.'),
    split: z
      .array(splitPartSchema)
      .min(1, fieldError('field.noPart'))
      .max(MAX_SPLIT_PARTS)
      .nullable()
      .default(null)
      .describe(
        'Shares the row among pots. Without shares, the rest goes to `accountId`, or waits for review.',
      ),
    tags: z
      .array(tagField)
      .max(MAX_TAGS, fieldError('field.tooManyTags', { max: MAX_TAGS }))
      .default([]),
  })
  .refine(({ text, minAmount, maxAmount }) => (text ?? minAmount ?? maxAmount) !== null, {
    path: ['text'],
    error: fieldError('field.ruleNeedsCondition'),
  })
  .refine(({ minAmount, maxAmount }) => minAmount === null || maxAmount === null || minAmount <= maxAmount, {
    path: ['maxAmount'],
    error: fieldError('field.maxBelowMin'),
  })
  .refine(
    ({ payee, accountId, transferRealAccountId, split, tags }) =>
      (payee ?? accountId ?? transferRealAccountId ?? split) !== null || tags.length > 0,
    {
      path: ['accountId'],
      error: fieldError('field.ruleNeedsEffect'),
    },
  )
  .refine(({ transferRealAccountId, split }) => transferRealAccountId === null || split === null, {
    path: ['split'],
    error: fieldError('field.transferOrSplit'),
  });

export const ruleSuggestionQuerySchema = z.strictObject({
  entryId: inUrl(idField).optional().describe('Only the rule that would repeat what was done to this row.'),
});

export const ruleSuggestionSchema = z
  .object({
    rule: ruleSchema.omit({ id: true }),
    count: z.int().describe('How many imported rows were sorted this way by hand.'),
  })
  .meta({ id: 'RuleSuggestion' });
export type RuleSuggestion = z.infer<typeof ruleSuggestionSchema>;

export const previewKeyField = z
  .string()
  .max(100)
  .optional()
  .describe('From the preview. If the outcome would now be another, the request is refused as stale.');

export const ruleRunRequestSchema = z.strictObject({
  ruleId: idField.optional().describe('Only the rows that this rule applies to.'),
  scope: z.enum(['toReview', 'all']).describe('`all` also changes incomes and expenses that are sorted.'),
});
export type RuleRunRequest = z.infer<typeof ruleRunRequestSchema>;

export const ruleRunSchema = ruleRunRequestSchema.extend({ previewKey: previewKeyField });
export type RuleRun = z.infer<typeof ruleRunSchema>;

const categorisationSchema = z.object({
  description: z.string(),
  payee: z.string().nullable(),
  accountId: z.int(),
  refund: z.boolean(),
  split: z
    .array(z.object({ accountId: z.int(), amount: z.int() }))
    .optional()
    .describe('In place of `accountId`.'),
  transferRealAccountId: z.int().optional(),
});
/** What rules can change in an income or expense. Tags stand in the description. */
export type Categorisation = z.infer<typeof categorisationSchema>;

const ruleChangeSchema = z.object({
  entryId: z.int(),
  date: dateField,
  amount: z.int().describe('Money going out is negative.'),
  realAccountId: z.int(),
  text: z.string(),
  before: categorisationSchema,
  after: categorisationSchema,
});
export type RuleChange = z.infer<typeof ruleChangeSchema>;

export const ruleRunPreviewSchema = z
  .object({
    count: z.int(),
    changes: z.array(ruleChangeSchema).describe('The newest 200.'),
    previewKey: z.string(),
  })
  .meta({ id: 'RuleRunPreview' });
export type RuleRunPreview = z.infer<typeof ruleRunPreviewSchema>;
