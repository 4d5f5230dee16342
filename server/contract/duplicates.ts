// A doubt is a pair that may be one payment. It is stored until the user answers it.
import { z } from 'zod';
import { entrySchema } from './entries.js';
import { idField, inUrl } from './fields.js';
import { MAX_PAGE_SIZE } from './limits.js';
import { occurrenceSchema } from './schedules.js';
import { confirmField } from './transactions.js';

export const doubtReasonSchema = z
  .enum(['otherAmount', 'otherName', 'otherDate', 'otherRow'])
  .describe('What keeps cash from being sure. With `otherRow`, both rows came from statements.');
export type DoubtReason = z.infer<typeof doubtReasonSchema>;

const doubtFields = {
  entryId: z.int(),
  entry: entrySchema,
  realAccountId: z.int(),
  reason: doubtReasonSchema,
};

const duplicateSchema = z
  .object({ ...doubtFields, otherId: z.int(), other: entrySchema })
  .meta({ id: 'Duplicate' });

const occurrenceDuplicateSchema = z
  .object({
    ...doubtFields,
    occurrence: occurrenceSchema,
    amount: z.int().describe('What the occurrence would move in that real account.'),
  })
  .meta({ id: 'OccurrenceDuplicate' });

export const duplicateQuerySchema = z.strictObject({
  limit: inUrl(z.int().min(0).max(MAX_PAGE_SIZE)).default(MAX_PAGE_SIZE),
});

export const duplicateListSchema = z.object({
  count: z.int().describe('How many pairs there are in all, of both kinds.'),
  items: z.array(duplicateSchema).describe('Two entries. No entry is in two pairs at a time.'),
  occurrences: z.array(occurrenceDuplicateSchema).describe('An entry and an occurrence that is still open.'),
});
export type DuplicateList = z.infer<typeof duplicateListSchema>;

export const keepBothSchema = z.strictObject({ otherId: idField });

export const mergeSchema = keepBothSchema.extend({ confirm: confirmField });
export type Merge = z.infer<typeof mergeSchema>;

export const occurrenceAnswerSchema = z.strictObject({ entryId: idField });
