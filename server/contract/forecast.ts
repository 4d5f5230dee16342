import { z } from 'zod';
import { balancePointSchema } from './book.js';
import { dateField } from './fields.js';
import { fieldError } from './message-schema.js';
import { missingRateFields } from './rates.js';

export const forecastQuerySchema = z.strictObject({
  to: dateField.optional().describe('From today to a year ahead, which is the default.'),
  basis: z
    .enum(['likely', 'scheduled'], fieldError('field.forecastBasis'))
    .default('likely')
    .describe('`scheduled` leaves out card bills, funding for goals, and usual spending and income.'),
});
export type ForecastQuery = z.infer<typeof forecastQuerySchema>;
export type ForecastBasis = ForecastQuery['basis'];

const bandPointSchema = z.object({ date: dateField, low: z.int(), high: z.int() });
export type BandPoint = z.infer<typeof bandPointSchema>;

export const forecastSchema = z
  .object({
    points: z.array(balancePointSchema),
    ...missingRateFields,
    band: z
      .array(bandPointSchema)
      .describe('Where the balance lies in four cases of five. Empty if it is all scheduled.'),
    rough: z
      .boolean()
      .describe('The book has under two months of history, so goals stand in for usual spending.'),
  })
  .meta({ id: 'Forecast' });
export type Forecast = z.infer<typeof forecastSchema>;

export const cardBillSchema = z
  .object({
    dueOn: dateField.describe(
      'Without a due day, a month after the last payment, and within a month of today.',
    ),
    amount: z.int().describe('What is left to pay then, as far as it is known today.'),
    closesOn: dateField.nullable().describe('The day of its statement, if the card has one.'),
    fromRealAccountId: z.int().nullable().describe('The account that usually pays it.'),
  })
  .meta({ id: 'CardBill' });
export type CardBill = z.infer<typeof cardBillSchema>;

const safeToSpendLineSchema = z.object({
  kind: z
    .enum(['account', 'overspent', 'cardCredit', 'recorded', 'scheduled', 'cardPayment'])
    .describe("The first three make up today's free money. `recorded` is what the log has for a later day."),
  accountId: z.int().nullable(),
  scheduleId: z.int().nullable(),
  date: dateField.nullable(),
  text: z.string().describe("The name of the account, or the schedule's payee or description."),
  amount: z.int(),
});
export type SafeToSpendLine = z.infer<typeof safeToSpendLineSchema>;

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
    through: dateField.describe(
      'The day before the next main income, or with none a month from today. Later, if that income does not cover the bills after it.',
    ),
    nextIncomeOn: dateField.nullable(),
    free: z
      .int()
      .describe(
        "Today's free money: the connected accounts but for loans and assets, less overspent pots and credit on cards.",
      ),
    lines: z
      .array(safeToSpendLineSchema)
      .describe("They add up to `amount`. All are in the book's currency, at today's rates."),
    ...missingRateFields,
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
