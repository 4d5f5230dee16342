import { z } from 'zod';
import { dateField, idField, inUrl, payeeField, textField } from './fields.js';
import { MAX_PAGE_SIZE } from './limits.js';
import { limitField } from './log.js';
import { fieldError } from './message-schema.js';
import { missingRateFields } from './rates.js';
import { foldText } from './text.js';

const payeeNameField = payeeField.refine((name) => foldText(name) !== '', fieldError('field.name'));

export const payeeTotalsQuerySchema = z.strictObject({
  q: textField(200).default('').describe('Must occur in the name, whatever its case and accents.'),
  payee: payeeNameField.optional().describe('Only the payee of this name.'),
  sort: z
    .enum(['name', 'spent', 'count', 'lastDate'], fieldError('field.payeeSort'))
    .default('name')
    .describe('All but names come largest first.'),
  limit: limitField,
  offset: inUrl(z.int().min(0)).default(0),
});
export type PayeeTotalsQuery = z.infer<typeof payeeTotalsQuerySchema>;

const payeeTotalsSchema = z
  .object({
    name: z
      .string()
      .describe('As it was last recorded. Spellings that differ in case and accents are one payee.'),
    count: z.int().describe('Of entries.'),
    spent: z.int().describe('Expenses less refunds.'),
    received: z.int().describe('Income.'),
    lastDate: dateField,
    accountId: z.int().nullable().describe('Its default pot.'),
  })
  .meta({ id: 'PayeeTotals' });
export type PayeeTotals = z.infer<typeof payeeTotalsSchema>;

export const payeeTotalsPageSchema = z.object({
  items: z.array(payeeTotalsSchema),
  count: z.int().describe('How many payees match in all.'),
  ...missingRateFields,
});
export type PayeeTotalsPage = z.infer<typeof payeeTotalsPageSchema>;

export const payeeRenamingSchema = z.strictObject({
  names: z
    .array(payeeNameField)
    .min(1, fieldError('field.name'))
    .max(MAX_PAGE_SIZE)
    .describe('Several become one.'),
  name: payeeNameField.describe('If a payee has this name already, the others join it.'),
  inImports: z
    .boolean()
    .optional()
    .describe('Adds a rule for each old name that came from a bank, so that later imports follow.'),
});
export type PayeeRenaming = z.infer<typeof payeeRenamingSchema>;

export const payeePotSchema = z.strictObject({
  name: payeeNameField,
  accountId: idField.nullable().describe('Null removes the default.'),
});
export type PayeePot = z.infer<typeof payeePotSchema>;
