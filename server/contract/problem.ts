import { z } from 'zod';
import { messageSchema } from './message-schema.js';
import { missingRateSchema } from './rates.js';
import { REFUSAL_CODES } from './refusal-codes.js';

const fieldErrorSchema = z.object({
  field: z.string().describe('The path of the field, such as `amount` or `parts.1.sourceId`.'),
  message: z.string(),
  ...messageSchema.shape,
});
export type FieldError = z.infer<typeof fieldErrorSchema>;

const refusalFactsSchema = z.object({
  errors: z.array(fieldErrorSchema).optional(),
  accountId: z.int().optional().describe('The account that stands in the way.'),
  choices: z
    .array(z.object({ id: z.int(), name: z.string() }))
    .optional()
    .describe('With `real_account_required`: the real accounts to choose from.'),
  missingRate: missingRateSchema.optional().describe('With `rate_required`.'),
  current: z.unknown().optional().describe('With `stale_version`: what is stored now.'),
  changeId: z.int().optional().describe('With `undo_blocked`: the later change that stands in the way.'),
});
export type RefusalFacts = z.infer<typeof refusalFactsSchema>;

export const problemSchema = refusalFactsSchema
  .extend({
    title: z.string(),
    status: z.int(),
    code: z.enum(REFUSAL_CODES),
    detail: z.string(),
    message: messageSchema,
  })
  .meta({ id: 'Problem' });
export type Problem = z.infer<typeof problemSchema>;
