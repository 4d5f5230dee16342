import { z } from 'zod';
import { dateField, inUrl, textField } from './fields.js';
import { MAX_PAGE_SIZE } from './limits.js';
import { fieldError } from './message-schema.js';
import { isRate } from './money.js';

export const missingRateSchema = z
  .object({ currency: z.string(), date: dateField.describe('The earliest day for which it is needed.') })
  .meta({ id: 'MissingRate' });
export type MissingRate = z.infer<typeof missingRateSchema>;

/** For an answer with totals over several currencies. */
export const missingRateFields = {
  missingRates: z
    .array(missingRateSchema)
    .optional()
    .describe('Present if the totals leave out amounts for want of these rates.'),
};
export interface MissingRates {
  readonly missingRates?: MissingRate[];
}

const RATE = fieldError('field.exchangeRate');
export const rateField = z.string(RATE).refine(isRate, RATE);

export const newRateSchema = z.strictObject({
  rate: rateField.describe("Units of the book's currency for one unit of this one, as decimal text."),
});

const rateOriginSchema = z
  .enum(['published', 'exchange', 'own'])
  .describe('From a file or a service, implied by an exchange in the log, or typed.');
export type RateOrigin = z.infer<typeof rateOriginSchema>;

export const rateSchema = z
  .object({
    currency: z.string(),
    date: dateField,
    rate: z.string().describe('Rounded to eight digits where it is a quotient.'),
    origin: rateOriginSchema,
  })
  .meta({ id: 'Rate' });
export type Rate = z.infer<typeof rateSchema>;

export const rateQuerySchema = z.strictObject({
  limit: inUrl(z.int().min(1).max(MAX_PAGE_SIZE)).default(100),
  offset: inUrl(z.int().min(0)).default(0),
});
export const ratePageSchema = z.object({ items: z.array(rateSchema), count: z.int() });
export type RatePage = z.infer<typeof ratePageSchema>;

const rateProviderSchema = z.enum(['ecb', 'frankfurter'], fieldError('field.rateProvider'));
export type RateProvider = z.infer<typeof rateProviderSchema>;

export const rateSourceSchema = z
  .strictObject({
    provider: rateProviderSchema,
    url: textField(500)
      .nullable()
      .default(null)
      .describe("A mirror or an own copy, in place of the provider's address."),
  })
  .meta({ id: 'RateSource' });
export type RateSource = z.infer<typeof rateSourceSchema>;

export const rateOverviewSchema = z.object({
  currencies: z
    .array(
      z.object({
        currency: z.string(),
        rate: rateSchema.nullable().describe("Today's."),
        missingFrom: dateField.nullable().describe('The date of its first transaction, if that has no rate.'),
      }),
    )
    .describe("Those of the accounts, but for the book's own."),
  source: rateSourceSchema.nullable().describe('Null while fetching is switched off.'),
});
export type RateOverview = z.infer<typeof rateOverviewSchema>;

export const rateUpdateSchema = z.object({
  count: z.int().describe('How many rates are new or have changed.'),
  unpublished: z.array(z.string()).describe('The currencies in use that the file or the service lacks.'),
});
export type RateUpdate = z.infer<typeof rateUpdateSchema>;
