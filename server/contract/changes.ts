import { z } from 'zod';
import { idField, inUrl } from './fields.js';
import { limitField } from './log.js';
import { messageSchema } from './message-schema.js';

export const changeSchema = z
  .object({
    id: z.int(),
    at: z.iso.datetime(),
    author: z.string().nullable().describe('Who made it. Null in a book without users.'),
    kind: z.enum(['edit', 'automatic', 'undo', 'redo']).describe('`automatic` is what cash did by itself.'),
    summary: z
      .string()
      .describe('Such as "Added the pot Holiday". An undo or redo repeats that of its edit.'),
    message: messageSchema.nullable().describe('Null for a change that was stored in format 1.'),
    recordCount: z.int(),
    revertsId: z.int().nullable().describe('The change that this undo or redo takes back.'),
    reverted: z.boolean().describe('Whether a later change has taken this one back.'),
  })
  .meta({ id: 'Change' });
export type Change = z.infer<typeof changeSchema>;

const recordStateSchema = z.record(z.string(), z.unknown()).nullable();

const changedRecordSchema = z
  .object({
    type: z
      .string()
      .describe('`entry`, `account`, `realAccount`, `book`, `goal`, `schedule`, `rule` and so on.'),
    id: z.int(),
    before: recordStateSchema.describe('Null if it was created. For an entry, an Entry.'),
    after: recordStateSchema.describe('Null if it was deleted.'),
  })
  .meta({ id: 'ChangedRecord' });
export type ChangedRecord = z.infer<typeof changedRecordSchema>;

export const changeDetailsSchema = changeSchema
  .extend({ records: z.array(changedRecordSchema) })
  .meta({ id: 'ChangeDetails' });
export type ChangeDetails = z.infer<typeof changeDetailsSchema>;

export const changeQuerySchema = z.strictObject({ limit: limitField, cursor: inUrl(idField).optional() });
export type ChangeQuery = z.infer<typeof changeQuerySchema>;

export const changePageSchema = z.object({ items: z.array(changeSchema), nextCursor: z.string().nullable() });
export type ChangePage = z.infer<typeof changePageSchema>;

export const changeRecordsQuerySchema = z.strictObject({
  limit: limitField,
  offset: inUrl(z.int().min(0)).default(0),
});
