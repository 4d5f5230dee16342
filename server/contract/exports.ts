import { z } from 'zod';
import { logFilterSchema } from './log.js';
import { fieldError } from './message-schema.js';

export const exportFormatSchema = z.enum(['json', 'csv', 'journal'], fieldError('field.exportFormat'));
export type ExportFormat = z.infer<typeof exportFormatSchema>;

export const exportQuerySchema = logFilterSchema
  .safeExtend({
    format: exportFormatSchema
      .default('json')
      .describe('`json` restores, `csv` is for spreadsheets, and `journal` for hledger and Ledger.'),
  })
  .refine(({ format, ...filter }) => format === 'csv' || Object.keys(filter).length === 0, {
    path: ['format'],
    error: fieldError('field.filterOnlyCsv'),
  });
