import { z } from 'zod';
import { ATTACHMENT_TYPES } from './attachment-types.js';
import { textField } from './fields.js';

export const attachmentTypeSchema = z.enum(ATTACHMENT_TYPES);

export const attachmentSchema = z
  .object({
    id: z.int(),
    entryId: z.int(),
    name: z.string(),
    type: attachmentTypeSchema.describe('Told from the content.'),
    size: z.int().describe('In bytes.'),
  })
  .meta({ id: 'Attachment' });
export type Attachment = z.infer<typeof attachmentSchema>;

export const attachmentQuerySchema = z.strictObject({
  name: textField(255).default('').describe("The file's name."),
});

export const contentHashField = z.string().regex(/^[\da-f]{64}$/);
