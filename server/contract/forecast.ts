import { z } from 'zod';
import { dateField } from './fields.js';

export const forecastQuerySchema = z.strictObject({
  to: dateField.optional().describe('From today to a year ahead, which is the default.'),
});
export type ForecastQuery = z.infer<typeof forecastQuerySchema>;

const shortfallSchema = z
  .object({
    accountId: z.int().nullable().describe('The pot, or null for a real account.'),
    realAccountId: z.int().nullable(),
    date: dateField.describe('The first day that ends below zero.'),
    balance: z.int(),
  })
  .meta({ id: 'Shortfall' });
export type Shortfall = z.infer<typeof shortfallSchema>;

const safeToSpendSchema = z
  .object({
    amount: z.int().describe('The lowest that the free money gets from today through that day.'),
    through: dateField.describe('The day before the next income, or with none the day a month from today.'),
    nextIncomeOn: dateField.nullable(),
    free: z
      .int()
      .describe("Today's free money: the connected accounts but for loans and assets, less overspent pots."),
  })
  .meta({ id: 'SafeToSpend' });
export type SafeToSpend = z.infer<typeof safeToSpendSchema>;

export const outlookSchema = z
  .object({
    shortfalls: z.array(shortfallSchema).describe('Earliest first. Cards and loans are left out.'),
    safeToSpend: safeToSpendSchema,
  })
  .meta({ id: 'Outlook' });
export type Outlook = z.infer<typeof outlookSchema>;
