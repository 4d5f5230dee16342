import { z } from 'zod';

export const backupReasonSchema = z.enum([
  'daily',
  'manual',
  'before-restore',
  'before-repair',
  'before-upgrade',
]);
export type BackupReason = z.infer<typeof backupReasonSchema>;

export const backupSchema = z
  .object({
    name: z.string().describe('The name of its file, a gzipped JSON export.'),
    at: z.iso.datetime(),
    reason: backupReasonSchema,
    bytes: z.int(),
  })
  .meta({ id: 'Backup' });
export type Backup = z.infer<typeof backupSchema>;

export const restorationSchema = z
  .object({
    accountCount: z.int(),
    transactionCount: z.int(),
    missingAttachmentCount: z
      .int()
      .optional()
      .describe('Receipts that were neither in the file nor in the folder of backups.'),
    previous: backupSchema
      .nullable()
      .describe('The book as it was before. Null if it was new, or too damaged to be read.'),
  })
  .meta({ id: 'Restoration' });
export type Restoration = z.infer<typeof restorationSchema>;
