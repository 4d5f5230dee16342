import { z } from 'zod';
import { tagField } from './entries.js';
import { amountField, dateField, idField, inUrl, payeeField, textField } from './fields.js';
import { fieldError } from './message-schema.js';

const MAX_TAGS = 10;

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
  .refine(({ payee, accountId, tags }) => (payee ?? accountId) !== null || tags.length > 0, {
    path: ['accountId'],
    error: fieldError('field.ruleNeedsEffect'),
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
});
/** What rules can change in an income or expense. Tags stand in the description. */
export type Categorisation = z.infer<typeof categorisationSchema>;

const ruleChangeSchema = z.object({
  entryId: z.int(),
  date: dateField,
  amount: z.int().describe('Money going out is negative.'),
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
