import { z } from 'zod';
import { isTimeZone } from './dates.js';
import { currencyField, dateField, dayOfMonthField, END_BEFORE_START, endsAfterStart } from './fields.js';
import { fieldError } from './message-schema.js';
import { missingRateFields } from './rates.js';

export const bookSchema = z
  .object({
    currency: z.string(),
    timeZone: z.string(),
    monthStartDay: z.int().describe('The day on which a month begins for goals and reports, such as payday.'),
    today: dateField.describe("The date in the book's time zone."),
    realTotal: z.int().describe("Of the accounts in the book's currency, as is `virtualTotal`."),
    virtualTotal: z.int(),
    totals: z
      .array(z.object({ currency: z.string(), real: z.int(), virtual: z.int() }))
      .describe("For each currency in use, the book's first."),
    netWorth: z.int().nullable().describe("All totals at today's rates. Null while a rate is missing."),
    ...missingRateFields,
    transactionCount: z.int(),
    revision: z.int().describe('Differs after every change. Poll it to learn when to read again.'),
  })
  .meta({ id: 'Book' });
export type Book = z.infer<typeof bookSchema>;

export const bookPatchSchema = z
  .strictObject({
    currency: currencyField,
    timeZone: z.string().max(64).refine(isTimeZone, fieldError('field.timeZone')),
    monthStartDay: dayOfMonthField,
  })
  .partial();
export type BookPatch = z.infer<typeof bookPatchSchema>;

export const historyQuerySchema = z
  .strictObject({
    from: dateField.optional().describe('By default, the date of the first transaction.'),
    to: dateField
      .optional()
      .describe('By default, today or the date of the last transaction if that is later.'),
    interval: z.enum(['day', 'week', 'month']).default('month').describe('A week ends on Sunday.'),
  })
  .refine(endsAfterStart, END_BEFORE_START);
export type HistoryQuery = z.infer<typeof historyQuerySchema>;

export const balancePointSchema = z
  .object({ date: dateField, balance: z.int() })
  .meta({ id: 'BalancePoint' });
export type BalancePoint = z.infer<typeof balancePointSchema>;

export const balanceHistorySchema = z.object({
  points: z.array(balancePointSchema),
  ...missingRateFields,
  startBalance: z.int().describe('Before the first day.'),
  change: z
    .int()
    .describe('From the start of the first day to the end of the last, without opening balances.'),
});
export type BalanceHistory = z.infer<typeof balanceHistorySchema>;
