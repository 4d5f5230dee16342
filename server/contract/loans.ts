import { z } from 'zod';
import { balancePointSchema } from './book.js';
import { amountField, dateField, dayOfMonthField, inUrl } from './fields.js';
import { fieldError } from './message-schema.js';

export const loanSchema = z
  .object({
    annualRate: z.string(),
    payment: z.int(),
    dueDay: z.int().nullable(),
    splitsPayments: z.boolean(),
  })
  .meta({ id: 'Loan' });
export type Loan = z.infer<typeof loanSchema>;

const RATE = fieldError('field.rate');

export const loanTermsSchema = z.strictObject({
  annualRate: z
    .string(RATE)
    .regex(/^\d{1,3}(\.\d{1,6})?$/, RATE)
    .describe('Percent as decimal text, such as `6.25`.'),
  payment: amountField.min(1, fieldError('field.aboveZero')).describe('What is paid each month.'),
  dueDay: dayOfMonthField
    .nullable()
    .default(null)
    .describe('Without it, the next payment is a month from today.'),
  splitsPayments: z
    .boolean()
    .default(true)
    .describe('Off for a loan whose own statements are imported, since those bring the interest.'),
});

export const payoffQuerySchema = z.strictObject({
  extra: inUrl(amountField).default(0).describe('Paid on top each month.'),
});

export const payoffSchema = z
  .object({
    payments: z.int().describe('How many are left. The last may be smaller.'),
    lastDate: dateField.nullable().describe('Null if nothing is owed.'),
    interest: z.int().describe('All that is still to pay.'),
    next: z.object({ date: dateField, interest: z.int(), principal: z.int() }).nullable(),
    saved: z
      .object({ payments: z.int(), interest: z.int() })
      .nullable()
      .describe('What `extra` saves. Null if the loan would never end without it.'),
    points: z.array(balancePointSchema).describe('What is owed today, and after each payment.'),
  })
  .meta({ id: 'Payoff' });
export type Payoff = z.infer<typeof payoffSchema>;
